/* The solver's state. Only files in this folder include it. */
#ifndef SOLVER_STATE_H
#define SOLVER_STATE_H

#include "base/output.h"
#include "solver/clause.h"
#include "solver/solver.h"

#include <assert.h>

typedef VECTOR(Lit) Lits;

typedef struct Assignment {
  Watch reason; /* at level 0, once justified, the unit clause */
  uint32_t level;
} Assignment;

/* A clause in a derivation, and the literal of it that is resolved away. */
typedef struct Link {
  ClauseId id;
  Lit pivot;
} Link;

/* What the proof log keeps of a lemma. The literals lie after the links. */
typedef struct Derivation {
  uint32_t size;
  uint32_t length;
  Link links[];
} Derivation;

typedef enum LemmaForm {
  LEMMA_FREE,
  LEMMA_FACT, /* a unit, or the empty clause */
  LEMMA_BINARY,
  LEMMA_LONG,
  LEMMA_RETIRED /* deleted from the search, but perhaps still part of a proof */
} LemmaForm;

typedef struct Lemma {
  uint8_t form;
  uint8_t grace; /* the number of deletions that it will survive for having been used */
  bool reached;
  uint32_t glue;
  float activity;
  uint32_t depth; /* it follows from the clauses that came before mark `depth` + 1 */
  /* Among the lemmas of its depth, if that is above 0. `next` also links the free slots. */
  uint32_t previous;
  uint32_t next;
  Lit first;       /* of a binary lemma */
  Watch watch;     /* a binary or long lemma, as seen from `first` */
  uint64_t serial; /* rises with age, and is the lemma's number in a streamed proof */
  Derivation *derivation;
} Lemma;

/* The sizes that undo cuts back to. */
typedef struct Mark {
  uint32_t clause_count;
  uint32_t variable_count;
  uint32_t trail_size;
  uint32_t attached_count;
  uint32_t lemmas; /* the newest lemma that depends on this mark and on no deeper one */
} Mark;

/* A clause as seen from one of its literals. */
typedef struct Attachment {
  Lit first;
  Watch watch;
} Attachment;

enum {
  WATCH_SIZE_CLASSES = 32
};

typedef struct WatchPool {
  Watch *unused; /* the rest of the newest chunk */
  size_t unused_count;
  size_t allocated;
  Watch *recycled[WATCH_SIZE_CLASSES]; /* chains of blocks of at least 2^i watches */
  Words leaving; /* for each literal, the watches that the next sweep removes */
  Lits to_sweep;
} WatchPool;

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

/* The first clauses, as the caller's list has them. */
typedef struct Dormant {
  const int *literals;
  const uint32_t *ends;
  uint32_t count;
  ClauseRef *links; /* by clause: the next with the same support */
} Dormant;

typedef struct Restarts {
  uint64_t last;    /* the conflict count at the last restart */
  uint64_t luby[2]; /* the state of the Luby sequence; the second is its current term */
  double recent_glue;
  double usual_glue;
  uint64_t samples;
  bool by_glue;
  uint64_t
      phase_end; /* when alternating, the conflict count at which the other policy takes over */
  uint64_t phase_length;
} Restarts;

typedef struct ProofLog {
  bool traced;
  Ints literals; /* of the original clauses, if traced */
  Words ends;
  size_t retired;
  size_t retired_limit;

  bool streamed;
  ap_proof_format format;
  Output stream;
  VECTOR(uint64_t) premises;
  VECTOR(uint64_t) deleted; /* the numbers for the next line of deletions */
  uint64_t last_serial;
} ProofLog;

typedef enum RestartPolicy {
  RESTART_LUBY,
  RESTART_GLUE,
  RESTART_ALTERNATING
} RestartPolicy;

typedef struct Parameters {
  uint64_t restart_interval;
  uint64_t restart_policy;
  uint64_t reduce_interval;
  uint64_t compact_percent;
  uint64_t repair_conflicts;
} Parameters;

/* A variable whose reason a walk through the implication graph is reading. */
typedef struct Visit {
  Lit lit;
  uint32_t next;
} Visit;

struct ap_solver {
  Region *region;

  /* The assignment. */
  int8_t *values; /* by literal: 1, -1, or 0 if open */
  Assignment *assignments;
  Lit *trail;
  uint32_t trail_size;
  uint32_t propagated;
  uint32_t justified; /* the level-0 literals before this place have their unit clauses */
  Words levels;       /* the trail's size before each decision */
  Lits assumptions;   /* assumption i is level i + 1, even if it was true already */
  uint32_t variable_count;
  uint32_t variable_capacity;

