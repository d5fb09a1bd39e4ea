/* What an ap_formula_store is, and the frame of the public calls on it:
 *
 *   Guard guard;
 *   if (FAILED(store->region, &guard))
 *     return handle_no_formula(store);
 *   ...
 *   return handle_result(store, formula);
 */
#ifndef FORMULA_HANDLE_H
#define FORMULA_HANDLE_H

#include "base/names.h"
#include "base/output.h"
#include "formula/store.h"

struct ap_formula_store {
  Region *region;
  FormulaStore *formulas;
  Names names; /* variable v has index v - 1 */
  ap_status status;
  Region *scratch; /* of the running call, or NULL */
  Memo memo;

  /* Results that the caller may still be reading. */
  Output text;
  Ints variables;
  Ints clauses;
};

/* Memory that is freed when the running call ends, in whatever way. */
Region *handle_scratch(ap_formula_store *store);

/* Fails the call with AP_ERROR_USAGE. */
_Noreturn void handle_refuse(ap_formula_store *store, const char *complaint);

/* Returns the formula if it is one of the store's, and else fails the call. */
Formula handle_check(ap_formula_store *store, ap_formula formula);

bool handle_has_literal(const ap_formula_store *store, int literal);
bool handle_has_formula(const ap_formula_store *store, ap_formula formula);

/* The variable of this name, which joins the store if it is new. */
Formula handle_variable(ap_formula_store *store, const char *name, size_t length);

/* A NameOf for an ap_formula_store. */
const char *handle_name_of(const void *store, int variable);

/* The ends of a call that succeeded. */
ap_status handle_success(ap_formula_store *store);
ap_formula handle_result(ap_formula_store *store, Formula formula);

/* The ends of a call that failed. */
ap_status handle_failure(ap_formula_store *store);
ap_formula handle_no_formula(ap_formula_store *store);

#endif
