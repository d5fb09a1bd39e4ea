/* Two generations. When the young one has used half the budget, the old one is dropped. An entry
 * that is found in the old one moves to the young one, so what is in use survives. */
#include "compile/cache.h"

#include "base/random.h"

enum {
  FEWEST_SLOTS = 256,
  SMALLEST_CHUNK = 1024,
  LARGEST_CHUNK = 1 << 20
};

/* The key's words, and then the value's. */
typedef struct Entry {
  uint32_t key_count;
  uint32_t value_count;
  uint32_t words[];
} Entry;

typedef struct Slot {
  uint64_t hash;
  Entry *entry;
} Slot;

typedef struct Generation {
  Region *region;
  Slot *slots;
  size_t slot_count;
  size_t entry_count;
  uint32_t *unused; /* the rest of the newest chunk */
  size_t unused_count;
  size_t chunk_words;
} Generation;

struct Cache {
  Region *region;
  size_t budget;
  Generation young;
  Generation old;
};

Cache *cache_new(Region *region, size_t budget_bytes) {
  Cache *cache = NEW(region, Cache);
  *cache = (Cache){.region = region, .budget = budget_bytes, .young.region = region_child(region)};
  return cache;
}

static uint64_t hash_of(CacheKey key) {
  uint64_t hash = key.count;
  for (size_t i = 0; i < key.count; i++)
    hash = ((hash << 23 | hash >> 41) ^ key.words[i]) * 0x9e3779b97f4a7c15U;
  return hash_mix(hash);
}

static Entry *find_in(const Generation *generation, CacheKey key, uint64_t hash) {
  if (generation->entry_count == 0)
    return NULL;
  size_t mask = generation->slot_count - 1;
  for (size_t at = hash & mask; generation->slots[at].entry; at = (at + 1) & mask) {
    Entry *entry = generation->slots[at].entry;
    if (generation->slots[at].hash == hash && entry->key_count == key.count &&
        memcmp(entry->words, key.words, key.count * sizeof *key.words) == 0)
      return entry;
  }
  return NULL;
}

static void place(Generation *generation, Slot slot) {
  size_t mask = generation->slot_count - 1;
  size_t at = slot.hash & mask;
  while (generation->slots[at].entry)
    at = (at + 1) & mask;
  generation->slots[at] = slot;
}

static void double_slots(Generation *generation) {
  Generation before = *generation;
  generation->slot_count = MAX(FEWEST_SLOTS, 2 * before.slot_count);
  generation->slots = NEW_ARRAY(generation->region, Slot, generation->slot_count);
  for (size_t i = 0; i < before.slot_count; i++)
    if (before.slots[i].entry)
      place(generation, before.slots[i]);
  region_release(generation->region, before.slots);
}

static Entry *carve(Generation *generation, size_t content_words) {
  size_t words = sizeof(Entry) / sizeof(uint32_t) + content_words;
  if (!generation->unused || words > generation->unused_count) {
    generation->unused_count =
        words + MIN(SMALLEST_CHUNK + generation->chunk_words / 8, LARGEST_CHUNK);
    generation->unused =
        region_alloc(generation->region, generation->unused_count, sizeof(uint32_t));
    generation->chunk_words += generation->unused_count;
  }
  Entry *entry = (Entry *)generation->unused;
  generation->unused += words;
  generation->unused_count -= words;
  return entry;
}

static void insert(Generation *generation, CacheKey key, uint64_t hash, const Words *value) {
  Entry *entry = carve(generation, key.count + value->count);
  *entry = (Entry){(uint32_t)key.count, (uint32_t)value->count};
  memcpy(entry->words, key.words, key.count * sizeof *key.words);
  for (size_t i = 0; i < value->count; i++)
    entry->words[key.count + i] = value->items[i];
  if (4 * generation->entry_count >= 3 * generation->slot_count)
    double_slots(generation);
  generation->entry_count++;
  place(generation, (Slot){hash, entry});
}

/* Counts the slots as they would be while they double. */
static bool is_full(const Cache *cache) {
  const Generation *young = &cache->young;
  return young->chunk_words * sizeof(uint32_t) + 3 * young->slot_count * sizeof(Slot) >
         cache->budget / 2;
}

bool cache_find(Cache *cache, CacheKey key, Words *value) {
  uint64_t hash = hash_of(key);
  Entry *young = find_in(&cache->young, key, hash);
  Entry *entry = young ? young : find_in(&cache->old, key, hash);
  if (!entry)
    return false;
  *value = (Words){.items = entry->words + entry->key_count, .count = entry->value_count};
  if (!young && !is_full(cache))
    insert(&cache->young, key, hash, value);
  return true;
}

void cache_store(Cache *cache, CacheKey key, const Words *value) {
  if (is_full(cache)) {
    region_free(cache->old.region);
    cache->old = cache->young;
    cache->young = (Generation){.region = region_child(cache->region)};
  }
  insert(&cache->young, key, hash_of(key), value);
}
