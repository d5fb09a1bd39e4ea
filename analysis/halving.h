/* Visits each item of a list with a solver that holds the clauses of all other items.
 *
 * The list is halved again and again, and each half lies below a mark while the other is visited.
 * So n items take n log n additions, where a solver for each would take n * n. Undo takes back what
 * was learned from a half, and what was learned from the items that stay serves the next visit. */
#ifndef ANALYSIS_HALVING_H
#define ANALYSIS_HALVING_H

#include "solver/solver.h"

typedef struct Halving {
  Solver *solver;
  bool from_the_end; /* of the list; otherwise the visits start at place 0 */

  /* Adds the items from `first` up to `end` to the solver, as the visits so far have left them. */
  void (*add)(void *data, size_t first, size_t end);

  /* Returning false ends the visits, and leaves marks open in the solver. */
  bool (*visit)(void *data, size_t place);

  void *data;
} Halving;

/* Returns whether all visits returned true. The only item of a list of one gets no mark. */
bool halving_run(const Halving *halving, size_t count);

#endif
