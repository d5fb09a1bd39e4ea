/* Learning from a conflict. */
#ifndef SOLVER_LEARN_H
#define SOLVER_LEARN_H

#include "solver/state.h"

/* Learns a clause from `conflict`, which lies above level 0, jumps back to where that clause is
 * unit, and assigns its literal. */
void learn(Solver *solver);

/* The number of levels among assigned literals. */
uint32_t glue_of(Solver *solver, const Lit *lits, uint32_t size);

#endif
