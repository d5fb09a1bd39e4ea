/* False-optional features: not mandatory and not dead, yet chosen whenever their parent is. */
#ifndef ANALYSIS_CHECK_FALSE_OPTIONAL_H
#define ANALYSIS_CHECK_FALSE_OPTIONAL_H

#include "analysis/explain.h"

typedef struct FalseOptional {
  int feature;
  Explanation explanation;
} FalseOptional;

typedef VECTOR(FalseOptional) FalseOptionals;

/* Appends those among the options, in their order. The type must have an order, and the options'
 * freedoms must be settled. Wherever it is stopped, what it has appended is right. */
void false_optionals_find(Prover *prover, const Ints *options, const uint8_t *freedoms,
                          FalseOptionals *found);

void false_optionals_explain(Prover *prover, FalseOptionals *found);

#endif
