/* Substitution, restriction and the negation normal form. */
#include "formula/transform.h"

#include "formula/build.h"
#include "formula/expand.h"

/* In the NNF, a sum is written as clauses up to this many literals, and as adders beyond. */
enum {
  LARGEST_SUM_AS_CLAUSES = 10000
};

bool substitution_add(Memo *substitution, int literal, Formula replacement) {
  replacement = formula_negate_if(replacement, literal < 0);
  const uint64_t *known = memo_add(substitution, formula_of_literal(abs(literal)), replacement);
  return !known || *known == replacement;
}

void substitution_assign(Memo *substitution, const int *literals, size_t count) {
  for (size_t i = 0; i < count; i++)
    if (!substitution_add(substitution, literals[i], AP_TRUE))
      region_fail(substitution->region, AP_ERROR_USAGE, NOWHERE,
                  "variable %d is both true and false", abs(literals[i]));
}

static Formula substitute_node(FormulaStore *store, Memo *substitution, const Node *node) {
  for (size_t i = 0; i < node->count; i++)
    formula_push(store, formula_substitute(store, substitution, node->operands[i]));
  return formula_pop_like(store, node);
}

Formula formula_substitute(FormulaStore *store, Memo *substitution, Formula formula) {
  const uint64_t *known = memo_find(substitution, formula_positive(formula));
  if (known)
    return formula_negate_if((Formula)*known, formula_is_negated(formula));
  if (!formula_has_node(formula))
    return formula;
  Formula result = substitute_node(store, substitution, formula_node(store, formula));
  memo_add(substitution, formula_positive(formula), result);
  return formula_negate_if(result, formula_is_negated(formula));
}

Formula formula_restrict(FormulaStore *store, Formula formula, const int *literals, size_t count) {
  memo_clear(&store->walk);
  substitution_assign(&store->walk, literals, count);
  return formula_substitute(store, &store->walk, formula);
}

static Formula nnf_of(FormulaStore *store, Formula formula);

static Formula nnf_of_node(FormulaStore *store, Formula formula) {
  const Node *node = formula_node(store, formula);
  if (!node_is_junction(node)) {
    /* With the operands known, the rewritten node adds its depth to the recursion only once. */
    for (size_t i = 0; i < node->count; i++) {
      nnf_of(store, node->operands[i]);
      nnf_of(store, formula_not(node->operands[i]));
    }
  }
  if (node->kind == NODE_IFF)
    return nnf_of(store, formula_iff_as_clauses(store, formula));
  if (node->kind == NODE_SUM) {
    Formula clauses = formula_sum_as_clauses(store, formula, LARGEST_SUM_AS_CLAUSES);
    return nnf_of(store,
                  clauses != AP_NO_FORMULA ? clauses : formula_sum_as_adders(store, formula));
  }
  size_t start = store->stack.count;
  for (size_t i = 0; i < node->count; i++)
    formula_push(store, nnf_of(store, junction_part(node, formula, i)));
  NodeKind kind = junction_is_conjunction(node, formula) ? NODE_AND : NODE_OR;
  return formula_pop_junction(store, kind, start);
}

static Formula nnf_of(FormulaStore *store, Formula formula) {
  if (!formula_has_node(formula))
    return formula;
  const uint64_t *known = memo_find(&store->walk, formula);
  if (known)
    return (Formula)*known;
  Formula result = nnf_of_node(store, formula);
  memo_add(&store->walk, formula, result);
  return result;
}

Formula formula_nnf(FormulaStore *store, Formula formula) {
  memo_clear(&store->walk);
  return nnf_of(store, formula);
}
