/* Dormant clauses: long clauses that stay in the caller's list, and that nothing watches.
 *
 * Most clauses of a product never take part in a conflict. For those it is enough to know that the
 * kept model satisfies them, which their supports see to. A clause is woken, that is copied and
 * watched, once the search finds it broken. */
#ifndef SOLVER_DORMANT_H
#define SOLVER_DORMANT_H

#include "solver/state.h"

/* In a list of supports, a dormant clause is its index with this bit. */
#define DORMANT_BIT ((ClauseRef)1 << 31)

/* The link of a borrowed clause that is not dormant. */
#define AWAKE UINT32_MAX

static inline const int *dormant_begin(const Dormant *dormant, uint32_t index) {
  return dormant->literals + (index ? dormant->ends[index - 1] : 0);
}

static inline const int *dormant_end(const Dormant *dormant, uint32_t index) {
  return dormant->literals + dormant->ends[index];
}

static inline bool is_dormant(const Solver *solver, ClauseId id) {
  const Dormant *dormant = &solver->dormant;
  return !id_is_lemma(id) && id_index(id) < dormant->count && dormant->links[id_index(id)] != AWAKE;
}

/* The clause without repeats, in the solver's `clause`. Its size is 0 if it is a tautology. */
Premise dormant_read(Solver *solver, uint32_t index);

/* Wakes the clause that model_broken_clause has just found. This may backtrack and assign. */
void dormant_wake(Solver *solver, ClauseId id);

/* For the plain search, which knows only the clauses that are watched. Returns to level 0. */
void dormant_wake_all(Solver *solver);

#endif
