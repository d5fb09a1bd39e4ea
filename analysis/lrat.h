/* A checker of text LRAT proofs. It shares no reasoning with the solver, whose faults it is there
 * to catch. */
#ifndef ANALYSIS_LRAT_H
#define ANALYSIS_LRAT_H

#include "base/source.h"
#include "cnf/cnf.h"

/* Returns if the proof refutes the clauses, which have the IDs from 1. Else it fails in the
 * source's region, with AP_ERROR_PROOF for a wrong proof and AP_ERROR_INPUT for an unreadable one.
 */
void lrat_check(const Cnf *cnf, Source *proof);

/* The same for a proof in memory. It returns the status, and leaves nothing in the region. */
ap_status lrat_check_text(Region *region, const Cnf *cnf, const char *text, size_t size);

#endif
