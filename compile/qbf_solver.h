/* Deciding quantified Boolean formulas. */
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

/* From now on, the outer variables' player may not choose all of these literals together. */
void qbf_exclude(QbfSolver *solver, Literals term);

#endif
