/* Lemmas: the derived clauses, each with the deepest mark that it depends on. */
#ifndef SOLVER_LEMMAS_H
#define SOLVER_LEMMAS_H

#include "solver/state.h"

/* Records the clause that resolving `start` with reasons gives, and returns its slot. The trail
 * must still be the one that falsifies it. The lemma starts as a fact, which nothing watches. */
uint32_t lemma_derive(Solver *solver, Premise start, const Lit *lits, uint32_t size);

/* Watches the first two literals of a new lemma. */
void lemma_attach(Solver *solver, uint32_t slot, const Lit *lits, uint32_t size);

/* Derives a unit clause, and returns it as a reason. */
Watch derive_fact(Solver *solver, Premise start, Lit lit);

/* Derives the empty clause from one that is false at level 0. */
void derive_contradiction(Solver *solver, Premise conflict);

/* Takes a lemma out of the search. The log keeps it while other lemmas rest on it. Follow a series
 * of these with sweep_detached. */
void lemma_delete(Solver *solver, uint32_t slot);

/* The same for a lemma on which nothing rests that stays. */
void lemma_erase(Solver *solver, uint32_t slot);

/* The number of marks that were open when the clause, or the newest that it rests on, came. */
uint32_t depth_of(const Solver *solver, ClauseId id);

#endif
