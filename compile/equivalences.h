/* Literals that binary clauses make equivalent. */
#ifndef COMPILE_EQUIVALENCES_H
#define COMPILE_EQUIVALENCES_H

#include "cnf/cnf.h"

/* For each variable, an equivalent literal that its whole class shares up to the sign. That is one
 * of a kept variable, if the class has any. The clauses must be satisfiable. `kept` may be NULL. */
int *find_representatives(Region *region, const Cnf *cnf, const bool *kept);

#endif
