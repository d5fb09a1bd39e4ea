/* Eliminating the vertices of the constraint graph, always one that needs the fewest new edges to
 * join its neighbours (Zengler, section 7.3.1). */
#ifndef COMPILE_MIN_FILL_H
#define COMPILE_MIN_FILL_H

#include "cnf/cnf.h"

/* The vertices are the variables, from 1, and after them one for each very long clause. */
typedef struct Elimination {
  Words order;
  Words *later; /* by vertex: its neighbours when it was eliminated */
  size_t vertex_count;
} Elimination;

/* On a graph that takes too long, the rest is eliminated by degree, and no edges are added. */
Elimination eliminate_by_min_fill(Region *region, const Cnf *cnf);

/* By vertex: the first of its later neighbours to be eliminated, or 0 if it has none. */
uint32_t *elimination_parents(Region *region, const Elimination *elimination);

#endif
