/* Causes: the fewest of an order's choices that make a formula true, whatever else is chosen
 * (Zengler, Algorithm 4.14). No rule takes part. */
#ifndef ANALYSIS_CAUSE_H
#define ANALYSIS_CAUSE_H

#include "cnf/encoder.h"
#include "solver/solver.h"

typedef struct CauseFinder CauseFinder;

/* For formulas of the store, over the variables up to this one. */
CauseFinder *cause_finder_new(Region *region, FormulaStore *store, int variable_count);

/* `choices` and `given` together must make the formula true. Drops choices until none can go, and
 * keeps the order of the rest. */
void cause_minimise(CauseFinder *finder, Formula formula, const Ints *given, Ints *choices);

#endif
