/* WalkSAT (Selman, Kautz and Cohen): local search for an assignment that breaks few clauses. */
#ifndef ANALYSIS_WALKSAT_H
#define ANALYSIS_WALKSAT_H

#include "cnf/cnf.h"

typedef struct Walk Walk;

typedef struct Sample {
  const bool *values; /* by variable; valid until the next sample */
  size_t broken_count;
} Sample;

/* The clauses must outlive the walk. None may be empty, or have a variable twice. */
Walk *walk_new(Region *region, const Cnf *cnf, uint64_t seed);

/* Walks from a new random assignment, until no clause is broken or the ticks are spent, and gives
 * the best assignment on the way. A tick is one visit to a clause or a literal. */
Sample walk_sample(Walk *walk, uint64_t ticks);

#endif
