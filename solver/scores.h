/* The decisions of the plain search: VSIDS scores with saved phases. */
#ifndef SOLVER_SCORES_H
#define SOLVER_SCORES_H

#include "solver/state.h"

/* Starts and ends deciding by scores. The phases start as the kept model. */
void scores_begin(Solver *solver);
void scores_end(Solver *solver);

/* Raises the scores of the variables in a conflict, and lets all earlier raises fade. */
void scores_bump(Solver *solver, const Var *variables, size_t count);

/* Takes back literals that were just unassigned, and saves their phases. */
void scores_release(Solver *solver, const Lit *first, const Lit *end);

/* Decides the open variable with the best score, in its saved phase. Returns false if none is open.
 */
bool scores_step(Solver *solver);

#endif
