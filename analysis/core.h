/* A small unsatisfiable set of clauses in groups, on its way to being minimal.
 *
 * Its variables are numbered anew from 1, so that work on a core costs nothing for the rest of the
 * product. One Core serves many sets in turn. */
#ifndef ANALYSIS_CORE_H
#define ANALYSIS_CORE_H

#include "cnf/cnf.h"
#include "solver/solver.h"

typedef enum Need {
  NEED_UNKNOWN,
  NEED_YES,
  NEED_NO
} Need;

typedef struct Group {
  ap_origin origin; /* the origin and the source label the group's clauses in a proof */
  size_t source;
  Need need;
  size_t broken; /* while rotating: its clauses that the model falsifies */
  size_t visit;  /* the last rotation that came by */
} Group;

typedef struct Core {
  Region *region;
  Cnf cnf;
  Words group_of; /* by clause */
  VECTOR(Group) groups;
  Ints inner; /* by the caller's variable, or 0 */
  Ints outer; /* the caller's variable for each of ours; entry 0 is not used */
  Ints scratch;
  Solver *solver;
} Core;

/* Empties the core. All zeros but for the region is a core that only needs this call. */
void core_clear(Core *core);

/* Opens a group for the clauses that follow. One that is NEED_YES from the start always holds. */
void core_open_group(Core *core, ap_origin origin, size_t source, Need need);
void core_add(Core *core, Literals clause);

/* Whether any clause so far has the literal's variable. */
bool core_mentions(const Core *core, int literal);

/* Decides each group's need, so that those needed are unsatisfiable, and would not be without any
 * one that was NEED_UNKNOWN. Of two groups that would both do, it tends to drop the earlier. */
void core_minimise(Core *core);

/* A refutation from the needed groups, over the caller's variables, in memory of `region`. */
const ap_proof *core_prove(Core *core, Region *region);

#endif
