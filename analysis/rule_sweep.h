/* Asks of each rule in a list whether all other rules imply it, for `redundant` and its removable
 * sets. They do if the solver, which holds them by halving.h, cannot break the rule. */
#ifndef ANALYSIS_RULE_SWEEP_H
#define ANALYSIS_RULE_SWEEP_H

#include "cnf/encoder.h"
#include "product/product.h"
#include "solver/solver.h"

typedef struct Sweep {
  Region *region;
  const ap_product *product;
  Solver *solver;
  int variable_count;   /* the helpers of a negation come after these */
  Sizes rule_of_clause; /* for each clause of the solver, or AP_NONE */
  Sizes used;

  /* The rule in question is broken exactly if `definitions` and `breach` hold. */
  Cnf definitions;
  Ints breach;
  FormulaStore *store;
  Encoder *encoder;
} Sweep;

/* Its solver starts with the clauses that belong to no rule. */
Sweep *sweep_new(Region *region, const ap_product *product, int variable_count, bool traced);

void sweep_add_rule(Sweep *sweep, size_t rule);
void sweep_add_given(Sweep *sweep, const Cnf *cnf);

/* Sets `definitions` and `breach` for a rule, and adds the definitions to the solver. */
void sweep_negate(Sweep *sweep, size_t rule);

/* After a refutation by a traced solver: the ascending rules that it used. */
const Sizes *sweep_rules_used(Sweep *sweep);

/* Gets each rule in turn, negated, with the solver holding the list's others. Returning false
 * leaves the rule out for all that follow. */
typedef bool (*SweepVisit)(Sweep *sweep, size_t rule, void *data);

/* Leaves the solver as it was. */
void sweep_run(Sweep *sweep, const Sizes *rules, SweepVisit visit, void *data);

#endif
