/* A flag for each variable, for one walk over clauses at a time. Each walk has its own meanings for
 * the flags, and clears them before the next one starts. */
#ifndef SOLVER_FLAGS_H
#define SOLVER_FLAGS_H

#include "solver/state.h"

/* A flag that tells a literal from its negation. */
static inline uint8_t sign_flag(Lit lit) {
  return (uint8_t)(1 + (lit & 1));
}

static inline void set_flag(Solver *solver, Lit lit, uint8_t flag) {
  /* `touched` has room for all variables. */
  if (!solver->seen[var_of(lit)])
    solver->touched.items[solver->touched.count++] = var_of(lit);
  solver->seen[var_of(lit)] = flag;
}

static inline void clear_flags(Solver *solver) {
  for (size_t i = 0; i < solver->touched.count; i++)
    solver->seen[solver->touched.items[i]] = 0;
  solver->touched.count = 0;
}

#endif
