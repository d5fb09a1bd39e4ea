/* Runs of lines, found by bisection. */
#include "base/line_map.h"

#include <assert.h>

static size_t line_in_run(LineRun run, size_t item) {
  assert(item >= run.item);
  return run.line + (item - run.item);
}

void line_map_set(Region *region, LineMap *map, size_t item, size_t line) {
  if (map->count && LAST(map).item == item)
    map->count--;
  if (map->count == 0 || line_in_run(LAST(map), item) != line)
    PUSH(region, map, (LineRun){item, line});
}

size_t line_map_get(const LineMap *map, size_t item) {
  size_t low = 0;
  size_t high = map->count;
  while (low < high) {
    size_t middle = low + (high - low) / 2;
    if (map->items[middle].item <= item)
      low = middle + 1;
    else
      high = middle;
  }
  return low ? line_in_run(map->items[low - 1], item) : 0;
}
