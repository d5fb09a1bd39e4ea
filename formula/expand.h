/* An `<=>` or a sum, negated or not, as an equivalent formula of simpler operators over the same
 * operands. */
#ifndef FORMULA_EXPAND_H
#define FORMULA_EXPAND_H

#include "formula/store.h"

Formula formula_iff_as_clauses(FormulaStore *store, Formula formula);

/* Excludes each minimal set of operands that breaks a bound. Returns AP_NO_FORMULA if a bound has
 * more than `limit` operands in its sets. */
Formula formula_sum_as_clauses(FormulaStore *store, Formula formula, size_t limit);

/* A tree of binary adders and a comparison. Its size is linear in the digits of the weights. */
Formula formula_sum_as_adders(FormulaStore *store, Formula formula);

#endif
