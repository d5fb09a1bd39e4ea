/* A copy visits each shared node once. */
#include "formula/copy.h"

#include "formula/build.h"

static Formula copy_node(Copying *copying, const Node *node) {
  for (size_t i = 0; i < node->count; i++)
    formula_push(copying->target, formula_copy(copying, node->operands[i]));
  return formula_pop_like(copying->target, node);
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
