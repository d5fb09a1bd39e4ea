/* What the rules of one side, the judge, demand of the other side's orders, as formulas over the
 * other side's variables. */
#ifndef ANALYSIS_DIFF_DEMANDS_H
#define ANALYSIS_DIFF_DEMANDS_H

#include "analysis/diff_pairing.h"
#include "formula/copy.h"
#include "solver/solver.h"

/* One rule, or all DIMACS clauses that helpers tie together. */
typedef struct Demand {
  size_t rule; /* AP_NONE for clauses, which hold in all types */

  /* It suffices that this holds. Without helpers it is necessary too. */
  Formula formula;

  size_t same_rule; /* the last of the other side's rules with that very formula, or AP_NONE */
  Sizes clauses;    /* if they have helpers */
} Demand;

/* A variable above the other side's own, which is true if the judge's type has a certain name. */
typedef struct Presence {
  int variable;
  int name; /* the judge's variable */
} Presence;

typedef struct Demands {
  Region *region;
  const Side *judge;
  VECTOR(Demand) list;
  VECTOR(Presence) presences;
  int variable_count;    /* with the presences */
  Copying copying;       /* Its target holds the formulas. */
  size_t *earlier_rules; /* by the other side's rule: the last before it with its formula */
} Demands;

/* Variables above `variable_count` are free to be used. */
Demands *demands_new(Region *region, const Side *judge, int variable_count);

/* Whether the demand can matter to the orders of the other side's type: it applies to the twin, and
 * is no rule of the type itself. */
bool demand_is_open(const Demands *demands, const Demand *demand, size_t type);

/* Another formula that suffices: the clauses, with the helpers as the judge's solver has them. */
Formula demand_with_helpers(Demands *demands, const Demand *demand, const Solver *solver);

#endif
