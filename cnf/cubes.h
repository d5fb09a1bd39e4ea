/* A formula as cubes that share no assignment, so that counts under them add up. */
#ifndef CNF_CUBES_H
#define CNF_CUBES_H

#include "cnf/cnf.h"
#include "formula/store.h"

/* Appends the cubes as if they were clauses. Returns false if that takes more than `most_splits`
 * case distinctions, and the cubes are then of no use. */
bool disjoint_cubes(Region *region, FormulaStore *store, Formula formula, size_t most_splits,
                    Cnf *cubes);

#endif
