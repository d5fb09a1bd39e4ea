/* From clauses to a binary decision diagram. Clauses with the same topmost variable are joined
 * first, and these buckets then from the bottom up, so that each step works near the root. A
 * variable that is not kept is quantified as soon as its last clause is in. */
#include "compile/bdd.h"
#include "compile/bdd_order.h"

#include <stdlib.h>

typedef struct Bucket {
  Words clauses;
  Ints finished; /* the variables to quantify, which no higher bucket has */
} Bucket;

/* By level. Empty clauses lie in one more bucket at the bottom. */
static Bucket *fill_buckets(Region *region, const Cnf *cnf, const bool *kept, const Ints *order) {
  size_t *levels = NEW_ARRAY(region, size_t, order->count + 1);
  for (size_t level = 0; level < order->count; level++)
    levels[order->items[level]] = level;
  size_t *highest_buckets = COPY_ARRAY(region, size_t, levels, order->count + 1);
  Bucket *buckets = NEW_ARRAY(region, Bucket, order->count + 1);
  for (uint32_t index = 0; index < cnf_count(cnf); index++) {
    Literals clause = cnf_clause(cnf, index);
    size_t top = order->count;
    for (size_t i = 0; i < clause.count; i++)
      top = MIN(top, levels[abs(clause.items[i])]);
    PUSH(region, &buckets[top].clauses, index);
    region_spend(region, clause.count);
    for (size_t i = 0; i < clause.count; i++) {
      size_t *highest = &highest_buckets[abs(clause.items[i])];
      *highest = MIN(*highest, top);
    }
  }
  for (int variable = 1; kept && variable <= cnf->variable_count; variable++)
    if (!kept[variable])
      PUSH(region, &buckets[highest_buckets[variable]].finished, variable);
  return buckets;
}

static Bdd add_bucket(BddStore *store, const Cnf *cnf, const Bucket *bucket, Bdd below) {
  bdd_hold(store, below);
  Bdd joined = BDD_TRUE;
  for (size_t i = 0; i < bucket->clauses.count; i++) {
    bdd_hold(store, joined);
    Bdd clause = bdd_clause(store, cnf_clause(cnf, bucket->clauses.items[i]));
    bdd_release(store, joined);
    joined = bdd_and(store, joined, clause);
  }
  bdd_release(store, below);
  return bdd_exists(store, bdd_and(store, joined, below), &bucket->finished);
}

Diagram compile_bdd(Region *region, const Cnf *cnf, const bool *kept, size_t node_limit) {
  Region *scratch = region_child(region);
  Ints order = bdd_order(scratch, cnf);
  const Bucket *buckets = fill_buckets(scratch, cnf, kept, &order);
  BddStore *store = bdd_store_new(scratch, &order, node_limit);
  Bdd all = BDD_TRUE;
  for (size_t level = order.count + 1; level-- > 0 && all != BDD_FALSE;)
    all = add_bucket(store, cnf, &buckets[level], all);
  Diagram diagram = bdd_diagram(region, store, all);
  region_free(scratch);
  return diagram;
}
