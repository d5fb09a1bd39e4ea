/* The linker's --wrap gives these functions their reserved names. */
#include "tests/faults/allocator.h"

#include <stdatomic.h>

void *real_malloc(size_t size) __asm__("__real_malloc");
void *real_calloc(size_t count, size_t size) __asm__("__real_calloc");
void *real_realloc(void *block, size_t size) __asm__("__real_realloc");
void real_free(void *block) __asm__("__real_free");
void *watched_malloc(size_t size) __asm__("__wrap_malloc");
void *watched_calloc(size_t count, size_t size) __asm__("__wrap_calloc");
void *watched_realloc(void *block, size_t size) __asm__("__wrap_realloc");
void watched_free(void *block) __asm__("__wrap_free");

static struct {
  bool running;
  Fault fault;
  long point;
  ap_context *context;
  atomic_long allocations;
  atomic_long live_blocks;
} watch;

void allocator_watch(Fault fault, long point, ap_context *context) {
  watch.fault = fault;
  watch.point = point;
  watch.context = context;
  watch.allocations = 0;
  watch.live_blocks = 0;
  watch.running = true;
}

Tally allocator_end_watch(void) {
  watch.running = false;
  return (Tally){watch.allocations, watch.live_blocks};
}

/* The counts are relaxed, since an order between threads would hide races from ThreadSanitizer. */
static long add(atomic_long *count, long amount) {
  return atomic_fetch_add_explicit(count, amount, memory_order_relaxed);
}

static bool next_allocation_fails(void) {
  if (!watch.running)
    return false;
  long number = add(&watch.allocations, 1);
  if (number == watch.point && watch.fault == FAULT_CANCEL)
    ap_context_cancel(watch.context);
  if (number == watch.point && watch.fault == FAULT_MEMORY_LIMIT)
    ap_context_limit_memory(watch.context, 1);
  return (number == watch.point && watch.fault == FAULT_ONE_ALLOCATION) ||
         (number >= watch.point && watch.fault == FAULT_ALL_LATER_ALLOCATIONS);
}

static void *counted(void *block) {
  if (block && watch.running)
    add(&watch.live_blocks, 1);
  return block;
}

void *watched_malloc(size_t size) {
  return next_allocation_fails() ? NULL : counted(real_malloc(size));
}

void *watched_calloc(size_t count, size_t size) {
  return next_allocation_fails() ? NULL : counted(real_calloc(count, size));
}

void *watched_realloc(void *block, size_t size) {
  if (!block)
    return watched_malloc(size);
  return next_allocation_fails() ? NULL : real_realloc(block, size);
}

void watched_free(void *block) {
  if (block && watch.running)
    add(&watch.live_blocks, -1);
  real_free(block);
}
