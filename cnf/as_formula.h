/* A list of clauses, or of terms, as one formula. */
#ifndef CNF_AS_FORMULA_H
#define CNF_AS_FORMULA_H

#include "cnf/cnf.h"
#include "formula/store.h"

/* `kind` joins the lists: NODE_AND for clauses, and NODE_OR for terms. */
Formula cnf_as_formula(FormulaStore *store, const Cnf *lists, NodeKind kind);

/* The conjunction of the clauses from `first` up to `end`. */
Formula clauses_formula(FormulaStore *store, const Cnf *cnf, size_t first, size_t end);

#endif
