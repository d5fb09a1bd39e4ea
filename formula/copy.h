/* Formulas of one store in another, with other formulas in place of their variables. */
#ifndef FORMULA_COPY_H
#define FORMULA_COPY_H

#include "formula/store.h"

typedef struct Copying {
  FormulaStore *source;
  FormulaStore *target;
  Formula *variables; /* the target's for each of the source, with the constant at 0 */
  Memo copies;        /* Clear it after a change to `variables`. */
} Copying;

Formula formula_copy(Copying *copying, Formula formula);

#endif
