/* The simplifications that every formula gets as it is built. */
#include "formula/build.h"

/* An `&` within an `&` is merged into it up to this width. Merging wider ones would make a formula
 * that grows by one operand at a time take quadratic memory. */
enum {
  WIDEST_MERGED = 64
};

/* Adds to the operands in the making. Returns false if the opposite is among them. */
static inline bool add_operand(FormulaStore *store, Formula operand) {
  const uint64_t *known = memo_add(&store->positions, formula_positive(operand), operand);
  if (known)
    return *known == operand;
  PUSH(store->region, &store->operands, operand);
  return true;
}

static inline bool add_merged(FormulaStore *store, NodeKind kind, Formula operand) {
  if (!formula_has_node(operand) || formula_is_negated(operand))
    return add_operand(store, operand);
  const Node *node = formula_node(store, operand);
  if (node->kind != kind || node->count > WIDEST_MERGED)
    return add_operand(store, operand);
  for (size_t i = 0; i < node->count; i++)
    if (!add_operand(store, node->operands[i]))
      return false;
  return true;
}

Formula formula_junction(FormulaStore *store, NodeKind kind, const Formula *operands,
                         size_t count) {
  assert(kind == NODE_AND || kind == NODE_OR);
  Formula neutral = kind == NODE_AND ? AP_TRUE : AP_FALSE;
  Formula decisive = formula_not(neutral);
  store->operands.count = 0;
  memo_clear(&store->positions);
  for (size_t i = 0; i < count; i++) {
    if (operands[i] == neutral)
      continue;
    if (operands[i] == decisive || !add_merged(store, kind, operands[i]))
      return decisive;
  }
  if (store->operands.count < 2)
    return store->operands.count ? store->operands.items[0] : neutral;
  return formula_intern(store, kind, store->operands.items, store->operands.count, NULL);
}

Formula formula_pop_junction(FormulaStore *store, NodeKind kind, size_t start) {
  size_t count = store->stack.count - start;
  store->stack.count = start;
  return formula_junction(store, kind, count ? store->stack.items + start : NULL, count);
}

Formula formula_and(FormulaStore *store, Formula left, Formula right) {
  return formula_junction(store, NODE_AND, (Formula[]){left, right}, 2);
}

Formula formula_or(FormulaStore *store, Formula left, Formula right) {
  return formula_junction(store, NODE_OR, (Formula[]){left, right}, 2);
}

Formula formula_implies(FormulaStore *store, Formula premise, Formula conclusion) {
  if (premise == AP_FALSE || conclusion == AP_TRUE || premise == conclusion)
    return AP_TRUE;
  if (premise == AP_TRUE || premise == formula_not(conclusion))
    return conclusion;
  if (conclusion == AP_FALSE)
    return formula_not(premise);
  return formula_intern(store, NODE_IMPLIES, (Formula[]){premise, conclusion}, 2, NULL);
}

Formula formula_iff(FormulaStore *store, Formula left, Formula right) {
  if (formula_is_constant(left))
    return formula_negate_if(right, left == AP_FALSE);
  if (formula_is_constant(right))
    return formula_negate_if(left, right == AP_FALSE);
  if (formula_positive(left) == formula_positive(right))
    return left == right ? AP_TRUE : AP_FALSE;
  return formula_intern(store, NODE_IFF, (Formula[]){left, right}, 2, NULL);
}

static bool is_within(int64_t number, int64_t limit) {
  return number >= -limit && number <= limit;
}

/* Within these limits, no arithmetic on a sum can overflow. */
static void check_weights(FormulaStore *store, const Term *terms, size_t count, int64_t bound) {
  int64_t room = FORMULA_MAX_WEIGHT;
  for (size_t i = 0; i < count; i++) {
    if (!is_within(terms[i].weight, room))
      region_fail(store->region, AP_ERROR_INPUT, store->place,
                  "the weights of a sum add up to more than 10^18; scale them down");
    room -= llabs(terms[i].weight);
  }
  if (!is_within(bound, FORMULA_MAX_WEIGHT))
    region_fail(store->region, AP_ERROR_INPUT, store->place,
                "the bound of a sum is beyond 10^18; scale it down");
}

/* Leaves one term for each operand in the store's `terms`, with a weight above 0, and returns the
 * constant that remains. It rests on w*f = w - w*~f. */
