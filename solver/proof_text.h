/* The lines of LRAT, DRAT and trace files. */
#ifndef SOLVER_PROOF_TEXT_H
#define SOLVER_PROOF_TEXT_H

#include "base/output.h"

#include <autoprove/proof.h>

/* A clause with its premises in the order of resolution. A given clause has none. */
typedef struct ProofLine {
  uint64_t number;
  const int *literals;
  size_t size;
  const uint64_t *premises;
  const int *pivots; /* one for each premise; the first is not used */
  size_t premise_count;
} ProofLine;

/* Only a trace repeats the given clauses. */
void proof_write_line(Output *output, ap_proof_format format, const ProofLine *line);

/* LRAT deletes by number, and DRAT by content. */
void proof_write_deletions(Output *output, uint64_t last_number, const uint64_t *numbers,
                           size_t count);
void proof_write_deleted_clause(Output *output, const int *literals, size_t size);

#endif
