/* The lines on which the items of a file start, kept as runs of one item a line. */
#ifndef BASE_LINE_MAP_H
#define BASE_LINE_MAP_H

#include "base/vector.h"

typedef struct LineRun {
  size_t item;
  size_t line;
} LineRun;

/* All zeros is the empty map. */
typedef VECTOR(LineRun) LineMap;

/* Puts the item on this line, and later items on the lines after it. Items never descend. */
void line_map_set(Region *region, LineMap *map, size_t item, size_t line);

/* 0 for an item before the first that was set. */
size_t line_map_get(const LineMap *map, size_t item);

#endif
