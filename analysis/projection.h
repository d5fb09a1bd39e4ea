/* One type as simplified clauses, and the variables that a count or a list of orders is about. */
#ifndef ANALYSIS_PROJECTION_H
#define ANALYSIS_PROJECTION_H

#include "analysis/inquiry.h"

/* The ascending variables to keep. That starts from those that the request keeps, or else from a
 * DIMACS file's own projection, or else from all of its variables or the type's options. Then those
 * go that the request drops. A pattern without a match fails with AP_ERROR_USAGE. */
Ints kept_variables(Region *region, const Inquiry *inquiry, size_t type);

typedef struct Projected {
  Cnf cnf;        /* The product's variables keep their numbers. Its backbone is there as units. */
  Ints variables; /* as kept_variables gives them */
  bool *kept;     /* the same by variable of `cnf` */

  /* The kept variables determine all others. Counting all variables then gives the same number, and
   * is faster, since the search may decide them in any order. */
  bool determines_rest;
} Projected;

Projected project_type(Region *region, const Inquiry *inquiry, size_t type);

/* What to pass to count_models as `kept`. */
static inline const bool *projected_mask(const Projected *projected) {
  return projected->determines_rest ? NULL : projected->kept;
}

/* How many variables that mask counts. */
static inline size_t projected_mask_size(const Projected *projected) {
  return projected->determines_rest ? (size_t)projected->cnf.variable_count
                                    : projected->variables.count;
}

/* Clauses with the same projection, without the dropped variables that resolution removes cheaply.
 * A search may not decide those that stay, so they hold its components together. */
Cnf without_easy_dropped(Region *region, const Cnf *cnf, const bool *kept);

#endif
