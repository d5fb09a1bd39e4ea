/* Building the formula of a normal form. */
#include "cnf/as_formula.h"

#include "formula/build.h"

Formula cnf_as_formula(FormulaStore *store, const Cnf *lists, NodeKind kind) {
  NodeKind inner_kind = kind == NODE_AND ? NODE_OR : NODE_AND;
  size_t first_list = store->stack.count;
  for (size_t index = 0; index < cnf_count(lists); index++) {
    Literals list = cnf_clause(lists, index);
    size_t first_literal = store->stack.count;
    for (size_t i = 0; i < list.count; i++)
      formula_push(store, formula_of_literal(list.items[i]));
    formula_push(store, formula_pop_junction(store, inner_kind, first_literal));
  }
  return formula_pop_junction(store, kind, first_list);
}
