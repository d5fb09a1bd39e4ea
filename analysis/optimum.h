/* The order that grants the most of some wishes. */
#ifndef ANALYSIS_OPTIMUM_H
#define ANALYSIS_OPTIMUM_H

#include "cnf/cnf.h"
#include "solver/solver.h"

/* Right at every moment, so that a search which a limit stops leaves its best. */
typedef struct Optimum {
  bool found;
  Ints granted; /* the wishes that the best model so far grants; lies in the caller's region */
  size_t most_granted; /* No model grants more. */
} Optimum;

/* Wishes are literals of different variables. The solver's clauses must be satisfiable. It gains
 * definitions of new variables, and ends with an optimal model. */
void optimum_find(Region *region, Solver *solver, const Ints *wishes, Optimum *optimum);

#endif
