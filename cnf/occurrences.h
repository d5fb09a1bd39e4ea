/* For each literal, the clauses that have it. */
#ifndef CNF_OCCURRENCES_H
#define CNF_OCCURRENCES_H

#include "cnf/cnf.h"

#include <stdlib.h>

typedef struct Occurrences {
  uint32_t *starts; /* by literal_index, and one more */
  uint32_t *clauses;
} Occurrences;

/* Ascending indices. A clause that repeats a literal is listed as often. */
typedef struct ClauseList {
  const uint32_t *items;
  size_t count;
} ClauseList;

/* A place for each literal in an array of 2 * (variable count + 1) entries. */
static inline size_t literal_index(int literal) {
  return 2 * (size_t)abs(literal) + (literal < 0);
}

Occurrences occurrences_of(Region *region, const Cnf *cnf);

static inline ClauseList occurrences_with(const Occurrences *occurrences, int literal) {
  const uint32_t *start = occurrences->starts + literal_index(literal);
  return (ClauseList){occurrences->clauses + start[0], start[1] - start[0]};
}

#endif
