/* Exact model counting, and compilation to d-DNNF, by one search with component caching.
 *
 * `kept` goes by variable, and NULL keeps all. The others are projected away. The search is much
 * faster on clauses that are simplified already, with their backbone as units. */
#ifndef COMPILE_COUNTER_H
#define COMPILE_COUNTER_H

#include "base/natural.h"
#include "cnf/cnf.h"
#include "compile/dnnf.h"

/* The assignments of the kept variables that extend to a model. The cache stays within its budget.
 */
Natural count_models(Region *region, const Cnf *cnf, const bool *kept, size_t cache_bytes);

/* A deterministic DNNF of the same, which mentions kept variables only. */
Dnnf compile_dnnf(Region *region, const Cnf *cnf, const bool *kept, size_t cache_bytes);

#endif
