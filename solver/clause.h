/* Literals, clause IDs, clauses in the arena, and watches. */
#ifndef SOLVER_CLAUSE_H
#define SOLVER_CLAUSE_H

#include "base/vector.h"

#include <stdlib.h>

/* Variable v is the literals 2v and, negated, 2v + 1. There is no variable 0. */
typedef uint32_t Var;
typedef uint32_t Lit;
typedef VECTOR(Lit) Lits;
#define NO_LIT ((Lit)0)

static inline Lit lit_from_int(int literal) {
  return 2 * (Lit)abs(literal) + (literal < 0);
}

static inline Var var_of(Lit lit) {
  return lit >> 1;
}

static inline Lit positive(Var var) {
  return 2 * var;
}

static inline Lit negation(Lit lit) {
  return lit ^ 1;
}

static inline int lit_to_int(Lit lit) {
  return lit & 1 ? -(int)var_of(lit) : (int)var_of(lit);
}

/* Names an original clause by its index, or a lemma (a derived clause) by its slot. */
typedef uint32_t ClauseId;
enum {
  MOST_CLAUSES = (1 << 30) - 1
};

static inline ClauseId original_id(uint32_t index) {
  return 2 * index;
}

static inline ClauseId lemma_id(uint32_t slot) {
  return 2 * slot + 1;
}

static inline bool id_is_lemma(ClauseId id) {
  return id & 1;
}

static inline uint32_t id_index(ClauseId id) {
  return id >> 1;
}

/* Slot 0 holds no lemma. Its ID stands for a fact that no undo can take back and no proof needs. */
#define NO_LEMMA ((uint32_t)0)
#define PERMANENT_ID lemma_id(NO_LEMMA)

/* The place of a clause in the arena, in words. No clause lies at 0. */
typedef uint32_t ClauseRef;
#define NO_CLAUSE ((ClauseRef)0)

/* A clause of three or more literals. It watches the first two. */
typedef struct Clause {
  uint32_t size : 31;
  uint32_t garbage : 1;
  ClauseId id;
  ClauseRef link; /* the next clause with the same support; during compaction, the new place */
  Lit lits[];
} Clause;

enum {
  HEADER_WORDS = sizeof(Clause) / sizeof(uint32_t)
};

/* An entry in a literal's watch list, and also the reason of an assignment. A binary clause exists
 * only as two of these: its other literal is the blocker. A unit reason has no blocker. */
typedef struct Watch {
  Lit blocker;  /* a literal of the clause; while it is true, the clause needs no visit */
  uint32_t tag; /* twice a ClauseRef, or twice a ClauseId plus 1 */
} Watch;

#define NO_REASON ((Watch){NO_LIT, 0})

static inline Watch long_watch(Lit blocker, ClauseRef ref) {
  return (Watch){blocker, 2 * ref};
}

static inline Watch short_watch(Lit other, ClauseId id) {
  return (Watch){other, 2 * id + 1};
}

static inline bool watch_is_short(Watch watch) {
  return watch.tag & 1;
}

static inline ClauseRef watch_ref(Watch watch) {
  return watch.tag >> 1;
}

static inline ClauseId watch_id(Watch watch) {
  return watch.tag >> 1;
}

/* A clause as seen from one of its literals. */
typedef struct Attachment {
  Lit first;
  Watch watch;
} Attachment;

typedef struct Watches {
  Watch *items;
  uint32_t count;
  uint32_t capacity;
} Watches;

/* Any clause as conflict analysis reads it. */
typedef struct Premise {
  const Lit *lits;
  uint32_t size;
  ClauseId id;
} Premise;

#endif
