/* The pool is a ring of places. Each word of 64 places has a memo of its own, so a new order
 * outdates only the evaluations of its word. */
#include "analysis/bom_pool.h"

#include "formula/evaluate.h"

OrderPool *pool_new(Region *region, int variable_count) {
  OrderPool *pool = NEW(region, OrderPool);
  pool->variable_count = variable_count;
  for (size_t word = 0; word < POOL_WORDS; word++) {
    pool->columns[word] = NEW_ARRAY(region, uint64_t, (size_t)variable_count + 1);
    pool->memos[word].region = region;
  }
  return pool;
}

void pool_add(OrderPool *pool, const Solver *solver) {
  size_t place = pool->added++ % POOL_SIZE;
  size_t word = place / 64;
  uint64_t bit = (uint64_t)1 << place % 64;
  uint64_t *columns = pool->columns[word];
  for (int variable = 1; variable <= pool->variable_count; variable++)
    columns[variable] = (columns[variable] & ~bit) | (solver_holds(solver, variable) ? bit : 0);
  pool->filled.words[word] |= bit;
  memo_clear(&pool->memos[word]);
}

OrderSet pool_evaluate(OrderPool *pool, const FormulaStore *store, Formula formula) {
  OrderSet orders = pool->filled;
  for (size_t word = 0; word < POOL_WORDS && orders.words[word]; word++)
    orders.words[word] &=
        formula_evaluate_bits(store, &pool->memos[word], formula, pool->columns[word]);
  return orders;
}
