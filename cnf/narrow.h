/* Splitting long clauses, for tools that take only short ones. */
#ifndef CNF_NARROW_H
#define CNF_NARROW_H

#include "cnf/cnf.h"

/* Adds the clause as clauses of at most `width` literals, which must be 3 or more. Each helper is a
 * function of the clause's literals, so the model count stays. Helpers come after the Cnf's
 * variable count, which must cover all other variables beforehand. */
void cnf_add_narrow(Region *region, Cnf *cnf, Literals clause, size_t width);

#endif
