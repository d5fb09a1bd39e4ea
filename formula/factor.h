/* A disjunction as products of factors, and back with the common factors pulled out. */
#ifndef FORMULA_FACTOR_H
#define FORMULA_FACTOR_H

#include "formula/store.h"

/* Each product is a conjunction of different factors, which may be any formulas. */
typedef VECTOR(Formulas) Products;

/* Appends the parts of nested junctions of this kind, NODE_AND or NODE_OR, each once and in the
 * order written. Any other formula is its own one part. Works in the region of `seen`, which it
 * clears first. */
void formula_flatten(const FormulaStore *store, Memo *seen, NodeKind kind, Formula formula,
                     Formulas *parts);

/* The disjunction of the products, in which `a & b | a & c` has become `a & (b | c)`. Uses the
 * products up, and works in `region`. */
Formula formula_factored(Region *region, FormulaStore *store, Products *products);

#endif
