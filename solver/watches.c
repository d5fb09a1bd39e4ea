/* The lists lie in large chunks, because a malloc for each literal would cost more than loading a
 * product does. A block that a list outgrows serves the next list of its size. */
#include "solver/watches.h"

enum {
  SMALLEST_LIST = 4,
  SMALLEST_CHUNK = 512,
  MOST_ARENA_WORDS = INT32_MAX
};

static unsigned floor_log2(uint32_t number) {
  return 31 - (unsigned)__builtin_clz(number);
}

void watches_prepare(Solver *solver, size_t count) {
  WatchPool *pool = &solver->pool;
  if (count <= pool->unused_count)
    return;
  size_t size = MAX(count, MAX(SMALLEST_CHUNK, pool->allocated / 8));
  pool->unused = region_alloc(solver->region, size, sizeof(Watch));
  pool->unused_count = size;
  pool->allocated += size;
}

static Watch *carve(Solver *solver, uint32_t capacity) {
  watches_prepare(solver, capacity);
  solver->pool.unused += capacity;
  solver->pool.unused_count -= capacity;
  return solver->pool.unused - capacity;
}

/* A recycled block holds the address of the next one of its class. */
static void recycle(WatchPool *pool, Watch *block, uint32_t capacity) {
  Watch **chain = &pool->recycled[floor_log2(capacity)];
  memcpy(block, (const void *)chain, sizeof(void *));
  *chain = block;
}

static Watch *take_of_class(Solver *solver, unsigned size_class) {
  Watch **chain = &solver->pool.recycled[size_class];
  Watch *block = *chain;
  if (!block)
    return carve(solver, 1U << size_class);
  memcpy((void *)chain, block, sizeof(void *));
  return block;
}

void watches_reserve(Solver *solver, Watches *list, uint32_t capacity) {
  assert(capacity > list->capacity);
  /* A first block of known size is cut to measure. Growth goes by powers of two. */
  if (list->capacity == 0 && capacity > 1) {
    *list = (Watches){.items = carve(solver, capacity), .capacity = capacity};
    return;
  }
  unsigned size_class = floor_log2(MAX(capacity, SMALLEST_LIST) - 1) + 1;
  Watch *block = take_of_class(solver, size_class);
  if (list->capacity) {
    memcpy(block, list->items, list->count * sizeof(Watch));
    recycle(&solver->pool, list->items, list->capacity);
  }
  list->items = block;
  list->capacity = 1U << size_class;
}

static ClauseRef store(Solver *solver, const Lit *lits, uint32_t size, ClauseId id) {
  size_t end = solver->arena.count + HEADER_WORDS + size;
  if (end > MOST_ARENA_WORDS)
    region_fail(solver->region, AP_ERROR_MEMORY, NOWHERE, "the clauses take more than 8 GiB");
  RESERVE(solver->region, &solver->arena, end);
  ClauseRef ref = (ClauseRef)solver->arena.count;
  solver->arena.count = end;
  Clause *clause = clause_at(solver, ref);
  *clause = (Clause){.size = size & INT32_MAX, .id = id};
  memcpy(clause->lits, lits, size * sizeof *lits);
  return ref;
}

Watch attach(Solver *solver, const Lit *lits, uint32_t size, ClauseId id) {
  assert(size >= 2);
  Watch first =
      size == 2 ? short_watch(lits[1], id) : long_watch(lits[1], store(solver, lits, size, id));
  watch(solver, lits[0], first);
  watch(solver, lits[1], (Watch){lits[0], first.tag});
  return first;
}

static void expect_leaver(Solver *solver, Lit lit) {
  WatchPool *pool = &solver->pool;
  EXTEND(solver->region, &pool->leaving, 2 * (size_t)solver->variable_capacity);
  if (pool->leaving.items[lit]++ == 0)
    PUSH(solver->region, &pool->to_sweep, lit);
}

void detach(Solver *solver, Attachment attachment) {
  if (watch_is_short(attachment.watch)) {
    expect_leaver(solver, attachment.first);
    expect_leaver(solver, attachment.watch.blocker);
    return;
  }
  Clause *clause = clause_at(solver, watch_ref(attachment.watch));
  assert(!clause->garbage);
  clause->garbage = true;
  solver->garbage += HEADER_WORDS + (size_t)clause->size;
  expect_leaver(solver, clause->lits[0]);
  expect_leaver(solver, clause->lits[1]);
}

static bool is_leaving(const Solver *solver, Watch entry) {
  if (!watch_is_short(entry))
    return clause_at(solver, watch_ref(entry))->garbage;
  uint32_t index = id_index(watch_id(entry));
  if (id_is_lemma(watch_id(entry)))
    return lemma_at(solver, index)->form != LEMMA_BINARY;
  return index >= solver->clause_count;
}

/* New watches lie near the end, so searching from there leaves the old ones unread. */
static void sweep(Solver *solver, Watches *list, uint32_t leaving) {
  for (uint32_t at = list->count; leaving;) {
    assert(at > 0);
    if (is_leaving(solver, list->items[--at])) {
      list->items[at] = list->items[--list->count];
      leaving--;
    }
  }
}

void sweep_detached(Solver *solver) {
  WatchPool *pool = &solver->pool;
  while (pool->to_sweep.count) {
    Lit lit = POP(&pool->to_sweep);
    sweep(solver, &solver->watches[lit], pool->leaving.items[lit]);
    pool->leaving.items[lit] = 0;
  }
}
