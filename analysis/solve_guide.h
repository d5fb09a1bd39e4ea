/* Backbone-guided search (BB-CDCL): samples of local search tell a solver where to start. */
#ifndef ANALYSIS_SOLVE_GUIDE_H
#define ANALYSIS_SOLVE_GUIDE_H

#include "analysis/prover.h"

/* Samples the product's clauses under what the request and the prover assume, and steers the
 * prover's solver, which must have no clause yet. It adds none, so it cannot change a verdict. */
void guide_by_samples(const Prover *prover);

#endif