static int64_t merge_terms(FormulaStore *store, const Term *terms, size_t count) {
  Terms *merged = &store->terms;
  merged->count = 0;
  memo_clear(&store->positions);
  int64_t constant = 0;
  for (size_t i = 0; i < count; i++) {
    Term term = terms[i];
    if (formula_is_constant(term.formula)) {
      constant += term.formula == AP_TRUE ? term.weight : 0;
      continue;
    }
    const uint64_t *at = memo_add(&store->positions, formula_positive(term.formula), merged->count);
    if (!at) {
      PUSH(store->region, merged, term);
    } else if (merged->items[*at].formula == term.formula) {
      merged->items[*at].weight += term.weight;
    } else {
      merged->items[*at].weight -= term.weight;
      constant += term.weight;
    }
  }
  size_t kept = 0;
  for (size_t i = 0; i < merged->count; i++) {
    Term term = merged->items[i];
    if (term.weight < 0) {
      constant += term.weight;
      term = (Term){formula_not(term.formula), -term.weight};
    }
    if (term.weight > 0)
      merged->items[kept++] = term;
  }
  merged->count = kept;
  return constant;
}

/* The conjunction of the merged terms' operands, or of their negations. */
static Formula all_terms_are(FormulaStore *store, bool value) {
  size_t start = store->stack.count;
  for (size_t i = 0; i < store->terms.count; i++)
    formula_push(store, formula_negate_if(store->terms.items[i].formula, !value));
  return formula_pop_junction(store, NODE_AND, start);
}

static Formula intern_merged_terms(FormulaStore *store, int64_t low, int64_t high, int64_t total) {
  size_t count = store->terms.count;
  Sum *sum = region_alloc(store->region, 1, sizeof(Sum) + count * sizeof(int64_t));
  sum->low = low;
  sum->high = high;
  sum->total = total;
  store->operands.count = 0;
  for (size_t i = 0; i < count; i++) {
    sum->weights[i] = store->terms.items[i].weight;
    PUSH(store->region, &store->operands, store->terms.items[i].formula);
  }
  Formula formula = formula_intern(store, NODE_SUM, store->operands.items, count, sum);
  region_release(store->region, sum);
  return formula;
}

static Formula sum_of(FormulaStore *store, const Term *terms, size_t count,
                      ap_comparison comparison, int64_t bound) {
  check_weights(store, terms, count, bound);
  bound -= merge_terms(store, terms, count);
  int64_t total = 0;
  int64_t lightest = FORMULA_MAX_WEIGHT;
  for (size_t i = 0; i < store->terms.count; i++) {
    total += store->terms.items[i].weight;
    lightest = MIN(lightest, store->terms.items[i].weight);
  }
  int64_t low = 0;
  int64_t high = total;
  if (comparison >= AP_EXACTLY)
    low = MAX(low, bound + (comparison == AP_GREATER));
  if (comparison <= AP_EXACTLY)
    high = MIN(high, bound - (comparison == AP_LESS));

  if (low > high)
    return AP_FALSE;
  if (low == 0 && high == total)
    return AP_TRUE;
  if (high < lightest)
    return low > 0 ? AP_FALSE : all_terms_are(store, false);
  if (low > total - lightest)
    return high < total ? AP_FALSE : all_terms_are(store, true);
  return intern_merged_terms(store, low, high, total);
}

Formula formula_pop_sum(FormulaStore *store, size_t start, ap_comparison comparison,
                        int64_t bound) {
  size_t count = store->term_stack.count - start;
  store->term_stack.count = start;
  const Term *terms = count ? store->term_stack.items + start : NULL;
  return sum_of(store, terms, count, comparison, bound);
}

Formula formula_pop_like(FormulaStore *store, const Node *node) {
  store->stack.count -= node->count;
  const Formula *operands = store->stack.items + store->stack.count;
  if (node->kind == NODE_AND || node->kind == NODE_OR)
    return formula_junction(store, (NodeKind)node->kind, operands, node->count);
  if (node->kind == NODE_IMPLIES)
    return formula_implies(store, operands[0], operands[1]);
  if (node->kind == NODE_IFF)
    return formula_iff(store, operands[0], operands[1]);
  size_t start = store->term_stack.count;
  for (size_t i = 0; i < node->count; i++)
    formula_push_term(store, operands[i], node->sum->weights[i]);
  return formula_pop_sum(store, start, sum_comparison(node->sum), sum_bound(node->sum));
}

ap_comparison sum_comparison(const Sum *sum) {
  if (sum->low == sum->high)
    return AP_EXACTLY;
  return sum->low == 0 ? AP_AT_MOST : AP_AT_LEAST;
}

int64_t sum_bound(const Sum *sum) {
  return sum->low == 0 ? sum->high : sum->low;
}
