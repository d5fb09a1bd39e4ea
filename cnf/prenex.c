/* A quantifier that only needs to be true, or only false, moves to the front as itself or as its
 * dual. Below `<=>` or in a sum it needs both. Copying its body would double the formula at each
 * level. Instead the existential player first claims a truth value for it, and then whoever needs
 * an example to be right about that gets to choose the variables. */
#include "cnf/prenex.h"

#include "cnf/encoder.h"

/* Which values of a formula can help to make the whole true. */
typedef enum Need {
  NEED_TRUE = 1,
  NEED_FALSE = 2,
  NEED_BOTH = 3
} Need;

typedef struct Demand {
  unsigned needs;
  uint32_t depth; /* the lowest that the quantifiers around it leave */
} Demand;

typedef struct Prenexer {
  Region *region;
  const QuantifiedFormula *formula;
  Qbf qbf;
  Encoder *encoder;
  Demand *demands; /* by quantifier */
  Memo needed;     /* the nodes, negated or not, that were met as needed true */
  uint32_t deepest;
} Prenexer;

static const uint32_t NO_DEPTH = UINT32_MAX;

static void need_true(Prenexer *prenexer, Formula formula, uint32_t depth) {
  const Quantifier *quantifier = quantified_find(prenexer->formula, formula);
  if (quantifier) {
    Demand *demand = &prenexer->demands[quantifier - prenexer->formula->quantifiers.items];
    demand->needs |= formula_is_negated(formula) ? NEED_FALSE : NEED_TRUE;
    demand->depth = depth;
  }
  if (!formula_has_node(formula) || memo_add(&prenexer->needed, formula, 0))
    return;
  const Node *node = formula_node(prenexer->formula->store, formula);
  for (size_t i = 0; i < node->count; i++) {
    if (node_is_junction(node)) {
      need_true(prenexer, junction_part(node, formula, i), depth);
    } else {
      need_true(prenexer, node->operands[i], depth);
      need_true(prenexer, formula_not(node->operands[i]), depth);
    }
  }
}

static void cover_variables(Prenexer *prenexer) {
  while (prenexer->qbf.depths.count <= (size_t)prenexer->qbf.matrix.variable_count)
    PUSH(prenexer->region, &prenexer->qbf.depths, NO_DEPTH);
}

static void set_depth(Prenexer *prenexer, int variable, uint32_t depth) {
  cover_variables(prenexer);
  prenexer->qbf.depths.items[variable] = depth;
  prenexer->deepest = MAX(prenexer->deepest, depth);
}

/* Unless the claim needs an example, the bound variables copy a universal challenge. Returns the
 * depth for the bound variables. */
static uint32_t add_claim(Prenexer *prenexer, const Quantifier *quantifier, uint32_t lowest) {
  Cnf *matrix = &prenexer->qbf.matrix;
  uint32_t depth = depth_for(lowest, false);
  set_depth(prenexer, quantifier->stand_in, depth);
  int needs_example = quantifier->is_universal ? -quantifier->stand_in : quantifier->stand_in;
  for (int i = 1; i <= quantifier->bound_count; i++) {
    int bound = quantifier->stand_in + i;
    int challenge = cnf_new_variable(prenexer->region, matrix);
    set_depth(prenexer, challenge, depth + 1);
    cnf_add(prenexer->region, matrix, (const int[]){needs_example, challenge, -bound}, 3);
    cnf_add(prenexer->region, matrix, (const int[]){needs_example, -challenge, bound}, 3);
  }
  return depth + 2;
}

static void add_quantifier(Prenexer *prenexer, const Quantifier *quantifier, Demand demand) {
  bool acts_universally = quantifier->is_universal == (demand.needs == NEED_TRUE);
  uint32_t depth = demand.needs == NEED_BOTH ? add_claim(prenexer, quantifier, demand.depth)
                                             : depth_for(demand.depth, acts_universally);
  for (int i = 1; i <= quantifier->bound_count; i++)
    set_depth(prenexer, quantifier->stand_in + i, depth);
  if (demand.needs & NEED_TRUE) {
    encoder_assert_if(prenexer->encoder, quantifier->stand_in, quantifier->body);
    need_true(prenexer, quantifier->body, depth);
  }
  if (demand.needs & NEED_FALSE) {
    encoder_assert_if(prenexer->encoder, -quantifier->stand_in, formula_not(quantifier->body));
    need_true(prenexer, formula_not(quantifier->body), depth);
  }
}

static Ints leading_variables(Region *region, const Prenexer *prenexer, Formula root) {
  const uint32_t *depths = prenexer->qbf.depths.items;
  Ints variables = {0};
  const Quantifier *quantifier = quantified_find(prenexer->formula, root);
  while (quantifier &&
         (variables.count == 0 || depths[quantifier->stand_in + 1] == depths[variables.items[0]])) {
    for (int i = 1; i <= quantifier->bound_count; i++)
      PUSH(region, &variables, quantifier->stand_in + i);
    quantifier = quantified_find(prenexer->formula, quantifier->body);
  }
  return variables;
}

Qbf prenex_form(Region *region, const QuantifiedFormula *formula, bool negate) {
  Prenexer prenexer = {.region = region,
                       .formula = formula,
                       .qbf.matrix.variable_count = (int)formula->name_indices.count - 1,
                       .demands = NEW_ARRAY(region, Demand, formula->quantifiers.count),
                       .needed.region = region};
  Qbf *qbf = &prenexer.qbf;
  prenexer.encoder = encoder_new(region, formula->store, &qbf->matrix, AP_CNF_AUTO);
  Formula root = formula_negate_if(formula->root, negate);
  encoder_assert(prenexer.encoder, root);
  need_true(&prenexer, root, 0);
  for (size_t i = 0; i < formula->free.count; i++)
    set_depth(&prenexer, formula->free.items[i], 0);
  for (size_t i = 0; i < formula->quantifiers.count; i++)
    if (prenexer.demands[i].needs)
      add_quantifier(&prenexer, &formula->quantifiers.items[i], prenexer.demands[i]);

  /* What is left are helpers, which depend on everything. */
  cover_variables(&prenexer);
  for (size_t variable = 0; variable < qbf->depths.count; variable++)
    if (qbf->depths.items[variable] == NO_DEPTH)
      qbf->depths.items[variable] = depth_for(prenexer.deepest, false);
  qbf->outer = formula->free.count ? formula->free : leading_variables(region, &prenexer, root);
  return *qbf;
}
