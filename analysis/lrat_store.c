/* Clauses lie in an arena and are chained into buckets. One rebuild both drops the garbage and
 * sizes the buckets. */
#include "analysis/lrat_store.h"

#include "base/random.h"

#include <assert.h>

enum {
  FEWEST_BUCKETS = 64
};

static size_t cells_for(size_t size) {
  return sizeof(LratClause) / sizeof(uint64_t) + (size + 1) / 2;
}

static LratClause *clause_at(const LratStore *store, size_t position) {
  return (LratClause *)(store->arena.items + position);
}

/* Neighbouring IDs get neighbouring buckets, which suits the cache, and strides do not collide. */
static uint32_t *bucket_of(const LratStore *store, int64_t id) {
  uint64_t lap = (uint64_t)id >> __builtin_ctzll(store->buckets.count);
  return &store->buckets.items[((uint64_t)id + hash_mix(lap)) & (store->buckets.count - 1)];
}

static void chain(LratStore *store, size_t position) {
  LratClause *clause = clause_at(store, position);
  uint32_t *bucket = bucket_of(store, clause->id);
  clause->next = *bucket;
  *bucket = (uint32_t)position + 1;
}

static void rebuild(LratStore *store) {
  size_t bucket_count = FEWEST_BUCKETS;
  while (bucket_count < 2 * store->live_count)
    bucket_count *= 2;
  store->buckets.count = 0;
  EXTEND(store->region, &store->buckets, bucket_count);
  size_t kept = 0;
  for (size_t position = 0; position < store->arena.count;) {
    const LratClause *clause = clause_at(store, position);
    size_t cells = cells_for(clause->size);
    if (clause->id) {
      memmove(clause_at(store, kept), clause, cells * sizeof(uint64_t));
      chain(store, kept);
      kept += cells;
    }
    position += cells;
  }
  store->arena.count = kept;
  store->garbage = 0;
}

void lrat_store_add(LratStore *store, int64_t id, const uint32_t *literals, size_t size) {
  assert(id > 0 && !lrat_store_find(store, id));
  if (store->live_count >= store->buckets.count || store->garbage > store->arena.count / 2)
    rebuild(store);
  size_t position = store->arena.count;
  size_t end = position + cells_for(size);
  if (size > UINT32_MAX || end >= UINT32_MAX)
    region_fail(store->region, AP_ERROR_INPUT, NOWHERE,
                "the proof's clauses take more than 32 GiB");
  RESERVE(store->region, &store->arena, end);
  store->arena.count = end;
  LratClause *clause = clause_at(store, position);
  clause->id = id;
  clause->size = (uint32_t)size;
  if (size)
    memcpy(clause->literals, literals, size * sizeof *literals);
  chain(store, position);
  store->live_count++;
}

/* The link that leads to the clause, or NULL. */
static uint32_t *link_to(const LratStore *store, int64_t id) {
  if (store->live_count == 0)
    return NULL;
  for (uint32_t *link = bucket_of(store, id); *link; link = &clause_at(store, *link - 1)->next)
    if (clause_at(store, *link - 1)->id == id)
      return link;
  return NULL;
}

const LratClause *lrat_store_find(const LratStore *store, int64_t id) {
  const uint32_t *link = link_to(store, id);
  return link ? clause_at(store, *link - 1) : NULL;
}

void lrat_store_delete(LratStore *store, int64_t id) {
  uint32_t *link = link_to(store, id);
  if (!link)
    return;
  LratClause *clause = clause_at(store, *link - 1);
  *link = clause->next;
  clause->id = 0;
  store->garbage += cells_for(clause->size);
  store->live_count--;
}
