/* The only call beyond POSIX in the library. */
#define _DEFAULT_SOURCE // NOLINT(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)
#include "base/pages.h"

#include <stdint.h>
#include <sys/mman.h>
#include <unistd.h>

void pages_prefer_huge(void *block, size_t size) {
#ifdef MADV_HUGEPAGE
  /* Outward to whole pages, so that a block's own mapping stays in one piece and can still grow. */
  size_t offset = (uintptr_t)block % (size_t)sysconf(_SC_PAGESIZE);
  madvise((char *)block - offset, size + offset, MADV_HUGEPAGE);
#else
  (void)block;
  (void)size;
#endif
}
