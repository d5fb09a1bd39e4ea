/* Clauses and compiled forms on one row of a truth table, whose bit v - 1 is variable v. */
#ifndef TESTS_SUPPORT_ROWS_H
#define TESTS_SUPPORT_ROWS_H

#include "cnf/cnf.h"
#include "compile/dnnf.h"

bool row_has(uint32_t row, int literal);
bool row_satisfies(const Cnf *cnf, uint32_t row);

/* Also checks that at most one part of each `or` holds. `values` has room for each node. */
bool dnnf_holds(const Dnnf *dnnf, uint32_t row, bool *values);

void expect_decomposable(Region *region, const Dnnf *dnnf, uint32_t kept_bits);

#endif
