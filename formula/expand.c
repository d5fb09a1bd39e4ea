/* Writing out equivalences and sums. */
#include "formula/expand.h"

#include "formula/build.h"

Formula formula_iff_as_clauses(FormulaStore *store, Formula formula) {
  const Node *node = formula_node(store, formula);
  Formula left = node->operands[0];
  Formula right = formula_negate_if(node->operands[1], formula_is_negated(formula));
  Formula forward = formula_or(store, formula_not(left), right);
  return formula_and(store, forward, formula_or(store, left, formula_not(right)));
}

typedef struct RankedTerm {
  int64_t weight;
  int64_t rest; /* this weight and all later ones */
  size_t position;
} RankedTerm;

static int heaviest_first(const void *left_item, const void *right_item) {
  const RankedTerm *left = left_item;
  const RankedTerm *right = right_item;
  if (left->weight != right->weight)
    return left->weight > right->weight ? -1 : 1;
  return left->position < right->position ? -1 : 1;
}

static RankedTerm *rank_terms(Region *region, const Node *node) {
  RankedTerm *ranked = NEW_ARRAY(region, RankedTerm, node->count + 1);
  for (size_t i = 0; i < node->count; i++)
    ranked[i] = (RankedTerm){.weight = node->sum->weights[i], .position = i};
  qsort(ranked, node->count, sizeof *ranked, heaviest_first);
  for (size_t i = node->count; i-- > 0;)
    ranked[i].rest = ranked[i].weight + ranked[i + 1].rest;
  return ranked;
}

/* Lists the positions of each minimal set that weighs more than `bound`, and AP_NONE after each.
 * The heaviest terms are taken first, so a set is minimal as soon as it is too heavy. */
static bool list_heavy_sets(Region *region, const Node *node, int64_t bound, size_t limit,
                            Sizes *sets) {
  const RankedTerm *ranked = rank_terms(region, node);
  Sizes taken = {0};
  int64_t weight = 0;
  size_t next = 0;
  for (;;) {
    if (weight > bound) {
      if (taken.count > limit)
        return false;
      limit -= taken.count;
      for (size_t i = 0; i < taken.count; i++)
        PUSH(region, sets, ranked[taken.items[i]].position);
      PUSH(region, sets, AP_NONE);
    } else if (weight + ranked[next].rest > bound) {
      PUSH(region, &taken, next);
      weight += ranked[next++].weight;
      continue;
    }
    if (taken.count == 0)
      return true;
    next = POP(&taken);
    weight -= ranked[next++].weight;
  }
}

/* The operands that have this value weigh at most `bound`. */
static Formula at_most_as_clauses(FormulaStore *store, const Node *node, bool value, int64_t bound,
                                  size_t limit) {
  Region *scratch = region_child(store->region);
  Sizes sets = {0};
  Formula formula = AP_NO_FORMULA;
  if (list_heavy_sets(scratch, node, bound, limit, &sets)) {
    size_t start = store->stack.count;
    size_t clause_start = start;
    for (size_t i = 0; i < sets.count; i++) {
      if (sets.items[i] != AP_NONE) {
        formula_push(store, formula_negate_if(node->operands[sets.items[i]], value));
      } else {
        formula_push(store, formula_pop_junction(store, NODE_OR, clause_start));
        clause_start++;
      }
    }
    formula = formula_pop_junction(store, NODE_AND, start);
  }
  region_free(scratch);
  return formula;
}

Formula formula_sum_as_clauses(FormulaStore *store, Formula formula, size_t limit) {
  const Node *node = formula_node(store, formula);
  const Sum *sum = node->sum;
  bool outside = formula_is_negated(formula);
  int64_t at_most = outside ? sum->low - 1 : sum->high;
  int64_t at_least = outside ? sum->high + 1 : sum->low;
  Formula lower = at_most_as_clauses(store, node, false, sum->total - at_least, limit);
  Formula upper = at_most_as_clauses(store, node, true, at_most, limit);
  if (lower == AP_NO_FORMULA || upper == AP_NO_FORMULA)
    return AP_NO_FORMULA;
  return outside ? formula_or(store, lower, upper) : formula_and(store, lower, upper);
}

static Formula exclusive_or(FormulaStore *store, Formula left, Formula right) {
  return formula_not(formula_iff(store, left, right));
}

/* Writes the `width` binary digits of the sum of `count` terms, lowest first. */
static void add_terms(FormulaStore *store, const Node *node, size_t first, size_t count,
                      Formula *digits, size_t width) {
  if (count == 1) {
    uint64_t weight = (uint64_t)node->sum->weights[first];
    for (size_t i = 0; i < width; i++)
      digits[i] = (weight >> i) & 1U ? node->operands[first] : AP_FALSE;
    return;
  }
  Formula *addend = NEW_ARRAY(store->region, Formula, width);
  add_terms(store, node, first, count / 2, digits, width);
  add_terms(store, node, first + count / 2, count - count / 2, addend, width);
  Formula carry = AP_FALSE;
  for (size_t i = 0; i < width; i++) {
    Formula one = exclusive_or(store, digits[i], addend[i]);
    Formula both = formula_and(store, digits[i], addend[i]);
    digits[i] = exclusive_or(store, one, carry);
    carry = formula_or(store, both, formula_and(store, one, carry));
  }
  region_release(store->region, addend);
}

static Formula digits_at_least(FormulaStore *store, const Formula *digits, size_t width,
                               int64_t bound) {
  Formula result = AP_TRUE;
  for (size_t i = 0; i < width; i++)
    result = ((uint64_t)bound >> i) & 1U ? formula_and(store, digits[i], result)
                                         : formula_or(store, digits[i], result);
  return result;
}

Formula formula_sum_as_adders(FormulaStore *store, Formula formula) {
  const Node *node = formula_node(store, formula);
  const Sum *sum = node->sum;
  size_t width = (size_t)(64 - __builtin_clzll((uint64_t)sum->total));
  Formula *digits = NEW_ARRAY(store->region, Formula, width);
  add_terms(store, node, 0, node->count, digits, width);
  Formula enough = digits_at_least(store, digits, width, sum->low);
  Formula too_much =
      sum->high < sum->total ? digits_at_least(store, digits, width, sum->high + 1) : AP_FALSE;
  region_release(store->region, digits);
  Formula inside = formula_and(store, enough, formula_not(too_much));
  return formula_negate_if(inside, formula_is_negated(formula));
}
