/* A proof as a list of steps, apart from the solver that found it. */
#ifndef SOLVER_PROOF_H
#define SOLVER_PROOF_H

#include "base/vector.h"

#include <autoprove/proof.h>

/* In a solver's proof, an assumption's `source` is its place among the assumptions, from 0. */
struct ap_proof {
  VECTOR(ap_step) steps;
};

/* Numbers the assumptions after the clauses, and the derived steps after the assumptions. */
void proof_write(Region *region, const ap_proof *proof, size_t clause_count,
                 size_t assumption_count, FILE *file, ap_proof_format format);

#endif
