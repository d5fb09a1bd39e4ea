/* Existential elimination by substituting and simplifying (Zengler, Algorithm 2.8). It needs no
 * normal form, so the result resembles what was written. Each variable can double the size. */
#ifndef FORMULA_ELIMINATE_H
#define FORMULA_ELIMINATE_H

#include "formula/store.h"

/* A formula without the variables that is true wherever some values of them make `formula` true.
 * Returns AP_NO_FORMULA once the nodes that it has added have more than `limit` operands in all, or
 * if the result might be too deep. */
Formula formula_eliminate(FormulaStore *store, Formula formula, const int *variables, size_t count,
                          size_t limit);

#endif
