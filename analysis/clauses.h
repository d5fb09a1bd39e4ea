/* Moving lists of clauses: into a solver, or onto the end of another list. */
#ifndef ANALYSIS_CLAUSES_H
#define ANALYSIS_CLAUSES_H

#include "cnf/cnf.h"
#include "solver/solver.h"

/* Gives a solver the list's variables, and its clauses from `first` up to `end`. */
void clauses_load_range(Solver *solver, const Cnf *cnf, size_t first, size_t end);

/* The same for all clauses. */
static inline void clauses_load(Solver *solver, const Cnf *cnf) {
  clauses_load_range(solver, cnf, 0, cnf_count(cnf));
}

/* The same, and then empties the list. This keeps a solver up to date with an encoder. */
static inline void clauses_hand_over(Solver *solver, Cnf *cnf) {
  clauses_load(solver, cnf);
  cnf_truncate(cnf, 0);
}

/* A list of its own, over the same variables. */
Cnf clauses_copy(Region *region, const Cnf *cnf);

/* Appends the source's clauses, with `shift` added to each variable from `first_moved` on. */
void clauses_append_shifted(Region *region, Cnf *target, const Cnf *source, int first_moved,
                            int shift);

static inline void clauses_append(Region *region, Cnf *target, const Cnf *source) {
  clauses_append_shifted(region, target, source, 1, 0);
}

/* The clause with one more literal, which switches it off where it is true. The result lies in
 * `room`, whose content it replaces. */
static inline Literals clause_or(Region *region, Ints *room, Literals clause, int literal) {
  room->count = 0;
  APPEND(region, room, clause.items, clause.count);
  PUSH(region, room, literal);
  return LITERALS_OF(room);
}

#endif
