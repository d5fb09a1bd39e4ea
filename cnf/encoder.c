/* The walk from a formula to its clauses (Tseitin 1968; Plaisted and Greenbaum 1986).
 *
 * A conjunction is its parts' clauses. A disjunction is one clause, with a helper for each part
 * that is no literal. The automatic modes save most of those helpers: they distribute a small
 * disjunction whole, and else spread the clause over its largest part. */
#include "cnf/encoding.h"

#include "formula/build.h"
#include "formula/expand.h"

enum {
  WIDEST_REPEATED = 8,    /* a flat formula this small is written out however often it occurs */
  DEEPEST_DISTRIBUTED = 8 /* deeper parts hardly ever give few clauses */
};

static void encode(Encoder *encoder, Formula formula);

Encoder *encoder_new(Region *region, FormulaStore *store, Cnf *cnf, ap_cnf_mode mode) {
  Encoder *encoder = NEW(region, Encoder);
  *encoder = (Encoder){.region = region,
                       .store = store,
                       .cnf = cnf,
                       .mode = mode,
                       .literals.region = region,
                       .inlined.region = region,
                       .counted = AP_NO_FORMULA,
                       .distributor = distributor_new(region, store),
                       .signs.region = region};
  return encoder;
}

/* Writing a shared formula out only once in each call keeps the clauses linear in the nodes. */
static bool may_inline(Encoder *encoder, Formula formula) {
  const Node *node = formula_node(encoder->store, formula);
  return (node->depth == 1 && node->count <= WIDEST_REPEATED) ||
         !memo_add(&encoder->inlined, formula, 0);
}

static void escape_by(Encoder *encoder, Formula formula) {
  int literal = encoding_literal(encoder, formula);
  PUSH(encoder->region, &encoder->escape, literal);
}

static bool is_disjunction(const Node *node, Formula formula) {
  return node_is_junction(node) && !junction_is_conjunction(node, formula);
}

/* Puts what fits into one clause on the escape, and the other disjuncts on the stack of parts. */
static void gather_disjunct(Encoder *encoder, Formula formula) {
  if (!formula_has_node(formula) || !encoding_is_automatic(encoder) ||
      !may_inline(encoder, formula)) {
    escape_by(encoder, formula);
    return;
  }
  const Node *node = formula_node(encoder->store, formula);
  if (!is_disjunction(node, formula)) {
    PUSH(encoder->region, &encoder->parts, formula);
    return;
  }
  for (size_t i = 0; i < node->count; i++)
    gather_disjunct(encoder, junction_part(node, formula, i));
}

/* Encodes the disjunction of the parts from `first` on, and takes them off their stack. */
static void encode_parts(Encoder *encoder, size_t first) {
  size_t count = encoder->parts.count - first;
  if (count == 0) {
    encoding_add(encoder, NULL, 0);
    return;
  }
  const Formula *parts = encoder->parts.items + first;
  encoder->parts.count = first;
  FormulaStore *store = encoder->store;
  size_t widest = 0;
  unsigned deepest = 0;
  for (size_t i = 0; i < count; i++) {
    const Node *node = formula_node(store, parts[i]);
    deepest = MAX(deepest, node->depth);
    if (node->count > formula_node(store, parts[widest])->count)
      widest = i;
  }
  if (count > 1 && deepest <= DEEPEST_DISTRIBUTED &&
      encoding_try_distributing(encoder, formula_junction(store, NODE_OR, parts, count)))
    return;
  for (size_t i = 0; i < count; i++)
    if (i != widest)
      escape_by(encoder, parts[i]);
  encode(encoder, parts[widest]);
}

static void encode_either(Encoder *encoder, Formula left, Formula right) {
  size_t escape_start = encoder->escape_start;
  size_t escape_count = encoder->escape.count;
  size_t first = encoder->parts.count;
  gather_disjunct(encoder, left);
  gather_disjunct(encoder, right);
  encode_parts(encoder, first);
  encoder->escape_start = escape_start;
  encoder->escape.count = escape_count;
}

