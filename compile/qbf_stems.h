/* Clauses as a tree of their beginnings. With its literals ordered from the outside in, what the
 * blocks up to some one can do for a clause is one of its stems. Equal stems exist once. */
#ifndef COMPILE_QBF_STEMS_H
#define COMPILE_QBF_STEMS_H

#include "cnf/cnf.h"

/* Stem 0 has no literals. */
typedef struct Stem {
  uint32_t rest;
  int literal; /* the innermost */
} Stem;

typedef VECTOR(Stem) Stems;

/* Variables must be numbered from the outside in. Returns the stems, and appends to `wholes` the
 * one that is each clause. */
Stems stems_of(Region *region, const Cnf *cnf, Words *wholes);

#endif
