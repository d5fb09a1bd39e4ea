/* A store of formulas, alone and with a solver, with failing allocations and with limits that are
 * met at any point. */
#include "tests/faults/sweep.h"

static const char sample[] = "(a <=> b) & (2*a + c + d <= 2) | ~(c => d)";

/* A call that is given AP_NO_FORMULA passes the failure on, so this checks all that made it. */
static ap_status record(const Run *run, ap_formula_store *store, ap_formula formula) {
  const char *text = ap_formula_print(store, formula);
  if (!text)
    return ap_formula_store_status(store);
  (void)fprintf(run->facts, "%s\n", text);
  return AP_OK;
}

static ap_status build(const Run *run, ap_formula_store *store) {
  ap_formula a = ap_formula_variable(store, "a");
  ap_formula b = ap_formula_variable(store, "b");
  ap_formula c = ap_formula_not(store, ap_formula_variable(store, "c"));
  ap_formula operands[3];
  operands[0] = ap_formula_implies(store, a, b);
  operands[1] = ap_formula_iff(store, b, c);
  operands[2] = ap_formula_or(store, (ap_formula[]){a, c}, 2);
  ap_formula sum = ap_formula_sum(store, operands, (int64_t[]){1, 2, 3}, 3, AP_EXACTLY, 3);
  return record(run, store, ap_formula_and(store, (ap_formula[]){sum, a}, 2));
}

static ap_status transform(const Run *run, ap_formula_store *store) {
  ap_formula formula = ap_formula_parse(store, sample);
  ap_formula replacement = ap_formula_parse(store, "c | e");
  formula = ap_formula_substitute(store, formula, (int[]){2}, &replacement, 1);
  formula = ap_formula_restrict(store, formula, (int[]){-4}, 1);
  return record(run, store, ap_formula_dnf(store, ap_formula_nnf(store, formula)));
}

static ap_status inspect(const Run *run, ap_formula_store *store) {
  ap_formula formula = ap_formula_parse(store, sample);
  const int *numbers = NULL;
  size_t count = 0;
  int variable_count = 0;
  bool value = false;
  ap_status status = ap_formula_variables(store, formula, &numbers, &count);
  if (answered(status))
    status = ap_formula_evaluate(store, formula, numbers, count, &value);
  if (answered(status))
    status = ap_formula_cnf(store, formula, AP_CNF_AUTO, &numbers, &count, &variable_count);
  if (answered(status))
    (void)fprintf(run->facts, "value %d, %zu literals\n", value, count);
  return status;
}

static ap_status compare(const Run *run, ap_formula_store *store) {
  ap_formula formula = ap_formula_parse(store, sample);
  ap_formula dnf = ap_formula_dnf(store, formula);
  bool entails = false;
  bool is_same = false;
  ap_status status = ap_formula_entails(store, formula, dnf, &entails);
  if (answered(status))
    status = ap_formula_equivalent(store, formula, dnf, &is_same);
  if (answered(status))
    (void)fprintf(run->facts, "entails %d, same %d\n", entails, is_same);
  return status;
}

static ap_status take_type(const Run *run, ap_formula_store *store) {
  ap_status status = record(run, store, ap_product_type_formula(run->inputs->car, 1, store));
  if (answered(status))
    status = record(run, store, ap_product_type_formula(run->inputs->with_helpers, 0, store));
  return status;
}

static ap_status solve(const Run *run, ap_formula_store *store) {
  ap_solver *solver = ap_solver_new();
  if (!solver)
    return AP_ERROR_MEMORY;
  ap_solver_set_context(solver, run->context);
  ap_formula formula = ap_formula_parse(store, sample);
  bool value = false;
  ap_status status = ap_solver_add_formula(solver, store, formula, AP_CNF_TSEITIN);
  if (answered(status))
    status = ap_solver_solve(solver, (int[]){ap_solver_literal(store, 1)}, 1);
  if (answered(status))
    status = ap_solver_evaluate(solver, store, formula, &value);
  if (answered(status))
    (void)fprintf(run->facts, "in the model %d\n", value);
  ap_solver_free(solver);
  return status;
}

/* A scenario's variant is an index into this. */
static const struct {
  const char *name;
  ap_status (*calls)(const Run *run, ap_formula_store *store);
} uses[] = {{"build formulas", build},        {"transform formulas", transform},
            {"inspect formulas", inspect},    {"compare formulas", compare},
            {"types as formulas", take_type}, {"formulas in a solver", solve}};

static ap_status use_store(Run *run) {
  ap_formula_store *store = ap_formula_store_new();
  if (!store)
    return AP_ERROR_MEMORY;
  ap_formula_store_set_context(store, run->context);
  ap_status status = uses[run->variant].calls(run, store);
  ap_formula_store_free(store);
  return status;
}

TEST(a_store_of_formulas_survives_faults) {
  Scenario scenarios[LENGTH(uses)];
  for (size_t i = 0; i < LENGTH(uses); i++)
    scenarios[i] = (Scenario){.name = uses[i].name, .calls = use_store, .variant = (int)i};
  SWEEP(region, scenarios);
}
