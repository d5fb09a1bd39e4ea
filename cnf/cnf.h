/* A list of clauses over DIMACS literals, in two flat arrays. */
#ifndef CNF_CNF_H
#define CNF_CNF_H

#include "base/vector.h"

/* All zeros is the empty list. Clauses are kept as given, with repeats and tautologies. */
typedef struct Cnf {
  int variable_count; /* no literal is above it */
  Ints literals;
  Words ends; /* clause i ends before literals[ends[i]] */
} Cnf;

typedef struct Literals {
  const int *items;
  size_t count;
} Literals;

#define LITERALS_OF(vector) ((Literals){(vector)->items, (vector)->count})

static inline size_t cnf_count(const Cnf *cnf) {
  return cnf->ends.count;
}

/* Valid until the next clause is added. */
static inline Literals cnf_clause(const Cnf *cnf, size_t index) {
  size_t start = index ? cnf->ends.items[index - 1] : 0;
  size_t count = cnf->ends.items[index] - start;
  return (Literals){count ? cnf->literals.items + start : NULL, count};
}

/* Raises the variable count where needed. The literals must not lie in `cnf`. */
void cnf_add(Region *region, Cnf *cnf, const int *literals, size_t count);

/* A variable above all others. Fails past AP_MAX_VARIABLE. */
int cnf_new_variable(Region *region, Cnf *cnf);

/* Keeps the first `count` clauses, and the variable count. */
void cnf_truncate(Cnf *cnf, size_t count);

#endif
