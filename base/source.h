/* The raw bytes of a file, of standard input or of memory. */
#ifndef BASE_SOURCE_H
#define BASE_SOURCE_H

#include "base/region.h"

typedef struct Source {
  Region *region;
  const char *name; /* for messages */
  size_t size;      /* of a regular file, or what is left in memory; else 0 */
  const char *memory;
  int descriptor; /* below 0 for memory */
  bool may_block;
  bool has_path; /* It is neither memory nor standard input, so other files may lie beside it. */
} Source;

/* "-" is standard input, named "stdin". The file stays open until the region is freed. */
Source *source_open(Region *region, const char *path);

/* The bytes are not copied. */
Source *source_of_memory(Region *region, const char *name, const char *bytes, size_t size);

/* Reads up to `size` bytes, and 0 only at the end. Polls the limits, also while it waits. */
size_t source_read(Source *source, char *target, size_t size);

/* Waits for one of these `poll` events on a descriptor, or for its end, and returns what came. */
int source_wait(const Source *source, int descriptor, int events);

#endif
