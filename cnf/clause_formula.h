/* Clauses as a formula. */
#ifndef CNF_CLAUSE_FORMULA_H
#define CNF_CLAUSE_FORMULA_H

#include "cnf/cnf.h"
#include "formula/store.h"

/* The conjunction of the clauses from `first` up to `end`. */
Formula clauses_formula(FormulaStore *store, const Cnf *cnf, size_t first, size_t end);

#endif
