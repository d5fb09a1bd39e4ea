/* The binary clauses as groups of variables in which every two share a clause. A family of n
 * options has n * n / 2 clauses, and is one group. */
#ifndef COMPILE_CLIQUES_H
#define COMPILE_CLIQUES_H

#include "cnf/cnf.h"

/* A "clause" of positive literals for each group. Each binary clause lies within some group. */
Cnf cover_pairs_by_cliques(Region *region, const Cnf *cnf);

#endif
