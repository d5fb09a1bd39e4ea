/* Resolution proofs: a list of steps that ends in the empty clause. */
#ifndef AUTOPROVE_PROOF_H
#define AUTOPROVE_PROOF_H

#include <autoprove/status.h>

#include <stdio.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Owned by the solver or the finding that it came from. */
typedef struct ap_proof ap_proof;

typedef enum ap_origin {
  AP_ORIGIN_CLAUSE,     /* From a solver: `source` is the clause's number, from 1. */
  AP_ORIGIN_RULE,       /* From an analysis: the clause follows from the rule of index `source`. */
  AP_ORIGIN_GIVEN,      /* From an analysis: a type's value, or a part of what was assumed. */
  AP_ORIGIN_ASSUMPTION, /* The literal that is being refuted, or one of them. */
  AP_ORIGIN_RESOLUTION  /* Derived from earlier steps. */
} ap_origin;

/* Later releases may append fields. */
typedef struct ap_step {
  ap_origin origin;
  size_t source;
  const int *literals;
  size_t literal_count;
  /* Indices of earlier steps. Start with premises[0], and resolve it with each later premises[i]
   * on pivots[i], a literal of that premise. pivots[0] is 0. The result is this step's clause. */
  const size_t *premises;
  const int *pivots;
  size_t premise_count;
} ap_step;

typedef enum ap_proof_format {
  AP_PROOF_LRAT, /* text, with unit propagation hints only */
  AP_PROOF_DRAT, /* text */
  AP_PROOF_TRACE /* a line a step: "ID LITERALS 0 PREMISES 0 PIVOTS 0" */
} ap_proof_format;

AP_API size_t ap_proof_length(const ap_proof *proof);

/* NULL past the end. */
AP_API const ap_step *ap_proof_step(const ap_proof *proof, size_t index);

#ifdef __cplusplus
}
#endif
#endif
