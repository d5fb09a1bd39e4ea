/* A hint to the system about large blocks of memory. */
#ifndef BASE_PAGES_H
#define BASE_PAGES_H

#include <stddef.h>

/* From this size on, the hint is worth its system call. */
enum {
  LARGE_BLOCK = 8 << 20
};

/* Asks for huge pages, which are far cheaper to touch for the first time. It changes no content,
 * and does nothing where the system has none. */
void pages_prefer_huge(void *block, size_t size);

#endif
