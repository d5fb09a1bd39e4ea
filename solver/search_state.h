/* The parts of the solver's state that steer the search: scores, the kept model, restarts and the
 * parameters. */
#ifndef SOLVER_SEARCH_STATE_H
#define SOLVER_SEARCH_STATE_H

#include "solver/clause.h"

typedef struct Scores {
  double *of; /* by variable */
  double increment;
  Words heap;         /* while the plain search runs: all unassigned variables, and maybe more */
  uint32_t *position; /* in the heap, from 1, or 0 */
} Scores;

/* The long original clauses that rely on one literal. */
typedef struct Supported {
  ClauseRef first;
  uint32_t count;
} Supported;

typedef struct KeptModel {
  uint8_t *holds;                  /* by literal */
  Supported *supported;            /* by literal */
  uint8_t *is_suspect;             /* by literal */
  Lits suspects;                   /* literals that may be false and yet support clauses */
  VECTOR(Attachment) broken_pairs; /* binary clauses that came after the model and falsify it */
  size_t pairs_checked;
  uint32_t trail_checked;  /* no literal before this place falsifies a support */
  uint32_t trail_kept;     /* the model agrees with the trail before this place */
  uint32_t supports_trail; /* from this place on, only literals of the model support clauses */
  Lit broken_support;      /* in whose list the last broken clause is the first */
  Ints changes;
  bool gathers_changes;
} KeptModel;

/* A place in Luby's sequence 1, 1, 2, 1, 1, 2, 4, ..., whose every round starts at 1 and doubles.
 */
typedef struct Luby {
  uint64_t round;
  uint64_t term;
} Luby;

typedef struct Restarts {
  uint64_t last; /* the conflict count at the last restart */
  Luby luby;
  double recent_glue;
  double usual_glue;
  uint64_t samples;
  bool by_glue;
  uint64_t turn_end; /* the conflict count at which the other policy gets its turn */
  uint64_t turn_length;
} Restarts;

typedef enum RestartPolicy {
  RESTART_LUBY,
  RESTART_GLUE,
  RESTART_ALTERNATING
} RestartPolicy;

/* What ap_solver_set changes. */
typedef struct Parameters {
  uint64_t restart_interval;
  uint64_t restart_policy;
  uint64_t reduce_interval;
  uint64_t compact_percent;
  uint64_t repair_conflicts;
} Parameters;

#endif
