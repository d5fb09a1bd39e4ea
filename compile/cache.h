/* What is known of components, by their exact content, within a budget of memory. */
#ifndef COMPILE_CACHE_H
#define COMPILE_CACHE_H

#include "base/vector.h"

typedef struct Cache Cache;

/* Whole words, so that hashing and comparing need no tail. */
typedef struct CacheKey {
  const uint32_t *words;
  size_t count;
} CacheKey;

Cache *cache_new(Region *region, size_t budget_bytes);

/* Makes `value` a view of what was stored, which is valid until the next call. */
bool cache_find(Cache *cache, CacheKey key, Words *value);

/* The key must not be there yet. */
void cache_store(Cache *cache, CacheKey key, const Words *value);

#endif
