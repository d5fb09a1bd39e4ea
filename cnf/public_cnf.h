/* Encoding within a public call on a store of formulas. */
#ifndef CNF_PUBLIC_CNF_H
#define CNF_PUBLIC_CNF_H

#include "cnf/cnf.h"
#include "formula/handle.h"

/* Checks the arguments. The clauses last until the call ends. Helpers follow the names. */
Cnf handle_encode(ap_formula_store *store, ap_formula formula, ap_cnf_mode mode);

#endif
