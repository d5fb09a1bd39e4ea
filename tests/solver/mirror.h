/* A solver beside a plain copy of what it should hold. Every answer is checked against the copy. */
#ifndef TESTS_SOLVER_MIRROR_H
#define TESTS_SOLVER_MIRROR_H

#include "tests/support/oracle.h"
#include "tests/support/test.h"

#include <autoprove/solver.h>

typedef struct Mirror {
  Region *region;
  ap_solver *solver;
  bool traced;
  Cnf cnf;
  Sizes marked_clauses;
  Ints marked_variables;
} Mirror;

/* The solver has the region's context, and is freed with the region. */
Mirror *mirror_new(Region *region, bool traced);

void mirror_set(Mirror *mirror, const char *parameter, uint64_t value);

/* Makes restarts, deletions and compactions as frequent as can be. */
void mirror_use_tiny_intervals(Mirror *mirror);

void mirror_add(Mirror *mirror, const int *literals, size_t count);
void mirror_add_all(Mirror *mirror, const Cnf *cnf);

/* Gives a new solver its first clauses, of which the long ones lie dormant. */
void mirror_borrow(Mirror *mirror, const Cnf *cnf);

void mirror_mark(Mirror *mirror);
void mirror_undo(Mirror *mirror);

/* Solves, and checks the evidence: the model, or the failed assumptions, the core and the proof in
 * every form. With few variables, brute force confirms each refutation too. */
ap_status mirror_solve(Mirror *mirror, const int *assumptions, size_t count);

uint64_t mirror_counter(const Mirror *mirror, const char *name);

#endif
