/* Fixes: the smallest sets of rules whose removal ends a finding. */
#ifndef ANALYSIS_FIXES_H
#define ANALYSIS_FIXES_H

#include "analysis/explain.h"

/* If the request asks for fixes, adds them to the explanation of why the prover's type has no order
 * with the pushed literals and these further clauses, which may be NULL. */
void fixes_find(Prover *prover, const Cnf *further, Explanation *explanation);

#endif
