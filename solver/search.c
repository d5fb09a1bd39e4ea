/* The search loop. A question is first put to the kept model: greedily, and then with decisions
 * that mend broken clauses. If that meets many conflicts, the same loop goes on as plain CDCL. */
#include "solver/dormant.h"
#include "solver/learn.h"
#include "solver/limits.h"
#include "solver/model.h"
#include "solver/reduce.h"
#include "solver/repair.h"
#include "solver/restart.h"
#include "solver/scores.h"
#include "solver/trail.h"

enum {
  CLAUSES_PER_ALLOWANCE = 1 << 14
};

/* Keeps the levels of the assumptions that the last call began with too. */
static void take_assumptions(Solver *solver, const int *literals, size_t count) {
  forget_answer(solver);
  Lits *assumptions = &solver->assumptions;
  size_t reusable = MIN(count, MIN(assumptions->count, current_level(solver)));
  size_t shared = 0;
  while (shared < reusable && assumptions->items[shared] == lit_from_int(literals[shared]))
    shared++;
  backtrack(solver, (uint32_t)shared);
  RESERVE(solver->region, assumptions, count);
  for (size_t i = shared; i < count; i++) {
    assumptions->items[i] = lit_from_int(literals[i]);
    if (var_of(assumptions->items[i]) > solver->variable_count)
      solver_declare(solver, abs(literals[i]));
  }
  assumptions->count = count;
}

/* Returns false if the assumption is refuted. */
static bool assume_next(Solver *solver) {
  Lit lit = solver->assumptions.items[current_level(solver)];
  if (is_false(solver, lit))
    return false;
  open_level(solver);
  if (is_open(solver, lit))
    assign(solver, lit, NO_REASON);
  return true;
}

/* Propagates and learns until there is no conflict. Returns false if the clauses are refuted. */
static bool settle(Solver *solver) {
  while (current_level(solver) > 0) {
    if (propagate(solver))
      return true;
    count_conflict(solver);
    learn(solver);
  }
  return propagate_facts(solver);
}

/* The plain search pays for the whole formula, so a large one earns the repair more patience. */
static uint64_t repair_allowance(const Solver *solver) {
  return solver->parameters.repair_conflicts * (1 + solver->dormant.count / CLAUSES_PER_ALLOWANCE);
}

static void begin_plain_search(Solver *solver) {
  dormant_wake_all(solver);
  backtrack(solver, (uint32_t)solver->assumptions.count);
  scores_begin(solver);
  restart_reset(solver);
}

/* Returns false if nothing is left to decide, because the draft is a model. */
static bool decide_next(Solver *solver) {
  return solver->plain ? scores_step(solver) : repair_step(solver);
}

static ap_status search(Solver *solver, uint64_t allowed_conflicts) {
  uint64_t first_conflict = solver->counters[COUNTER_CONFLICTS];
  while (settle(solver)) {
    uint64_t conflicts = solver->counters[COUNTER_CONFLICTS] - first_conflict;
    solver->counters[COUNTER_TICKS]++;
    if (must_stop(solver) || conflicts > allowed_conflicts)
      return AP_UNKNOWN;
    if (reduction_is_due(solver))
      reduce(solver);
    if (!solver->plain && conflicts >= repair_allowance(solver)) {
      begin_plain_search(solver);
    } else if (solver->plain && restart_is_due(solver)) {
      restart(solver);
    } else if (current_level(solver) < solver->assumptions.count) {
      if (!assume_next(solver))
        return AP_UNSAT;
    } else if (!decide_next(solver)) {
      model_keep(solver);
      return AP_SAT;
    }
  }
  return AP_UNSAT;
}

static ap_status answer(Solver *solver, uint64_t allowed_conflicts) {
  solver->counters[COUNTER_TICKS]++;
  if (must_stop(solver))
    return AP_UNKNOWN;
  if (!settle(solver))
    return AP_UNSAT;
  Repair repair = solver->parameters.repair_conflicts > 0 ? repair_greedily(solver) : REPAIR_FAILED;
  if (repair == REPAIR_FAILED)
    return search(solver, allowed_conflicts);
  return repair == REPAIR_DONE ? AP_SAT : AP_UNKNOWN;
}

static ap_status solve(Solver *solver, const int *assumptions, size_t count,
                       uint64_t allowed_conflicts) {
  assert(count == 0 || !solver->log.streamed);
  take_assumptions(solver, assumptions, count);
  solver->counters[COUNTER_SOLVES]++;
  solver->verdict = answer(solver, allowed_conflicts);
  if (solver->plain)
    scores_end(solver);
  else if (solver->verdict == AP_SAT)
    solver->counters[COUNTER_REPAIRS]++;
  return solver->verdict;
}

ap_status solver_solve(Solver *solver, const int *assumptions, size_t count) {
  return solve(solver, assumptions, count, UINT64_MAX);
}

ap_status solver_solve_within(Solver *solver, const int *assumptions, size_t count,
                              uint64_t conflicts) {
  ap_status verdict = solve(solver, assumptions, count, conflicts);
  if (verdict == AP_UNKNOWN)
    region_poll(solver->region);
  return verdict;
}

bool solver_satisfiable(Solver *solver, const int *assumptions, size_t count) {
  ap_status verdict = solver_solve(solver, assumptions, count);
  if (verdict == AP_UNKNOWN)
    region_raise(solver->region, AP_UNKNOWN);
  return verdict == AP_SAT;
}

bool solver_propagate(Solver *solver, const int *assumptions, size_t count) {
  take_assumptions(solver, assumptions, count);
  while (settle(solver)) {
    if (current_level(solver) == count)
      return true;
    if (!assume_next(solver))
      break;
  }
  solver->verdict = AP_UNSAT;
  return false;
}

bool solver_implies(const Solver *solver, int literal) {
  Lit lit = lit_from_int(literal);
  return var_of(lit) <= solver->variable_count && is_true(solver, lit);
}

const int8_t *solver_values(const Solver *solver) {
  return solver->values;
}
