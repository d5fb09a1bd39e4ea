/* A static order of the variables in which a binary decision diagram of the clauses stays small. */
#ifndef COMPILE_BDD_ORDER_H
#define COMPILE_BDD_ORDER_H

#include "cnf/cnf.h"

/* All variables, the topmost first. */
Ints bdd_order(Region *region, const Cnf *cnf);

#endif
