/* Compiled forms on one row of a truth table, whose bit v - 1 is variable v. */
#ifndef TESTS_SUPPORT_ROWS_H
#define TESTS_SUPPORT_ROWS_H

#include "compile/dnnf.h"
#include "tests/support/oracle.h"

/* Also checks that at most one part of each `or` holds. `values` has room for each node. */
bool dnnf_holds(const Dnnf *dnnf, uint32_t row, bool *values);

void expect_decomposable(Region *region, const Dnnf *dnnf, uint32_t kept_bits);

#endif
