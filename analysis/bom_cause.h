/* Causes: the fewest of an order's choices that make a formula true, whatever else is chosen
 * (Zengler, Algorithm 4.14). No rule takes part. */
#ifndef ANALYSIS_BOM_CAUSE_H
#define ANALYSIS_BOM_CAUSE_H

#include "cnf/encoder.h"
#include "solver/solver.h"

typedef struct CauseFinder CauseFinder;

/* For formulas of the store, over the variables up to this one. */
CauseFinder *cause_finder_new(Region *region, FormulaStore *store, int variable_count);

/* The cause in the last model of `solver`, which must make the formula true. The variables that
 * `is_given` flags keep their values, and are not listed. The result lies in the finder's region.
 */
Ints cause_find(CauseFinder *finder, Formula formula, const Solver *solver, const bool *is_given);

#endif
