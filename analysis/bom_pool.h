/* The latest valid orders, as a column of bits for each variable. Evaluating a formula on all of
 * them costs less than one question to the solver. */
#ifndef ANALYSIS_BOM_POOL_H
#define ANALYSIS_BOM_POOL_H

#include "formula/store.h"
#include "solver/solver.h"

enum {
  POOL_WORDS = 4,
  POOL_SIZE = 64 * POOL_WORDS
};

/* A bit for each place in the pool. */
typedef struct OrderSet {
  uint64_t words[POOL_WORDS];
} OrderSet;

typedef struct OrderPool {
  int variable_count;
  size_t added;
  OrderSet filled;
  uint64_t *columns[POOL_WORDS];
  Memo memos[POOL_WORDS];
} OrderPool;

OrderPool *pool_new(Region *region, int variable_count);

/* Takes the solver's last model, in place of the oldest order once the pool is full. */
void pool_add(OrderPool *pool, const Solver *solver);

/* The orders that satisfy the formula. Calls share their work until the next order is added. */
OrderSet pool_evaluate(OrderPool *pool, const FormulaStore *store, Formula formula);

static inline bool order_set_is_empty(const OrderSet *orders) {
  uint64_t any = 0;
  for (size_t word = 0; word < POOL_WORDS; word++)
    any |= orders->words[word];
  return any == 0;
}

#endif
