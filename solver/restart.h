/* When the search starts again from the assumptions. */
#ifndef SOLVER_RESTART_H
#define SOLVER_RESTART_H

#include "solver/state.h"

/* Starts the schedule anew, for a new question. */
void restart_reset(Solver *solver);

void restart_note_glue(Solver *solver, uint32_t glue);
bool restart_is_due(const Solver *solver);
void restart(Solver *solver);

#endif
