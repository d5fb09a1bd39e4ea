/* A copy visits each shared node once. */
#include "formula/copy.h"

#include "formula/build.h"

static Formula copy_node(Copying *copying, const Node *node) {
  FormulaStore *target = copying->target;
  size_t start = node->sum ? target->term_stack.count : target->stack.count;
  for (size_t i = 0; i < node->count; i++) {
    Formula operand = formula_copy(copying, node->operands[i]);
    if (node->sum)
      formula_push_term(target, operand, node->sum->weights[i]);
    else
      formula_push(target, operand);
  }
  if (node->sum)
    return formula_pop_sum(target, start, sum_comparison(node->sum), sum_bound(node->sum));
  if (node->kind == NODE_AND || node->kind == NODE_OR)
    return formula_pop_junction(target, (NodeKind)node->kind, start);
  Formula right = POP(&target->stack);
  Formula left = POP(&target->stack);
  return (node->kind == NODE_IFF ? formula_iff : formula_implies)(target, left, right);
}

Formula formula_copy(Copying *copying, Formula formula) {
  bool is_negated = formula_is_negated(formula);
  if (!formula_has_node(formula))
    return formula_negate_if(copying->variables[formula_index(formula)], is_negated);
  const uint64_t *known = memo_find(&copying->copies, formula_positive(formula));
  Formula made =
      known ? (Formula)*known : copy_node(copying, formula_node(copying->source, formula));
  memo_add(&copying->copies, formula_positive(formula), made);
  return formula_negate_if(made, is_negated);
}
