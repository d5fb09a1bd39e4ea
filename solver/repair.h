/* Answering a question by changing the kept model as little as it takes. */
#ifndef SOLVER_REPAIR_H
#define SOLVER_REPAIR_H

#include "solver/state.h"

/* Takes a step toward mending a clause that the draft breaks: decides one of its literals, or wakes
 * it. Returns false if the draft is a model. Needs a propagated trail. */
bool repair_step(Solver *solver);

typedef enum Repair {
  REPAIR_DONE, /* and the new model is kept */
  REPAIR_FAILED,
  REPAIR_STOPPED /* by a limit */
} Repair;

/* One greedy attempt to fit the remaining assumptions into the kept model, without watching and
 * without learning. Needs a propagated trail of assumptions, and leaves it as it is. */
Repair repair_greedily(Solver *solver);

#endif
