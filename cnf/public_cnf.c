/* The clauses of a public store's formula. */
#include "cnf/public_cnf.h"

#include "cnf/encoder.h"

Cnf handle_encode(ap_formula_store *store, ap_formula formula, ap_cnf_mode mode) {
  handle_check(store, formula);
  if ((unsigned)mode > AP_CNF_PG)
    handle_refuse(store, "there is no such CNF mode");
  Cnf cnf = {.variable_count = ap_formula_store_variable_count(store)};
  encoder_assert(encoder_new(handle_scratch(store), store->formulas, &cnf, mode), formula);
  return cnf;
}

ap_status ap_formula_cnf(ap_formula_store *store, ap_formula formula, ap_cnf_mode mode,
                         const int **literals, size_t *count, int *variable_count) {
  Guard guard;
  if (FAILED(store->region, &guard))
    return handle_failure(store);
  Cnf cnf = handle_encode(store, formula, mode);
  store->clauses.count = 0;
  for (size_t i = 0; i < cnf_count(&cnf); i++) {
    Literals clause = cnf_clause(&cnf, i);
    APPEND(store->region, &store->clauses, clause.items, clause.count);
    PUSH(store->region, &store->clauses, 0);
  }
  *literals = store->clauses.items;
  *count = store->clauses.count;
  *variable_count = cnf.variable_count;
  return handle_success(store);
}
