/* What the files of the encoder share.
 *
 * The encoder keeps a stack of literals, the escape. Each clause of the formula at hand starts with
 * it, so it encodes "the escape or the formula". A guard, a helper's definition and a step of
 * distribution are all just literals on that stack. */
#ifndef CNF_ENCODING_H
#define CNF_ENCODING_H

#include "cnf/encoder.h"
#include "formula/distribute.h"

/* One output of a totalizer: the literal for "the sum is at least `value`". */
typedef struct Threshold {
  int64_t value;
  int literal;
} Threshold;

typedef VECTOR(Threshold) Thresholds;

struct Encoder {
  Region *region;
  FormulaStore *store;
  Cnf *cnf;
  ap_cnf_mode mode;

  Ints escape;
  size_t escape_start; /* the literals below it are replaced by a helper for now */
  Formulas parts;      /* a stack of disjuncts that need more than one clause */
  Formulas undefined;  /* those whose literals do not imply them yet */

  Memo literals; /* for a formula, the helper whose literal implies it */
  Memo inlined;  /* the formulas that this call has written out in place */

  /* The last totalizer with both directions, which serves a sum and its negation. */
  Formula counted;
  Thresholds thresholds;

  Distributor distributor;
  Ints clause; /* in the making */
  Memo signs;  /* of its variables */
};

static inline bool encoding_is_automatic(const Encoder *encoder) {
  return encoder->mode == AP_CNF_AUTO || encoder->mode == AP_CNF_AUTO_DEFINED;
}

/* Adds the clause of the escape and these literals, unless it is a tautology. */
void encoding_add(Encoder *encoder, const int *literals, size_t count);

static inline int encoding_new_helper(Encoder *encoder) {
  return cnf_new_variable(encoder->region, encoder->cnf);
}

/* A literal that implies the formula, once the public call that is running returns. */
int encoding_literal(Encoder *encoder, Formula formula);

/* Replaces a long escape by one helper, before it would be repeated in many clauses. The caller of
 * the running encoding step puts the escape back. */
void encoding_shorten_escape(Encoder *encoder, size_t clause_count);

/* Adds the formula's distributed clauses, or fails if they are too many. */
void encoding_distribute(Encoder *encoder, Formula formula);

/* In the automatic modes, adds the formula's distributed clauses if they are few. */
bool encoding_try_distributing(Encoder *encoder, Formula formula);

/* Encodes a sum, negated or not. Returns false if it needs adders. */
bool encoding_try_sum(Encoder *encoder, Formula formula);

#endif
