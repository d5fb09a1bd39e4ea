/* Each clause is listed under all its literals, to find what a new clause subsumes, and watched by
 * its rarest one, to find what subsumes a new clause. Lists drop removed clauses when walked. */
#include "compile/clause_pool.h"

#include "cnf/occurrences.h"

enum {
  TICKS_PER_POLL = 1 << 16,
  SIGNATURE_BITS = 64
};

typedef struct Entry {
  uint64_t signature; /* a bit for each variable, shared with others */
  int *literals;      /* NULL once removed */
  size_t count;
} Entry;

typedef struct LiteralLists {
  Words all;
  Words watched;
  size_t live_count;
  bool is_marked; /* The clause that is being added has the literal. */
} LiteralLists;

struct ClausePool {
  Region *region;
  int variable_count;
  VECTOR(Entry) entries;
  LiteralLists *lists; /* by literal_index */
  Ints clause;
  bool has_empty_clause;
  size_t size;
  uint64_t ticks;
  uint64_t next_poll;
};

ClausePool *clause_pool_new(Region *region, int variable_count) {
  ClausePool *pool = NEW(region, ClausePool);
  pool->region = region;
  pool->variable_count = variable_count;
  pool->lists = NEW_ARRAY(region, LiteralLists, literal_index(-variable_count) + 2);
  return pool;
}

uint64_t clause_pool_spend(ClausePool *pool, uint64_t ticks) {
  pool->ticks += ticks;
  if (pool->ticks >= pool->next_poll) {
    pool->next_poll = pool->ticks + TICKS_PER_POLL;
    region_poll(pool->region);
  }
  return pool->ticks;
}

static LiteralLists *lists_of(const ClausePool *pool, int literal) {
  return &pool->lists[literal_index(literal)];
}

/* Drops the removed clauses from the list, and returns it. */
static const Words *live(ClausePool *pool, Words *list) {
  size_t count = 0;
  for (size_t i = 0; i < list->count; i++)
    if (pool->entries.items[list->items[i]].literals)
      list->items[count++] = list->items[i];
  clause_pool_spend(pool, 1 + list->count);
  list->count = count;
  return list;
}

static void remove_entry(ClausePool *pool, Entry *entry) {
  for (size_t i = 0; i < entry->count; i++)
    lists_of(pool, entry->literals[i])->live_count--;
  pool->size -= entry->count;
  region_release(pool->region, entry->literals);
  entry->literals = NULL;
}

static uint64_t signature_of(Literals clause) {
  uint64_t signature = 0;
  for (size_t i = 0; i < clause.count; i++)
    signature |= (uint64_t)1 << (abs(clause.items[i]) % SIGNATURE_BITS);
  return signature;
}

/* Returns whether the entry subsumes the marked clause. If it would but for one opposite literal,
 * their resolvent does, so that literal loses its mark. */
static bool subsumes_or_shortens(ClausePool *pool, const Entry *entry) {
  int opposite = 0;
  for (size_t i = 0; i < entry->count; i++) {
    int literal = entry->literals[i];
    pool->ticks++;
    if (lists_of(pool, literal)->is_marked)
      continue;
    if (opposite || !lists_of(pool, -literal)->is_marked)
      return false;
    opposite = -literal;
  }
  if (opposite)
    lists_of(pool, opposite)->is_marked = false;
  return opposite == 0;
}

static bool is_subsumed(ClausePool *pool, Literals clause) {
  uint64_t signature = signature_of(clause);
  for (size_t i = 0; i < 2 * clause.count; i++) {
    int literal = i < clause.count ? clause.items[i] : -clause.items[i - clause.count];
    const Words *list = live(pool, &lists_of(pool, literal)->watched);
    for (size_t k = 0; k < list->count; k++) {
      const Entry *entry = &pool->entries.items[list->items[k]];
      if ((entry->signature & ~signature) == 0 && subsumes_or_shortens(pool, entry))
        return true;
    }
  }
  return false;
}

static void remove_subsumed(ClausePool *pool, const Entry *marked, LiteralLists *rarest) {
  const Words *list = live(pool, &rarest->all);
  for (size_t i = 0; i < list->count; i++) {
    Entry *entry = &pool->entries.items[list->items[i]];
    if (marked->signature & ~entry->signature)
      continue;
    size_t shared = 0;
    for (size_t k = 0; k < entry->count; k++)
      shared += lists_of(pool, entry->literals[k])->is_marked;
    pool->ticks += entry->count;
    if (shared == marked->count)
      remove_entry(pool, entry);
  }
}

static void insert_marked(ClausePool *pool, Literals clause) {
  LiteralLists *rarest = lists_of(pool, clause.items[0]);
  for (size_t i = 1; i < clause.count; i++)
    if (lists_of(pool, clause.items[i])->live_count < rarest->live_count)
      rarest = lists_of(pool, clause.items[i]);
  Entry entry = {signature_of(clause), COPY_ARRAY(pool->region, int, clause.items, clause.count),
                 clause.count};
  remove_subsumed(pool, &entry, rarest);
  uint32_t index = (uint32_t)pool->entries.count;
  PUSH(pool->region, &pool->entries, entry);
  PUSH(pool->region, &rarest->watched, index);
  for (size_t i = 0; i < clause.count; i++) {
    LiteralLists *lists = lists_of(pool, clause.items[i]);
    PUSH(pool->region, &lists->all, index);
    lists->live_count++;
  }
  pool->size += clause.count;
}

static void set_marks(ClausePool *pool, Literals clause, bool is_marked) {
  for (size_t i = 0; i < clause.count; i++)
    lists_of(pool, clause.items[i])->is_marked = is_marked;
}

void clause_pool_add(ClausePool *pool, Literals clause) {
  if (pool->has_empty_clause)
    return;
  set_marks(pool, clause, true);
  if (!is_subsumed(pool, clause)) {
    pool->clause.count = 0;
    for (size_t i = 0; i < clause.count; i++)
      if (lists_of(pool, clause.items[i])->is_marked)
        PUSH(pool->region, &pool->clause, clause.items[i]);
    if (pool->clause.count > 0)
      insert_marked(pool, LITERALS_OF(&pool->clause));
    else
      pool->has_empty_clause = true;
  }
  set_marks(pool, clause, false);
}

size_t clause_pool_count_with(const ClausePool *pool, int literal) {
  return lists_of(pool, literal)->live_count;
}

Cnf clause_pool_copy_with(Region *region, ClausePool *pool, int literal) {
  Cnf cnf = {.variable_count = pool->variable_count};
  const Words *list = live(pool, &lists_of(pool, literal)->all);
  for (size_t i = 0; i < list->count; i++) {
    const Entry *entry = &pool->entries.items[list->items[i]];
    cnf_add(region, &cnf, entry->literals, entry->count);
  }
  return cnf;
}

Cnf clause_pool_copy_all(Region *region, const ClausePool *pool) {
  Cnf cnf = {.variable_count = pool->variable_count};
  if (pool->has_empty_clause) {
    cnf_add(region, &cnf, NULL, 0);
    return cnf;
  }
  for (size_t i = 0; i < pool->entries.count; i++) {
    const Entry *entry = &pool->entries.items[i];
    if (entry->literals)
      cnf_add(region, &cnf, entry->literals, entry->count);
  }
  return cnf;
}

void clause_pool_remove_with(ClausePool *pool, int literal) {
  const Words *list = live(pool, &lists_of(pool, literal)->all);
  for (size_t i = 0; i < list->count; i++)
    remove_entry(pool, &pool->entries.items[list->items[i]]);
}

size_t clause_pool_size(const ClausePool *pool) {
  return pool->size;
}
