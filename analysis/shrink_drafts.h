/* Clauses that can be shortened and removed in place. */
#ifndef ANALYSIS_SHRINK_DRAFTS_H
#define ANALYSIS_SHRINK_DRAFTS_H

#include "cnf/cnf.h"

typedef struct Draft {
  int *literals;
  uint32_t count;
  bool removed;
} Draft;

/* A copy of each clause. None may be empty. */
Draft *drafts_of(Region *region, const Cnf *cnf);

/* The clauses that are left of those that drafts_of made from `original`. */
Cnf drafts_collect(Region *region, const Draft *drafts, const Cnf *original);

/* The indices of the clauses, the shortest first, and in ascending order within one length. */
Words drafts_by_length(Region *region, const Draft *drafts, size_t count);

#endif
