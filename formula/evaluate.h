/* Questions that only read a formula. Each visits a shared node once, through the caller's memo.
 * Calls with the same assignment may share a memo. For another one, clear it. */
#ifndef FORMULA_EVALUATE_H
#define FORMULA_EVALUATE_H

#include "formula/store.h"

typedef bool (*ValueOf)(const void *data, int variable);

bool formula_evaluate(const FormulaStore *store, Memo *memo, Formula formula, ValueOf value_of,
                      const void *data);

/* 64 assignments at once: bit i of columns[v] is the value of variable v in assignment i. */
uint64_t formula_evaluate_bits(const FormulaStore *store, Memo *memo, Formula formula,
                               const uint64_t *columns);

/* Appends the variables that `seen` has not met yet, in the order written. The vector grows in the
 * memo's region. */
void formula_variables(const FormulaStore *store, Memo *seen, Formula formula, Ints *variables);

#endif
