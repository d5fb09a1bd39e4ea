/* The constraint graph of a type: two options are neighbours if a rule names both. */
#ifndef ANALYSIS_CONSTRAINT_GRAPH_H
#define ANALYSIS_CONSTRAINT_GRAPH_H

#include "analysis/inquiry.h"
#include "cnf/occurrences.h"

/* The edges are not stored, since a rule of n options has n * n / 2. */
typedef struct ConstraintGraph {
  Region *region;
  Ints options;
  bool *is_option; /* by variable */
  Cnf rules;       /* a "clause" for each rule: the variables of it that the type leaves open */
  Occurrences occurrences;
  size_t *stamps; /* by variable: the call of graph_neighbours that last met it */
  size_t stamp;
  Ints neighbours;
} ConstraintGraph;

ConstraintGraph *graph_of_type(Region *region, const Inquiry *inquiry, size_t type);

/* In no order. Valid until the next call. */
Ints *graph_neighbours(ConstraintGraph *graph, int option);

/* By variable: the number of each option's component, from 1 for the largest. Components also join
 * through family names and helpers, so options of two components never affect one another. */
size_t *graph_components(ConstraintGraph *graph);

#endif
