/* The first question of most analyses: does the type have an order at all? One that has none gets
 * AP_KIND_UNSATISFIABLE, and no other finding. */
#ifndef ANALYSIS_UNSATISFIABLE_H
#define ANALYSIS_UNSATISFIABLE_H

#include "analysis/explain.h"

/* All zeros means that there is nothing to report. */
typedef struct Unsatisfiable {
  bool is_found;
  Explanation why;
} Unsatisfiable;

/* Loads the prover, traced if it `explains`, and returns true if its type has no order. Of shards
 * that share the type, only the first notes that in `result`. */
bool unsatisfiable_find(Prover *prover, bool explains, Unsatisfiable *result);

/* Reports the type if it was noted. */
void unsatisfiable_report(Inquiry *inquiry, size_t type, const Unsatisfiable *result);

#endif
