/* Fewer and shorter clauses with exactly the same models.
 *
 * Each step maps a list of clauses to a new one in `region`, over the same variables, and keeps the
 * order of what stays. Its effort is linear in the size of the list, and is counted in ticks, so
 * the result does not depend on the machine. Each adds what it did to `figures`. */
#ifndef ANALYSIS_SHRINK_H
#define ANALYSIS_SHRINK_H

#include "cnf/cnf.h"

#include <autoprove/finding.h>

/* All of the steps below. The result has the form that shrink_by_units gives. */
Cnf shrink(Region *region, const Cnf *cnf, ap_simplification *figures);

/* A unit clause for each literal that propagation finds, and then the other clauses without those
 * variables, repeated literals and tautologies. If propagation fails, only the empty clause. */
Cnf shrink_by_units(Region *region, const Cnf *cnf);

/* These two need clauses that are not empty, and in which no variable occurs twice. */
Cnf shrink_by_subsumption(Region *region, const Cnf *cnf, ap_simplification *figures);
Cnf shrink_by_vivification(Region *region, const Cnf *cnf, ap_simplification *figures);

/* Whether a result of shrink or shrink_by_units is the empty clause. */
static inline bool shrink_refuted(const Cnf *cnf) {
  return cnf_count(cnf) > 0 && cnf_clause(cnf, 0).count == 0;
}

#endif
