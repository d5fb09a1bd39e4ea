/* A changing set of clauses, none of which subsumes another. */
#ifndef COMPILE_CLAUSE_POOL_H
#define COMPILE_CLAUSE_POOL_H

#include "cnf/cnf.h"

typedef struct ClausePool ClausePool;

ClausePool *clause_pool_new(Region *region, int variable_count);

/* Adds the clause, shortened by self-subsumption, unless another subsumes it. Removes those that it
 * subsumes. It must not have a variable twice. */
void clause_pool_add(ClausePool *pool, Literals clause);

size_t clause_pool_count_with(const ClausePool *pool, int literal);

Cnf clause_pool_copy_with(Region *region, ClausePool *pool, int literal);

/* Once the pool has the empty clause, that is the only one. */
Cnf clause_pool_copy_all(Region *region, const ClausePool *pool);

void clause_pool_remove_with(ClausePool *pool, int literal);

/* Counts effort, and polls the limits now and then. Returns all ticks so far. */
uint64_t clause_pool_spend(ClausePool *pool, uint64_t ticks);

/* The literals of all clauses together. */
size_t clause_pool_size(const ClausePool *pool);

#endif
