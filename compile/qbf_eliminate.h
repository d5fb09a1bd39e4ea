/* Eliminating all quantifiers of a formula with free variables. */
#ifndef COMPILE_QBF_ELIMINATE_H
#define COMPILE_QBF_ELIMINATE_H

#include "cnf/qbf.h"

/* Both formulas have the same existential outer variables, and for all values of those one is the
 * other's negation. Returns terms over these variables, of which one holds exactly where `qbf` is
 * true. No term can lose a literal, and none can be left out. */
Cnf qbf_eliminate(Region *region, const Qbf *qbf, const Qbf *negation);

#endif
