/* Building formulas. Constants, repeats and opposites among the operands are simplified away, and
 * the rest keep their order. A formula beyond a limit fails with AP_ERROR_INPUT. */
#ifndef FORMULA_BUILD_H
#define FORMULA_BUILD_H

#include "formula/store.h"

/* `kind` is NODE_AND or NODE_OR. */
Formula formula_junction(FormulaStore *store, NodeKind kind, const Formula *operands, size_t count);

Formula formula_and(FormulaStore *store, Formula left, Formula right);
Formula formula_or(FormulaStore *store, Formula left, Formula right);
Formula formula_implies(FormulaStore *store, Formula premise, Formula conclusion);
Formula formula_iff(FormulaStore *store, Formula left, Formula right);

/* The comparison and the bound with which formula_pop_sum would build this sum again. */
ap_comparison sum_comparison(const Sum *sum);
int64_t sum_bound(const Sum *sum);

/* To gather operands while further formulas are built: note the count of the store's `stack` or
 * `term_stack`, push, and then pop from that count. */
static inline void formula_push(FormulaStore *store, Formula operand) {
  PUSH(store->region, &store->stack, operand);
}

static inline void formula_push_term(FormulaStore *store, Formula operand, int64_t weight) {
  PUSH(store->region, &store->term_stack, (Term){operand, weight});
}

Formula formula_pop_junction(FormulaStore *store, NodeKind kind, size_t start);

/* Weights may be negative or 0, and operands may repeat. */
Formula formula_pop_sum(FormulaStore *store, size_t start, ap_comparison comparison, int64_t bound);

/* Builds a node's operator again over the operands on the stack, one for each of its own. The node
 * may be of another store. */
Formula formula_pop_like(FormulaStore *store, const Node *node);

#endif
