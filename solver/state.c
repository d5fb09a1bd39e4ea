/* Making a solver, its parameters, and the arrays that grow with its variables. */
#include "solver/state.h"

#include <stddef.h>

static const struct {
  const char *name;
  size_t offset;
  uint64_t initial;
  uint64_t least;
  uint64_t most;
} parameters[] = {
    {"restart-interval", offsetof(Parameters, restart_interval), 100, 1, UINT32_MAX},
    {"restart-policy", offsetof(Parameters, restart_policy), RESTART_ALTERNATING, RESTART_LUBY,
     RESTART_ALTERNATING},
    {"reduce-interval", offsetof(Parameters, reduce_interval), 1000, 1, UINT32_MAX},
    {"compact-percent", offsetof(Parameters, compact_percent), 25, 0, 100},
    {"repair-conflicts", offsetof(Parameters, repair_conflicts), 100, 0, UINT32_MAX},
};

static uint64_t *parameter_at(Solver *solver, size_t index) {
  return (uint64_t *)((char *)&solver->parameters + parameters[index].offset);
}

bool solver_set(Solver *solver, const char *parameter, uint64_t value) {
  for (size_t i = 0; i < LENGTH(parameters); i++) {
    if (strcmp(parameters[i].name, parameter) != 0)
      continue;
    if (value < parameters[i].least || value > parameters[i].most)
      return false;
    *parameter_at(solver, i) = value;
    return true;
  }
  return false;
}

void report_counters(Solver *solver) {
  ap_context *context = region_context(solver->region);
  for (int counter = 0; context && counter < COUNTER_COUNT; counter++)
    context_count(context, (Counter)counter, solver->counters[counter] - solver->reported[counter]);
  memcpy(solver->reported, solver->counters, sizeof solver->reported);
}

static void report_last_counters(void *solver) {
  report_counters(solver);
}

Solver *solver_in(Region *region) {
  Solver *solver = NEW(region, Solver);
  solver->region = region;
  for (size_t i = 0; i < LENGTH(parameters); i++)
    *parameter_at(solver, i) = parameters[i].initial;
  solver->scores.increment = 1;
  solver->lemma_increment = 1;
  EXTEND(region, &solver->arena, NO_CLAUSE + 1);
  EXTEND(region, &solver->lemmas, NO_LEMMA + 1);
  region_defer(region, report_last_counters, solver);
  return solver;
}

Solver *solver_new(Region *region) {
  return solver_in(region_child(region));
}

void solver_free(Solver *solver) {
  if (solver)
    region_free(solver->region);
}

/* A fresh zeroed block leaves pages untouched until they are used, which a resize would not. */
static void *widen(Solver *solver, void *items, size_t capacity, size_t size) {
  void *wider = region_zeroed(solver->region, capacity, size);
  if (items)
    memcpy(wider, items, solver->variable_capacity * size);
  region_release(solver->region, items);
  return wider;
}

#define WIDEN(array, per_variable)                                                                 \
  ((array) = widen(solver, array, capacity, (per_variable) * sizeof *(array)))

static void widen_arrays(Solver *solver, uint32_t capacity) {
  WIDEN(solver->values, 2);
  WIDEN(solver->assignments, 1);
  WIDEN(solver->trail, 1);
  WIDEN(solver->watches, 2);
  WIDEN(solver->model.holds, 2);
  WIDEN(solver->model.supported, 2);
  WIDEN(solver->model.is_suspect, 2);
  WIDEN(solver->scores.of, 1);
  WIDEN(solver->scores.position, 1);
  WIDEN(solver->phases, 1);
  WIDEN(solver->seen, 1);
  RESERVE(solver->region, &solver->touched, capacity);
  solver->variable_capacity = capacity;
}

void solver_declare(Solver *solver, int variable) {
  assert(variable >= 0 && variable <= AP_MAX_VARIABLE);
  Var last = (Var)variable;
  if (last <= solver->variable_count)
    return;
  if (last >= solver->variable_capacity)
    widen_arrays(solver, MAX(last + 1, solver->variable_capacity + solver->variable_capacity / 2));
  for (Var var = solver->variable_count + 1; var <= last; var++) {
    solver->model.holds[positive(var)] = false;
    solver->model.holds[negation(positive(var))] = true;
  }
  solver->variable_count = last;
}

size_t solver_clause_count(const Solver *solver) {
  return solver->clause_count;
}

uint64_t solver_ticks(const Solver *solver) {
  return solver->counters[COUNTER_TICKS];
}

void solver_prefer(Solver *solver, int literal, double weight) {
  assert(solver->clause_count == 0);
  solver_declare(solver, abs(literal));
  Lit lit = lit_from_int(literal);
  solver->model.holds[lit] = true;
  solver->model.holds[negation(lit)] = false;
  solver->scores.of[var_of(lit)] = weight;
}
