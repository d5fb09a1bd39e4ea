/* Assigning, propagating and backtracking. */
#ifndef SOLVER_TRAIL_H
#define SOLVER_TRAIL_H

#include "solver/state.h"

static inline void assign(Solver *solver, Lit lit, Watch reason) {
  assert(is_open(solver, lit));
  solver->assignments[var_of(lit)] = (Assignment){reason, current_level(solver)};
  solver->trail[solver->trail_size++] = lit;
  int8_t *values = solver->values;
  values[lit] = 1;
  values[negation(lit)] = -1;
}

static inline void open_level(Solver *solver) {
  PUSH(solver->region, &solver->levels, solver->trail_size);
}

static inline void decide(Solver *solver, Lit lit) {
  solver->counters[COUNTER_DECISIONS]++;
  open_level(solver);
  assign(solver, lit, NO_REASON);
}

/* Returns false on a conflict, and leaves the falsified clause in `conflict`. */
bool propagate(Solver *solver);

/* Propagates at level 0. Returns false if the empty clause is derived, now or earlier. */
bool propagate_facts(Solver *solver);

/* Unassigns the literals from this place on. They stay readable in the trail's array. */
void cut_trail(Solver *solver, uint32_t size);

/* Keeps the levels up to this one. */
void backtrack(Solver *solver, uint32_t level);

#endif
