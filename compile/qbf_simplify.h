/* Making a quantified formula smaller, and its quantifiers fewer, before it is decided. */
#ifndef COMPILE_QBF_SIMPLIFY_H
#define COMPILE_QBF_SIMPLIFY_H

#include "cnf/qbf.h"

/* The result is true for the same values of the outer variables, which keep their numbers. */
Qbf qbf_simplify(Region *region, const Qbf *qbf);

#endif
