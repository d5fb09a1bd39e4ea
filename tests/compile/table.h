/* The truth table of a projection, by brute force, and compiled forms against it. */
#ifndef TESTS_COMPILE_TABLE_H
#define TESTS_COMPILE_TABLE_H

#include "compile/dnnf.h"
#include "tests/support/oracle.h"

typedef struct ProjectedTable {
  uint32_t row_count;
  uint32_t kept_bits;
  bool kept[FEW_VARIABLES + 1]; /* the same by variable */
  bool *extends;                /* by row, of which only the kept bits may be set */
  uint32_t model_count;
} ProjectedTable;

/* Keeps all variables in half of the cases, and else a random set of them. */
ProjectedTable random_projection(Region *region, Random *random, const Cnf *cnf);

static inline bool projection_holds(const ProjectedTable *table, uint32_t row) {
  return table->extends[row & table->kept_bits];
}

/* The form must be a deterministic DNNF of the table, over its kept variables. */
void expect_form_of(Region *region, const ProjectedTable *table, const Dnnf *dnnf);

#endif
