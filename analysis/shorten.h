/* Making a formula shorter for a person to read, without changing its meaning. No rule of the
 * product takes part. */
#ifndef ANALYSIS_SHORTEN_H
#define ANALYSIS_SHORTEN_H

#include "formula/store.h"

/* For a formula over the variables up to this one. The result need not be the shortest. */
Formula shorten_formula(FormulaStore *store, Formula formula, int variable_count);

#endif
