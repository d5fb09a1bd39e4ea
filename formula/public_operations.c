/* The public calls that print, evaluate and transform a formula. */
#include "formula/distribute.h"
#include "formula/evaluate.h"
#include "formula/handle.h"
#include "formula/print.h"
#include "formula/transform.h"

const char *ap_formula_print(ap_formula_store *store, ap_formula formula) {
  Guard guard;
  if (FAILED(store->region, &guard)) {
    handle_failure(store);
    return NULL;
  }
  store->text.buffer.count = 0;
  formula_print(&store->text, store->formulas, handle_check(store, formula), handle_name_of, store);
  const char *text = output_string(&store->text);
  handle_success(store);
  return text;
}

ap_status ap_formula_variables(ap_formula_store *store, ap_formula formula, const int **variables,
                               size_t *count) {
  Guard guard;
  if (FAILED(store->region, &guard))
    return handle_failure(store);
  store->variables.count = 0;
  memo_clear(&store->memo);
  formula_variables(store->formulas, &store->memo, handle_check(store, formula), &store->variables);
  ints_sort_unique(&store->variables);
  *variables = store->variables.items;
  *count = store->variables.count;
  return handle_success(store);
}

static void check_literals(ap_formula_store *store, const int *literals, size_t count) {
  if (count > 0 && !literals)
    handle_refuse(store, "the literals are NULL");
  for (size_t i = 0; i < count; i++)
    if (!handle_has_literal(store, literals[i]))
      region_fail(store->region, AP_ERROR_USAGE, NOWHERE, "the store has no literal %d",
                  literals[i]);
}

/* Only the literals that are given can be true. */
static bool is_given(const void *given, int variable) {
  const uint64_t *value = memo_find(given, formula_of_literal(variable));
  return value && *value == AP_TRUE;
}

ap_status ap_formula_evaluate(ap_formula_store *store, ap_formula formula, const int *literals,
                              size_t count, bool *value) {
  Guard guard;
  if (FAILED(store->region, &guard))
    return handle_failure(store);
  check_literals(store, literals, count);
  Memo given = {.region = handle_scratch(store)};
  substitution_assign(&given, literals, count);
  memo_clear(&store->memo);
  *value = formula_evaluate(store->formulas, &store->memo, handle_check(store, formula), is_given,
                            &given);
  return handle_success(store);
}

ap_formula ap_formula_restrict(ap_formula_store *store, ap_formula formula, const int *literals,
                               size_t count) {
  Guard guard;
  if (FAILED(store->region, &guard))
    return handle_no_formula(store);
  handle_check(store, formula);
  check_literals(store, literals, count);
  return handle_result(store, formula_restrict(store->formulas, formula, literals, count));
}

ap_formula ap_formula_substitute(ap_formula_store *store, ap_formula formula, const int *variables,
                                 const ap_formula *replacements, size_t count) {
  Guard guard;
  if (FAILED(store->region, &guard))
    return handle_no_formula(store);
  handle_check(store, formula);
  check_literals(store, variables, count);
  if (count > 0 && !replacements)
    handle_refuse(store, "the replacements are NULL");
  memo_clear(&store->memo);
  for (size_t i = 0; i < count; i++)
    if (!substitution_add(&store->memo, variables[i], handle_check(store, replacements[i])))
      handle_refuse(store, "a variable has two replacements");
  return handle_result(store, formula_substitute(store->formulas, &store->memo, formula));
}

ap_formula ap_formula_nnf(ap_formula_store *store, ap_formula formula) {
  Guard guard;
  if (FAILED(store->region, &guard))
    return handle_no_formula(store);
  return handle_result(store, formula_nnf(store->formulas, handle_check(store, formula)));
}

ap_formula ap_formula_dnf(ap_formula_store *store, ap_formula formula) {
  Guard guard;
  if (FAILED(store->region, &guard))
    return handle_no_formula(store);
  return handle_result(store, formula_dnf(store->formulas, handle_check(store, formula)));
}
