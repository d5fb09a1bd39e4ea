/* Formulas in a solver, and the questions that need one.
 *
 * Name v is the solver's variable 2v - 1, and helpers are even variables above all that the solver
 * has. So there is no table that undo would have to cut back, and none that a new name outdates. */
#include "cnf/public_cnf.h"
#include "formula/build.h"
#include "formula/evaluate.h"

static int solver_literal(int literal) {
  return literal > 0 ? 2 * literal - 1 : 2 * literal + 1;
}

int ap_solver_literal(const ap_formula_store *store, int literal) {
  return handle_has_literal(store, literal) ? solver_literal(literal) : 0;
}

static void pass_on_failure(ap_formula_store *store, ap_status status) {
  if (status == AP_UNKNOWN)
    region_raise(store->region, status);
  if (status < 0)
    region_fail(store->region, status, NOWHERE, "the solver failed: %s", ap_status_text(status));
}

static void add_formula(ap_solver *solver, ap_formula_store *store, ap_formula formula,
                        ap_cnf_mode mode) {
  Cnf cnf = handle_encode(store, formula, mode);
  int name_count = ap_formula_store_variable_count(store);
  int last_even = ap_solver_variable_count(solver) / 2 * 2;
  if (last_even + 2 * (cnf.variable_count - name_count) > AP_MAX_VARIABLE)
    region_fail(store->region, AP_ERROR_INPUT, NOWHERE,
                "the solver would need more than %d variables", AP_MAX_VARIABLE);
  for (size_t i = 0; i < cnf.literals.count; i++) {
    int literal = cnf.literals.items[i];
    if (abs(literal) <= name_count) {
      cnf.literals.items[i] = solver_literal(literal);
    } else {
      int helper = last_even + 2 * (abs(literal) - name_count);
      cnf.literals.items[i] = literal > 0 ? helper : -helper;
    }
  }
  for (size_t i = 0; i < cnf_count(&cnf); i++) {
    Literals clause = cnf_clause(&cnf, i);
    pass_on_failure(store, ap_solver_add(solver, clause.items, clause.count));
  }
}

ap_status ap_solver_add_formula(ap_solver *solver, ap_formula_store *store, ap_formula formula,
                                ap_cnf_mode mode) {
  Guard guard;
  if (FAILED(store->region, &guard))
    return handle_failure(store);
  add_formula(solver, store, formula, mode);
  return handle_success(store);
}

static bool is_true_in_model(const void *solver, int variable) {
  return ap_solver_value(solver, solver_literal(variable)) > 0;
}

ap_status ap_solver_evaluate(const ap_solver *solver, ap_formula_store *store, ap_formula formula,
                             bool *value) {
  Guard guard;
  if (FAILED(store->region, &guard))
    return handle_failure(store);
  handle_check(store, formula);
  if (ap_solver_value(solver, 1) == 0)
    handle_refuse(store, "the solver has no model: its last call must be a solve that gave AP_SAT");
  memo_clear(&store->memo);
  *value = formula_evaluate(store->formulas, &store->memo, formula, is_true_in_model, solver);
  return handle_success(store);
}

static void free_solver(void *solver) {
  ap_solver_free(*(ap_solver **)solver);
}

static bool is_tautology(ap_formula_store *store, Formula formula) {
  if (!formula_has_node(formula))
    return formula == AP_TRUE;
  Region *scratch = handle_scratch(store);
  ap_solver **solver = NEW(scratch, ap_solver *);
  region_defer(scratch, free_solver, (void *)solver);
  *solver = ap_solver_new();
  if (!*solver)
    pass_on_failure(store, AP_ERROR_MEMORY);
  ap_solver_set_context(*solver, region_context(scratch));
  add_formula(*solver, store, formula_not(formula), AP_CNF_AUTO);
  ap_status status = ap_solver_solve(*solver, NULL, 0);
  pass_on_failure(store, status);
  return status == AP_UNSAT;
}

ap_status ap_formula_entails(ap_formula_store *store, ap_formula premise, ap_formula conclusion,
                             bool *answer) {
  Guard guard;
  if (FAILED(store->region, &guard))
    return handle_failure(store);
  handle_check(store, premise);
  handle_check(store, conclusion);
  *answer = is_tautology(store, formula_implies(store->formulas, premise, conclusion));
  return handle_success(store);
}

ap_status ap_formula_equivalent(ap_formula_store *store, ap_formula left, ap_formula right,
                                bool *answer) {
  Guard guard;
  if (FAILED(store->region, &guard))
    return handle_failure(store);
  handle_check(store, left);
  handle_check(store, right);
  *answer = is_tautology(store, formula_iff(store->formulas, left, right));
  return handle_success(store);
}