  /* The clauses. */
  Watches *watches; /* by literal: the clauses to visit when it becomes false */
  WatchPool pool;
  Words arena;
  size_t garbage; /* words in the arena */
  uint32_t clause_count;
  VECTOR(Lemma) lemmas;
  uint32_t free_lemmas;
  uint32_t contradiction; /* the slot of the empty clause, if that was derived */
  VECTOR(Mark) marks;
  VECTOR(Attachment) attached; /* the original clauses that were stored below marks */
  Dormant dormant;
  ProofLog log;

  /* The search. */
  KeptModel model;
  bool plain; /* deciding by scores and phases, and not by repair */
  Scores scores;
  uint8_t *phases; /* by variable: the sign of its last value */
  Restarts restarts;
  uint64_t last_reduction;
  uint64_t reductions;
  float lemma_increment;
  Parameters parameters;

  /* The last answer. */
  ap_status verdict; /* AP_OK if there is none */
  Ints failed;
  Sizes core;
  Sizes core_numbers; /* from 1, for the public call */
  const ap_proof *proof;
  Region *proof_region;

  /* Scratch space. `seen` is all zeros between uses. */
  Premise conflict;
  Lit conflict_pair[2];
  uint8_t *seen; /* by variable */
  Words touched; /* the variables with a flag in `seen` */
  Lits clause;
  Ints exported;
  VECTOR(Visit) visits;
  VECTOR(Link) chain;
  Lits leaves;
  Words level_stamps;
  uint32_t stamp;
  Words slots;

  /* The outside. */
  uint64_t counters[COUNTER_COUNT];
  uint64_t reported[COUNTER_COUNT];
  uint64_t next_poll;
  bool broken; /* by a failure halfway through a public call */
  int (*terminate)(void *);
  void *terminate_data;
  void (*on_learned)(void *, int32_t *);
  void *learned_data;
  uint32_t longest_exported;
};

static inline bool is_true(const Solver *solver, Lit lit) {
  return solver->values[lit] > 0;
}

static inline bool is_false(const Solver *solver, Lit lit) {
  return solver->values[lit] < 0;
}

static inline bool is_open(const Solver *solver, Lit lit) {
  return solver->values[lit] == 0;
}

static inline uint32_t current_level(const Solver *solver) {
  return (uint32_t)solver->levels.count;
}

static inline uint32_t level_of(const Solver *solver, Lit lit) {
  return solver->assignments[var_of(lit)].level;
}

static inline bool is_decision(const Solver *solver, Lit lit) {
  return solver->assignments[var_of(lit)].reason.tag == NO_REASON.tag;
}

static inline Clause *clause_at(const Solver *solver, ClauseRef ref) {
  return (Clause *)(solver->arena.items + ref);
}

static inline Lemma *lemma_at(const Solver *solver, uint32_t slot) {
  return &solver->lemmas.items[slot];
}

static inline bool is_logging(const Solver *solver) {
  return solver->log.traced || solver->log.streamed;
}

/* Whether anybody needs to know what a lemma was derived from: a proof, or a later undo. */
static inline bool is_tracking(const Solver *solver) {
  return is_logging(solver) || solver->marks.count > 0;
}

/* The clause that implied an assigned variable. It may leave out the variable's own literal. */
static inline Premise reason_of(const Solver *solver, Lit lit) {
  const Watch *reason = &solver->assignments[var_of(lit)].reason;
  if (watch_is_short(*reason))
    return (Premise){&reason->blocker, reason->blocker != NO_LIT, watch_id(*reason)};
  const Clause *clause = clause_at(solver, watch_ref(*reason));
  return (Premise){clause->lits, clause->size, clause->id};
}

/* A flag that tells a literal from its negation. */
static inline uint8_t sign_flag(Lit lit) {
  return (uint8_t)(1 + (lit & 1));
}

static inline void set_flag(Solver *solver, Lit lit, uint8_t flag) {
  /* `touched` has room for all variables. */
  if (!solver->seen[var_of(lit)])
    solver->touched.items[solver->touched.count++] = var_of(lit);
  solver->seen[var_of(lit)] = flag;
}

static inline void clear_flags(Solver *solver) {
  for (size_t i = 0; i < solver->touched.count; i++)
    solver->seen[solver->touched.items[i]] = 0;
  solver->touched.count = 0;
}

/* Every call that changes the solver starts with this. */
static inline void forget_answer(Solver *solver) {
  solver->verdict = AP_OK;
  if (!solver->proof_region)
    return;
  region_free(solver->proof_region);
  solver->proof_region = NULL;
  solver->proof = NULL;
}

/* Builds a solver that owns `region`. */
Solver *solver_in(Region *region);

/* Adds what was counted since the last call to the context's counters. */
void report_counters(Solver *solver);

#endif
