/* The public store: its life, its names, and the checks on arguments. */
#include "formula/handle.h"

/* A solver gives every second variable to a name. */
enum {
  MAX_NAMES = AP_MAX_VARIABLE / 2
};

static void make_store(Region *region, void *result) {
  ap_formula_store *store = NEW(region, ap_formula_store);
  store->region = region;
  store->formulas = formula_store_new(region, NULL);
  store->memo.region = region;
  store->text.region = region;
  *(ap_formula_store **)result = store;
}

ap_formula_store *ap_formula_store_new(void) {
  ap_formula_store *store = NULL;
  return region_make_handle(NULL, make_store, (void *)&store) == AP_OK ? store : NULL;
}

void ap_formula_store_free(ap_formula_store *store) {
  if (store)
    region_free(store->region);
}

void ap_formula_store_set_context(ap_formula_store *store, ap_context *context) {
  region_set_context(store->region, context);
}

ap_status ap_formula_store_status(const ap_formula_store *store) {
  return store->status;
}

int ap_formula_store_variable_count(const ap_formula_store *store) {
  return (int)names_count(&store->names);
}

int ap_formula_store_find(const ap_formula_store *store, const char *name) {
  size_t index = name ? names_find(&store->names, name, strlen(name)) : AP_NONE;
  return index == AP_NONE ? 0 : (int)index + 1;
}

const char *ap_formula_store_name(const ap_formula_store *store, int variable) {
  if (variable < 0 || !handle_has_literal(store, variable))
    return NULL;
  return names_at(&store->names, (size_t)variable - 1);
}

const char *handle_name_of(const void *store, int variable) {
  return ap_formula_store_name(store, variable);
}

Formula handle_variable(ap_formula_store *store, const char *name, size_t length) {
  size_t index = names_find(&store->names, name, length);
  if (index == AP_NONE) {
    if (names_count(&store->names) >= MAX_NAMES)
      region_fail(store->region, AP_ERROR_INPUT, NOWHERE, "a store holds at most %d names",
                  MAX_NAMES);
    /* The name may be the end of another one, which moves when the names grow. */
    const char *copy = region_string(handle_scratch(store), name, length);
    index = names_add(store->region, &store->names, copy, length);
  }
  return formula_of_literal((int)index + 1);
}

bool handle_has_literal(const ap_formula_store *store, int literal) {
  int count = ap_formula_store_variable_count(store);
  return literal != 0 && literal >= -count && literal <= count;
}

bool handle_has_formula(const ap_formula_store *store, ap_formula formula) {
  size_t end = formula_has_node(formula) ? formula_node_count(store->formulas)
                                         : names_count(&store->names) + 1;
  return formula_index(formula) < end;
}

Region *handle_scratch(ap_formula_store *store) {
  if (!store->scratch)
    store->scratch = region_child(store->region);
  return store->scratch;
}

void handle_refuse(ap_formula_store *store, const char *complaint) {
  region_fail(store->region, AP_ERROR_USAGE, NOWHERE, "%s", complaint);
}

Formula handle_check(ap_formula_store *store, ap_formula formula) {
  /* The call that gave AP_NO_FORMULA knew the cause, so its status and message stay. */
  if (formula == AP_NO_FORMULA && store->status != AP_OK)
    region_raise(store->region, store->status);
  if (!handle_has_formula(store, formula))
    handle_refuse(store, "the formula is not one of this store");
  return formula;
}

static void end_call(ap_formula_store *store) {
  region_free(store->scratch);
  store->scratch = NULL;
}

ap_status handle_success(ap_formula_store *store) {
  guard_leave(store->region);
  end_call(store);
  return AP_OK;
}

ap_formula handle_result(ap_formula_store *store, Formula formula) {
  handle_success(store);
  return formula;
}

ap_status handle_failure(ap_formula_store *store) {
  end_call(store);
  store->formulas->stack.count = 0;
  store->formulas->term_stack.count = 0;
  store->formulas->place = NOWHERE;
  store->status = guard_status(store->region);
  return store->status;
}

ap_formula handle_no_formula(ap_formula_store *store) {
  handle_failure(store);
  return AP_NO_FORMULA;
}
