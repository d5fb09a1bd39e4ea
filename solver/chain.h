/* Reading a derivation off the implication graph. */
#ifndef SOLVER_CHAIN_H
#define SOLVER_CHAIN_H

#include "solver/state.h"

/* Resolves `start` with reasons until only the variables of `stops` and decisions are left. All its
 * other literals must be false. Fills `chain` with the clauses in the order of resolution, which is
 * the reverse of the order of propagation, and `leaves` with the decisions that are no stops. */
void chain_collect(Solver *solver, Premise start, const Lit *stops, size_t stop_count);

#endif
