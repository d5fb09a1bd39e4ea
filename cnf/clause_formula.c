/* From clauses back to a formula. */
#include "cnf/clause_formula.h"

#include "formula/build.h"

Formula clauses_formula(FormulaStore *store, const Cnf *cnf, size_t first, size_t end) {
  size_t first_clause = store->stack.count;
  for (size_t index = first; index < end; index++) {
    Literals clause = cnf_clause(cnf, index);
    size_t first_literal = store->stack.count;
    for (size_t i = 0; i < clause.count; i++)
      formula_push(store, formula_of_literal(clause.items[i]));
    formula_push(store, formula_pop_junction(store, NODE_OR, first_literal));
  }
  return formula_pop_junction(store, NODE_AND, first_clause);
}
