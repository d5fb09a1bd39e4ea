/* Closing the gaps that deleted and undone clauses leave in the arena. */
#ifndef SOLVER_COMPACT_H
#define SOLVER_COMPACT_H

#include "solver/state.h"

bool compaction_is_due(const Solver *solver);
void compact(Solver *solver);

#endif
