/* The totalizer (Bailleux and Boufkhad 2003), cut off at a cap and generalised for weights. */
#ifndef CNF_TOTALIZER_H
#define CNF_TOTALIZER_H

#include "cnf/encoding.h"

/* What to count: the weights of a sum's operands that have `value`, up to `cap`. */
typedef struct Tally {
  const Node *node;
  bool value;
  int64_t cap;
  bool upward;   /* a sum that reaches a threshold makes its literal true */
  bool downward; /* a sum that stays below makes it false */
} Tally;

/* Gives a threshold for each sum above 0 that can occur, in ascending order. Its clauses exclude no
 * assignment, so they need no escape. Returns false, without them, if they would be too many. */
bool totalizer_build(Encoder *encoder, const Tally *tally, Thresholds *thresholds);

/* The literal for "the sum is at least `value`", which must be between 1 and the cap. */
int totalizer_at_least(const Thresholds *thresholds, int64_t value);

#endif
