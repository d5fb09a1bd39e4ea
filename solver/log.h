/* The proof log: kept in memory when traced, or written at once when streamed. */
#ifndef SOLVER_LOG_H
#define SOLVER_LOG_H

#include "solver/state.h"

/* Records the clause that is about to get the next index. */
void log_original(Solver *solver, const int *literals, size_t count);

/* Records that a new lemma follows from `chain`. */
void log_derivation(Solver *solver, Lemma *lemma, const Lit *lits, uint32_t size);

/* Tells the stream that a long lemma is gone. */
void log_deletion(Solver *solver, const Lemma *lemma);

/* Forgets the original clauses that an undo has removed. */
void log_cut(Solver *solver);

/* Appends to `slots` the lemmas that those in it rest on, and sets `reached` in all of them. */
void log_reach(Solver *solver);

static inline const Lit *derivation_lits(const Derivation *derivation) {
  return (const Lit *)(derivation->links + derivation->length);
}

#endif
