/* What the last unsatisfiable call rests on. */
#ifndef SOLVER_REFUTATION_H
#define SOLVER_REFUTATION_H

#include "solver/state.h"

/* The place of the assumption that was false when its turn came. */
static inline size_t refuted_place(const Solver *solver) {
  assert(!solver->contradiction && current_level(solver) < solver->assumptions.count);
  return current_level(solver);
}

/* Puts the original clauses of the refutation into `core`, and its lemmas into `slots`. If it needs
 * assumptions, `chain` and `leaves` get its last step. */
void refutation_collect(Solver *solver);

#endif
