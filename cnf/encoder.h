/* Formulas to clauses. Variable v of a formula is variable v of the Cnf, whose variable count must
 * cover them all beforehand, since helpers are the variables that come next.
 *
 * In every mode, an assignment satisfies the formula exactly if some values of the helpers extend
 * it to a model of the clauses. Where cnf_mode_keeps_count holds, only one choice does. */
#ifndef CNF_ENCODER_H
#define CNF_ENCODER_H

#include "cnf/cnf.h"
#include "formula/store.h"

typedef struct Encoder Encoder;

static inline bool cnf_mode_keeps_count(ap_cnf_mode mode) {
  return mode != AP_CNF_AUTO && mode != AP_CNF_PG;
}

/* The encoder lives in `region`, and appends to `cnf` there. It may add formulas to the store, and
 * blames a formula that is too large on the store's `place`. After a failure it is of no use. */
Encoder *encoder_new(Region *region, FormulaStore *store, Cnf *cnf, ap_cnf_mode mode);

/* Adds clauses that make the formula hold. A conjunction of literals becomes units. */
void encoder_assert(Encoder *encoder, Formula formula);

/* The same for `guard => formula`. */
void encoder_assert_if(Encoder *encoder, int guard, Formula formula);

/* A literal that implies the formula, and can be true wherever the formula is. For one that the
 * formula implies, negate the literal of the negation. A literal stands for itself. */
int encoder_implying_literal(Encoder *encoder, Formula formula);

/* A literal that is equivalent to the formula. */
int encoder_equivalent_literal(Encoder *encoder, Formula formula);

/* Formulas share helpers until this call, which takes constant time. Later clauses stand without
 * the earlier ones, so the caller may then also cut the Cnf and its variable count back. */
void encoder_forget(Encoder *encoder);

#endif
