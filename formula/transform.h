/* Formulas made from formulas, in one visit of each shared node. */
#ifndef FORMULA_TRANSFORM_H
#define FORMULA_TRANSFORM_H

#include "formula/store.h"

/* Notes in a memo what a literal is to become. Returns false if its variable is to become something
 * else already. */
bool substitution_add(Memo *substitution, int literal, Formula replacement);

/* Notes that these literals are to become true. Opposite literals are AP_ERROR_USAGE. */
void substitution_assign(Memo *substitution, const int *literals, size_t count);

/* Makes all replacements at once. The memo then also holds what became of each node, so further
 * formulas may use it, but it takes no further replacements. */
Formula formula_substitute(FormulaStore *store, Memo *substitution, Formula formula);

/* What is left where the literals hold. They must not contradict one another. */
Formula formula_restrict(FormulaStore *store, Formula formula, const int *literals, size_t count);

/* An equivalent formula of `&`, `|` and literals. Sums are written out. */
Formula formula_nnf(FormulaStore *store, Formula formula);

#endif