static void encode_conjunct(Encoder *encoder, Formula formula) {
  /* Without an escape a conjunct is asserted outright, and needs no helper in any mode. */
  bool is_asserted = encoder->escape.count == 0;
  if (formula_has_node(formula) && (is_asserted || encoding_is_automatic(encoder)) &&
      may_inline(encoder, formula)) {
    encode(encoder, formula);
    return;
  }
  int literal = encoding_literal(encoder, formula);
  encoding_add(encoder, &literal, 1);
}

static void encode_node(Encoder *encoder, Formula formula) {
  const Node *node = formula_node(encoder->store, formula);
  if (node->kind == NODE_SUM) {
    if (encoding_try_sum(encoder, formula))
      return;
    /* Through a helper, since the depths of nested sums' adders would add up in the recursion. */
    Formula adders = formula_sum_as_adders(encoder->store, formula);
    int literal = encoding_literal(encoder, adders);
    encoding_add(encoder, &literal, 1);
  } else if (node->kind == NODE_IFF) {
    Formula left = node->operands[0];
    Formula right = formula_negate_if(node->operands[1], formula_is_negated(formula));
    encode_either(encoder, formula_not(left), right);
    encode_either(encoder, left, formula_not(right));
  } else if (junction_is_conjunction(node, formula)) {
    encoding_shorten_escape(encoder, node->count);
    for (size_t i = 0; i < node->count; i++)
      encode_conjunct(encoder, junction_part(node, formula, i));
  } else {
    size_t first = encoder->parts.count;
    for (size_t i = 0; i < node->count; i++)
      gather_disjunct(encoder, junction_part(node, formula, i));
    encode_parts(encoder, first);
  }
}

/* Adds the clauses of "the escape or the formula", and leaves the escape as it was. */
static void encode(Encoder *encoder, Formula formula) {
  size_t escape_start = encoder->escape_start;
  size_t escape_count = encoder->escape.count;
  if (formula == AP_FALSE)
    encoding_add(encoder, NULL, 0);
  else if (formula_is_literal(formula))
    encoding_add(encoder, (int[]){formula_literal(formula)}, 1);
  else if (encoder->mode == AP_CNF_DISTRIBUTIVE)
    encoding_distribute(encoder, formula);
  else if (formula != AP_TRUE)
    encode_node(encoder, formula);
  encoder->escape_start = escape_start;
  encoder->escape.count = escape_count;
}

static void encode_if(Encoder *encoder, int guard, Formula formula) {
  PUSH(encoder->region, &encoder->escape, -guard);
  encode(encoder, formula);
  encoder->escape.count--;
}

/* Ends each public call. Definitions wait until here, where the escape is empty. */
static void define_helpers(Encoder *encoder) {
  for (size_t i = 0; i < encoder->undefined.count; i++) {
    Formula formula = encoder->undefined.items[i];
    encode_if(encoder, encoding_literal(encoder, formula), formula);
  }
  encoder->undefined.count = 0;
  memo_clear(&encoder->inlined);
}

void encoder_assert(Encoder *encoder, Formula formula) {
  encode(encoder, formula);
  define_helpers(encoder);
}

void encoder_assert_if(Encoder *encoder, int guard, Formula formula) {
  encode_if(encoder, guard, formula);
  define_helpers(encoder);
}

int encoder_implying_literal(Encoder *encoder, Formula formula) {
  int literal = encoding_literal(encoder, formula);
  define_helpers(encoder);
  return literal;
}

int encoder_equivalent_literal(Encoder *encoder, Formula formula) {
  encoding_literal(encoder, formula_not(formula));
  return encoder_implying_literal(encoder, formula);
}

void encoder_forget(Encoder *encoder) {
  memo_clear(&encoder->literals);
  encoder->counted = AP_NO_FORMULA;
}
