/* Writing formulas in the rule syntax, so that they parse back. */
#ifndef FORMULA_PRINT_H
#define FORMULA_PRINT_H

#include "base/output.h"
#include "formula/store.h"

/* Text repeats what a formula shares, so it can be exponentially longer. Past this many names,
 * printing fails with AP_ERROR_INPUT. */
enum {
  FORMULA_MAX_PRINTED_NAMES = 20000000
};

/* A variable's name without quotes, or NULL if it goes by its number. */
typedef const char *(*NameOf)(const void *data, int variable);

void formula_print(Output *output, const FormulaStore *store, Formula formula, NameOf name_of,
                   const void *data);

#endif
