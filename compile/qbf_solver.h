/* Deciding quantified Boolean formulas, and eliminating their quantifiers. */
#ifndef COMPILE_QBF_SOLVER_H
#define COMPILE_QBF_SOLVER_H

#include "cnf/qbf.h"

typedef struct QbfSolver QbfSolver;

/* `negation` may be NULL. It has the same outer variables, and for all their values the opposite
 * truth. The arrays of both must outlive the solver. */
QbfSolver *qbf_solver_new(Region *region, const Qbf *qbf, const Qbf *negation);

/* Whether the formula is true with these literals of outer variables. What is learned stays. */
bool qbf_is_true(QbfSolver *solver, Literals fixed);

/* After that: a literal for each outer variable, with which their player wins, or none if it lost.
 * Valid until the next call. */
Literals qbf_winning_values(const QbfSolver *solver);

/* Both formulas have the same existential outer variables, and for all values of those one is the
 * other's negation. Returns terms over these variables, of which one holds exactly where `qbf` is
 * true. No term can lose a literal, and none can be left out. */
Cnf qbf_eliminate(Region *region, const Qbf *qbf, const Qbf *negation);

#endif
