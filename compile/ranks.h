/* A static order of the variables that makes the clauses fall apart early. */
#ifndef COMPILE_RANKS_H
#define COMPILE_RANKS_H

#include "cnf/cnf.h"

typedef struct Ranks {
  uint32_t *of; /* by variable; low ones are to be decided first, and many are equal */
  uint32_t highest;
} Ranks;

Ranks rank_variables(Region *region, const Cnf *cnf);

#endif
