/* The negation of quantified clauses that encode a circuit. */
#ifndef COMPILE_QBF_NEGATE_H
#define COMPILE_QBF_NEGATE_H

#include "cnf/qbf.h"

/* As qbf_solver_new takes it. NULL if no gate was found, since it would then be of no use. */
const Qbf *qbf_negate(Region *region, const Qbf *qbf);

#endif
