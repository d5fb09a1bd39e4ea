/* Watch lists, and putting clauses on and off them. */
#ifndef SOLVER_WATCHES_H
#define SOLVER_WATCHES_H

#include "solver/state.h"

/* Moves the list to a block of at least this capacity. No other list moves. */
void watches_reserve(Solver *solver, Watches *list, uint32_t capacity);

/* Makes room for this many watches in one piece. */
void watches_prepare(Solver *solver, size_t count);

static inline void watch(Solver *solver, Lit lit, Watch entry) {
  Watches *list = &solver->watches[lit];
  if (list->count == list->capacity)
    watches_reserve(solver, list, list->count + 1);
  list->items[list->count++] = entry;
}

/* A tick stands for about one read of a cache line, which holds this many watches. */
enum {
  WATCHES_PER_TICK = 8
};

static inline uint32_t ticks_to_read(const Watches *list) {
  return 1 + list->count / WATCHES_PER_TICK;
}

/* Stores a clause of two or more literals and watches the first two. Returns the first's watch. */
Watch attach(Solver *solver, const Lit *lits, uint32_t size, ClauseId id);

/* Detaching takes two steps, so that each list is swept once. Between them, a binary clause's ID
 * has to become invalid: its lemma no longer binary, or its index not below the clause count. */
void detach(Solver *solver, Attachment attachment);
void sweep_detached(Solver *solver);

#endif
