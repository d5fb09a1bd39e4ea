/* A solver for a list of clauses. */
#ifndef COMPILE_LOAD_H
#define COMPILE_LOAD_H

#include "cnf/cnf.h"
#include "solver/solver.h"

static inline Solver *solver_of_cnf(Region *region, const Cnf *cnf) {
  Solver *solver = solver_new(region);
  solver_declare(solver, MAX(cnf->variable_count, 1));
  solver_add_list(solver, cnf->literals.items, cnf->ends.items, 0, cnf_count(cnf));
  return solver;
}

#endif
