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

/* These add to the open group. */
void core_add(Core *core, Literals clause);
void core_add_range(Core *core, const Cnf *cnf, size_t first, size_t end);

static inline void core_add_all(Core *core, const Cnf *cnf) {
  core_add_range(core, cnf, 0, cnf_count(cnf));
}

static inline void core_add_unit(Core *core, int literal) {
  core_add(core, (Literals){&literal, 1});
}

/* A group of just this literal, which minimising may drop. */
void core_add_choice(Core *core, int literal);

/* Whether any clause so far has the literal's variable. */
bool core_mentions(const Core *core, int literal);

/* Decides each group's need, so that those needed are unsatisfiable, and would not be without any
 * one that was NEED_UNKNOWN. Of two groups that would both do, it tends to drop the earlier. */
void core_minimise(Core *core);

/* Groups are numbered from 0, in the order opened. */
static inline bool core_needs(const Core *core, size_t group) {
  return core->groups.items[group].need == NEED_YES;
}

/* A refutation from the needed groups, over the caller's variables, in memory of `region`. */
const ap_proof *core_prove(Core *core, Region *region);

#endif
