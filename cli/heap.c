/* Most runs take milliseconds, and touching fresh pages one by one can cost more than all the work,
 * above all in a virtual machine. So the start of the heap asks for huge pages, and memory that one
 * file has freed stays for the next. */
#define _DEFAULT_SOURCE // NOLINT(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)
#include "cli/heap.h"

#include "base/pages.h"

#include <stdint.h>
#include <stdlib.h>

#ifdef __GLIBC__
#include <malloc.h>
#include <unistd.h>

enum {
  HUGE_PAGE = 2 << 20,
  FAST_HEAP = 32 * HUGE_PAGE,
  SLACK = 1 << 12,
  LATER_GROWTH = 1 << 20
};

/* It is never freed, so that all later blocks lie behind it. */
static void *volatile filler;

void heap_prepare(void) {
  char *end = sbrk(0);
  char *boundary = end + (HUGE_PAGE - (uintptr_t)end % HUGE_PAGE) + HUGE_PAGE;
  /* A large block gets a mapping of its own, so that freeing or growing it lowers the peak. */
  mallopt(M_MMAP_THRESHOLD, LARGE_BLOCK);
  mallopt(M_TRIM_THRESHOLD, 2 * FAST_HEAP);
  mallopt(M_TOP_PAD, FAST_HEAP);
  /* The filler makes the heap grow, and ends before the boundary. Nothing behind that may be
   * touched before the advice, or its huge page would be made of small ones. */
  filler = malloc((size_t)(boundary - end) - SLACK);
  if ((char *)sbrk(0) > boundary) {
    pages_prefer_huge(boundary, (size_t)((char *)sbrk(0) - boundary) / HUGE_PAGE * HUGE_PAGE);
    size_t reach = (uintptr_t)boundary - (uintptr_t)filler;
    if (reach < LARGE_BLOCK)
      filler = realloc(filler, reach);
  }
  mallopt(M_TOP_PAD, LATER_GROWTH);
}
#else
void heap_prepare(void) {
}
#endif
