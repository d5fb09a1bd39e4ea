/* When a search has to stop. It asks between two steps, where the solver is whole. */
#ifndef SOLVER_LIMITS_H
#define SOLVER_LIMITS_H

#include "solver/state.h"

/* Asks the context and the caller's callback, and sets the time of the next such poll. */
bool poll_limits(Solver *solver);

/* Cheap enough for every step, since it polls only after a number of ticks. */
static inline bool must_stop(Solver *solver) {
  return solver->counters[COUNTER_TICKS] >= solver->next_poll && poll_limits(solver);
}

/* If that was the last conflict allowed, the next must_stop says so. */
void count_conflict(Solver *solver);

#endif
