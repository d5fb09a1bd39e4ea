/* Deleting the learned clauses that no longer earn their keep. */
#ifndef SOLVER_REDUCE_H
#define SOLVER_REDUCE_H

#include "solver/state.h"

/* Notes that a clause took part in a conflict. */
void reduce_note_use(Solver *solver, Premise clause);

/* Lets the uses so far fade against those to come. */
void reduce_decay(Solver *solver);

bool reduction_is_due(const Solver *solver);
void reduce(Solver *solver);

#endif
