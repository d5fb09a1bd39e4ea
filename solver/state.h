/* The solver's state, and the small questions that all its files ask of it. Only files in this
 * folder include it. */
#ifndef SOLVER_STATE_H
#define SOLVER_STATE_H

#include "solver/clause_state.h"
#include "solver/search_state.h"
#include "solver/solver.h"

#include <assert.h>

typedef struct Assignment {
  Watch reason; /* at level 0, once justified, the unit clause */
  uint32_t level;
} Assignment;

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

  /* Scratch space. */
  Premise conflict;     /* the clause that propagation last found false */
  Lit pair[2];          /* the literals of premise_of_pair */
  uint8_t *seen;        /* by variable: a flag of flags.h */
  Words touched;        /* the variables with a flag in `seen` */
  Lits clause;          /* the one that is being added, woken or learned */
  Ints exported;        /* a lemma in the caller's numbers */
  VECTOR(Visit) visits; /* the stack of a walk through the implication graph */
  VECTOR(Link) chain;   /* what chain_collect found: the clauses */
  Lits leaves;          /* and the decisions */
  Words level_stamps;   /* by level: `stamp`, if glue_of has just met the level */
  uint32_t stamp;
  Words slots; /* the lemmas that log_reach works on */

  /* The outside. */
  uint64_t counters[COUNTER_COUNT];
  uint64_t reported[COUNTER_COUNT]; /* how much of each the context has already */
  uint64_t next_poll;               /* in ticks */
  bool broken;                      /* by a failure halfway through a public call */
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

static inline Premise premise_at(const Solver *solver, ClauseRef ref) {
  const Clause *clause = clause_at(solver, ref);
  return (Premise){clause->lits, clause->size, clause->id};
}

/* A binary clause has no place in the arena. So this one is valid until the next is asked for. */
static inline Premise premise_of_pair(Solver *solver, Attachment pair) {
  solver->pair[0] = pair.first;
  solver->pair[1] = pair.watch.blocker;
  return (Premise){solver->pair, 2, watch_id(pair.watch)};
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
  return premise_at(solver, watch_ref(*reason));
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
