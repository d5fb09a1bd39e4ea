/* Building the formula of a normal form. */
#include "cnf/as_formula.h"

#include "formula/build.h"

static Formula join_lists(FormulaStore *store, const Cnf *lists, size_t first, size_t end,
                          NodeKind kind) {
  NodeKind inner_kind = kind == NODE_AND ? NODE_OR : NODE_AND;
  size_t first_list = store->stack.count;
  for (size_t index = first; index < end; index++) {
    Literals list = cnf_clause(lists, index);
    size_t first_literal = store->stack.count;
    for (size_t i = 0; i < list.count; i++)
      formula_push(store, formula_of_literal(list.items[i]));
    formula_push(store, formula_pop_junction(store, inner_kind, first_literal));
  }
  return formula_pop_junction(store, kind, first_list);
}

Formula cnf_as_formula(FormulaStore *store, const Cnf *lists, NodeKind kind) {
  return join_lists(store, lists, 0, cnf_count(lists), kind);
}

Formula clauses_formula(FormulaStore *store, const Cnf *cnf, size_t first, size_t end) {
  return join_lists(store, cnf, first, end, NODE_AND);
}
