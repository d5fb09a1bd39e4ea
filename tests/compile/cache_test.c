/* The cache may forget, but it never errs, and it keeps what is in use. */
#include "compile/cache.h"
#include "tests/support/test.h"

enum {
  BUDGET = 100000
};

static void store_square(Cache *cache, uint32_t number) {
  uint32_t square = number * number;
  cache_store(cache, (CacheKey){&number, 1}, &(Words){.items = &square, .count = 1});
}

static bool knows_square(Cache *cache, uint32_t number) {
  Words value;
  if (!cache_find(cache, (CacheKey){&number, 1}, &value))
    return false;
  EXPECT(value.count == 1 && value.items[0] == number * number, "a wrong value for %u", number);
  return true;
}

TEST(an_entry_in_use_outlives_many_generations_within_the_budget) {
  size_t before = region_bytes(region);
  Cache *cache = cache_new(region, BUDGET);
  for (uint32_t number = 1; number <= 20000; number++) {
    store_square(cache, number);
    EXPECT(knows_square(cache, number), "%u is forgotten at once", number);
    EXPECT(knows_square(cache, 1), "the entry in use is gone at %u", number);
    EXPECT(region_bytes(region) - before <= BUDGET, "over budget at %u", number);
  }
  ck_assert(!knows_square(cache, 2));
}
