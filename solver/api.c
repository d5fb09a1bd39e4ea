/* The public calls: they check their arguments, and turn failures into statuses. */
#include "solver/state.h"

static void build(Region *root, void *result) {
  /* A search stops at the memory limit between two steps, where it leaves the solver whole. */
  region_tolerate_limit(root);
  *(Solver **)result = solver_in(root);
}

ap_solver *ap_solver_new(void) {
  Solver *solver = NULL;
  return region_make_handle(NULL, build, (void *)&solver) == AP_OK ? solver : NULL;
}

void ap_solver_free(ap_solver *solver) {
  solver_free(solver);
}

void ap_solver_set_context(ap_solver *solver, ap_context *context) {
  if (!solver)
    return;
  report_counters(solver);
  region_set_context(solver->region, context);
}

static ap_status misuse(const Solver *solver, const char *cause) {
  context_error(region_context(solver->region), AP_ERROR_USAGE, "%s", cause);
  return AP_ERROR_USAGE;
}

/* A failed write leaves the solver whole. Any other failure may strike halfway through a change. */
static ap_status failure(Solver *solver) {
  ap_status status = guard_status(solver->region);
  solver->broken = status != AP_ERROR_IO;
  return status;
}

/* Runs a statement under a guard, and returns from the public call if that fails. */
#define GUARDED(solver, statement)                                                                 \
  do {                                                                                             \
    Guard guard;                                                                                   \
    if (FAILED((solver)->region, &guard))                                                          \
      return failure(solver);                                                                      \
    statement;                                                                                     \
    guard_leave((solver)->region);                                                                 \
  } while (0)

static ap_status check_whole(const Solver *solver) {
  if (!solver)
    return AP_ERROR_USAGE;
  return solver->broken ? AP_ERROR_MEMORY : AP_OK;
}

static bool is_literal(int literal) {
  return literal != 0 && literal >= -AP_MAX_VARIABLE && literal <= AP_MAX_VARIABLE;
}

static ap_status check_literals(const Solver *solver, const int *literals, size_t count) {
  ap_status status = check_whole(solver);
  if (status != AP_OK)
    return status;
  if (count > 0 && !literals)
    return misuse(solver, "the list of literals is NULL");
  for (size_t i = 0; i < count; i++)
    if (!is_literal(literals[i]))
      return context_error(region_context(solver->region), AP_ERROR_USAGE,
                           "%d is not a literal: variables go from 1 to %d", literals[i],
                           AP_MAX_VARIABLE);
  return AP_OK;
}

static ap_status check_refuted(const Solver *solver, bool needs_log, bool has_results) {
  ap_status status = check_whole(solver);
  if (status != AP_OK)
    return status;
  if (!has_results)
    return misuse(solver, "the place for the result is NULL");
  if (solver->verdict != AP_UNSAT)
    return misuse(solver, "the last call to the solver did not return AP_UNSAT");
  if (needs_log && !solver->log.traced)
    return misuse(solver, "the proof log is off: call ap_solver_trace before the first clause");
  return AP_OK;
}

ap_status ap_solver_set(ap_solver *solver, const char *parameter, uint64_t value) {
  ap_status status = check_whole(solver);
  if (status == AP_OK && !(parameter && solver_set(solver, parameter, value)))
    return misuse(solver, "no such parameter, or its value is out of range");
  return status;
}

ap_status ap_solver_trace(ap_solver *solver) {
  ap_status status = check_whole(solver);
  if (status != AP_OK)
    return status;
  if (solver->clause_count > 0)
    return misuse(solver, "the proof log can only be turned on before the first clause");
  solver_trace(solver);
  return AP_OK;
}

ap_status ap_solver_add(ap_solver *solver, const int *literals, size_t count) {
  ap_status status = check_literals(solver, literals, count);
  if (status != AP_OK)
    return status;
  GUARDED(solver, solver_add(solver, literals, count));
  return AP_OK;
}

ap_status ap_solver_mark(ap_solver *solver) {
  ap_status status = check_whole(solver);
  if (status != AP_OK)
    return status;
  GUARDED(solver, solver_mark(solver));
  return AP_OK;
}

ap_status ap_solver_undo(ap_solver *solver) {
  ap_status status = check_whole(solver);
  if (status != AP_OK)
    return status;
  if (solver->marks.count == 0)
    return misuse(solver, "there is no mark to undo");
  GUARDED(solver, solver_undo(solver));
  return AP_OK;
}

int ap_solver_variable_count(const ap_solver *solver) {
  return solver ? (int)solver->variable_count : 0;
}

ap_status ap_solver_solve(ap_solver *solver, const int *assumptions, size_t count) {
  ap_status status = check_literals(solver, assumptions, count);
  if (status != AP_OK)
    return status;
  /* The caller may have set a limit, or cancelled, since the last call. */
  solver->next_poll = 0;
  GUARDED(solver, solver_solve(solver, assumptions, count));
  report_counters(solver);
  return solver->verdict;
}

int ap_solver_value(const ap_solver *solver, int literal) {
  if (check_whole(solver) != AP_OK || solver->verdict != AP_SAT || !is_literal(literal))
    return 0;
  return solver_holds(solver, literal) ? literal : -literal;
}

ap_status ap_solver_failed(ap_solver *solver, const int **assumptions, size_t *count) {
  ap_status status = check_refuted(solver, false, assumptions && count);
  if (status != AP_OK)
    return status;
  GUARDED(solver, solver_failed(solver));
  *assumptions = solver->failed.items;
  *count = solver->failed.count;
  return AP_OK;
}

static void number_core(Solver *solver) {
  const Sizes *core = solver_core(solver);
  solver->core_numbers.count = 0;
  for (size_t i = 0; i < core->count; i++)
    PUSH(solver->region, &solver->core_numbers, core->items[i] + 1);
}

ap_status ap_solver_core(ap_solver *solver, const size_t **clauses, size_t *count) {
  ap_status status = check_refuted(solver, true, clauses && count);
  if (status != AP_OK)
    return status;
  GUARDED(solver, number_core(solver));
  *clauses = solver->core_numbers.items;
  *count = solver->core_numbers.count;
  return AP_OK;
}

ap_status ap_solver_proof(ap_solver *solver, const ap_proof **proof) {
  ap_status status = check_refuted(solver, true, proof != NULL);
  if (status != AP_OK)
    return status;
  GUARDED(solver, *proof = solver_proof(solver));
  return AP_OK;
}

ap_status ap_solver_write_proof_as(ap_solver *solver, FILE *file, ap_proof_format format) {
  ap_status status = check_refuted(solver, true, file != NULL);
  if (status != AP_OK)
    return status;
  if ((unsigned)format > AP_PROOF_TRACE)
    return misuse(solver, "no such proof format");
  GUARDED(solver, solver_write_proof(solver, file, format));
  return AP_OK;
}

ap_status ap_solver_write_proof(ap_solver *solver, FILE *file) {
  return ap_solver_write_proof_as(solver, file, AP_PROOF_LRAT);
}

uint64_t ap_solver_counter(const ap_solver *solver, const char *name) {
  Counter counter = counter_named(name);
  return solver && counter != COUNTER_COUNT ? solver->counters[counter] : 0;
}
