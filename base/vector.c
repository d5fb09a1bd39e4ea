/* The parts of vectors that are not worth inlining. */
#include "base/vector.h"

#include <assert.h>
#include <stdlib.h>

enum {
  SMALLEST_CAPACITY = 8
};

void *vector_grow(Region *region, void *items, size_t *capacity, size_t wanted, size_t size) {
  size_t grown = MAX(wanted, MAX(2 * *capacity, SMALLEST_CAPACITY));
  items = region_resize(region, items, grown, size);
  *capacity = grown;
  return items;
}

static int compare_ints(const void *left, const void *right) {
  int a = *(const int *)left;
  int b = *(const int *)right;
  return COMPARE(a, b);
}

static int compare_sizes(const void *left, const void *right) {
  size_t a = *(const size_t *)left;
  size_t b = *(const size_t *)right;
  return COMPARE(a, b);
}

static size_t sort_unique(void *items, size_t count, size_t size,
                          int (*compare)(const void *, const void *)) {
  if (count < 2)
    return count;
  qsort(items, count, size, compare);
  char *bytes = items;
  size_t kept = 1;
  for (size_t i = 1; i < count; i++)
    if (compare(bytes + (kept - 1) * size, bytes + i * size) != 0)
      memmove(bytes + kept++ * size, bytes + i * size, size);
  return kept;
}

void ints_sort_unique(Ints *ints) {
  ints->count = sort_unique(ints->items, ints->count, sizeof(int), compare_ints);
}

void sizes_sort_unique(Sizes *sizes) {
  sizes->count = sort_unique(sizes->items, sizes->count, sizeof(size_t), compare_sizes);
}

size_t sizes_rank(const Sizes *sorted, size_t value) {
  size_t low = 0;
  size_t high = sorted->count;
  while (low < high) {
    size_t middle = low + (high - low) / 2;
    if (sorted->items[middle] < value)
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

bool ints_contain(const Ints *sorted, int value) {
  return sorted->count && bsearch(&value, sorted->items, sorted->count, sizeof value, compare_ints);
}

int ints_remove_at(Ints *ints, size_t place) {
  int value = ints->items[place];
  ints->count--;
  memmove(ints->items + place, ints->items + place + 1, (ints->count - place) * sizeof value);
  return value;
}

void ints_put_back(Ints *ints, size_t place, int value) {
  assert(ints->count < ints->capacity);
  memmove(ints->items + place + 1, ints->items + place, (ints->count - place) * sizeof value);
  ints->items[place] = value;
  ints->count++;
}
