/* Loading and copying lists of clauses. All keep the order of the clauses and of their literals. */
#include "analysis/clauses.h"

#include <stdlib.h>

void clauses_load_range(Solver *solver, const Cnf *cnf, size_t first, size_t end) {
  solver_declare(solver, cnf->variable_count);
  if (first < end)
    solver_add_list(solver, cnf->literals.items, cnf->ends.items, first, end);
}

Cnf clauses_copy(Region *region, const Cnf *cnf) {
  Cnf copy = {.variable_count = cnf->variable_count};
  APPEND(region, &copy.literals, cnf->literals.items, cnf->literals.count);
  APPEND(region, &copy.ends, cnf->ends.items, cnf->ends.count);
  return copy;
}

void clauses_append_shifted(Region *region, Cnf *target, const Cnf *source, int first_moved,
                            int shift) {
  Ints moved = {0};
  for (size_t index = 0; index < cnf_count(source); index++) {
    Literals clause = cnf_clause(source, index);
    moved.count = 0;
    for (size_t i = 0; i < clause.count; i++) {
      int variable = abs(clause.items[i]);
      if (variable >= first_moved)
        variable += shift;
      PUSH(region, &moved, clause.items[i] < 0 ? -variable : variable);
    }
    cnf_add(region, target, moved.items, moved.count);
  }
  region_release(region, moved.items);
}
