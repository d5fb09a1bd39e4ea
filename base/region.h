/* Regions own memory, and are the one way in which the library fails.
 *
 * Each public handle and each long call has a root region, and all its memory comes from that
 * region or its children. A failure (no memory, bad input, a limit) jumps to the innermost guard
 * of the root, where a public call turns it into a status. Freeing the region then frees whatever
 * was half built. So allocation never returns NULL, and inner code has no error paths.
 *
 * A root and its children belong to one thread at a time. */
#ifndef BASE_REGION_H
#define BASE_REGION_H

#include "base/context.h"

#include <setjmp.h>

typedef struct Region Region;

/* A root, or NULL if memory is short. The context may be NULL. */
Region *region_new(ap_context *context);

/* A region that is freed with its parent, unless it is freed earlier. */
Region *region_child(Region *parent);

/* Accepts NULL. */
void region_free(Region *region);

/* Calls `release(resource)` when the region is freed, latest first, while its memory still exists.
 * Register before you acquire, since registering can fail. `release` must not fail. */
void region_defer(Region *region, void (*release)(void *), void *resource);

ap_context *region_context(const Region *region);

/* Moves a root and its account of memory to another context. A handle that outlives the call that
 * made it moves to NULL. */
void region_set_context(Region *root, ap_context *context);

/* Makes the root go on past the memory limit, for a handle that stops at a safe point instead. */
void region_tolerate_limit(Region *root);

/* The bytes that the root and all its children hold. Tests use it to show that memory stays flat.
 */
size_t region_bytes(const Region *region);

/* Memory for `count` items of `size` bytes. Resizing and releasing accept NULL, and need the
 * region that the memory came from. */
void *region_alloc(Region *region, size_t count, size_t size) __attribute__((returns_nonnull));
void *region_zeroed(Region *region, size_t count, size_t size) __attribute__((returns_nonnull));
void *region_resize(Region *region, void *memory, size_t count, size_t size)
    __attribute__((returns_nonnull));
void *region_copy(Region *region, const void *items, size_t count, size_t size)
    __attribute__((returns_nonnull));
void region_release(Region *region, void *memory);

/* A copy of `length` bytes with a closing 0. */
char *region_string(Region *region, const char *text, size_t length);

#define NEW(region, Type) ((Type *)region_zeroed(region, 1, sizeof(Type)))
#define NEW_ARRAY(region, Type, count) ((Type *)region_zeroed(region, count, sizeof(Type)))
#define COPY_ARRAY(region, Type, items, count)                                                     \
  ((Type *)region_copy(region, items, count, sizeof(Type)))

/* Records the message in the context and jumps to the guard. */
_Noreturn void region_fail(Region *region, ap_status status, Place place, const char *format, ...)
    PRINTF_LIKE(4, 5);

/* Jumps to the guard and leaves the message as it is: to pass on a caught failure, or to stop. */
_Noreturn void region_raise(Region *region, ap_status status);

/* Raises AP_UNKNOWN if a limit is met. Every loop that can run long calls it now and then. */
void region_poll(Region *region);

/* The same at every 1,024th step, for a loop whose steps are cheaper than a look at the clock. */
static inline void region_poll_step(Region *region, size_t step) {
  if (step % 1024 == 0)
    region_poll(region);
}

/* For work whose steps differ much in size. Counts so many ticks, each about one read of memory,
 * and polls whenever they add up to about a millisecond. */
void region_spend(Region *region, size_t ticks);

/* Hands a warning to the context's callback, or fails with AP_ERROR_INPUT if that is strict. */
void region_warn(Region *region, Place place, const char *format, ...) PRINTF_LIKE(3, 4);

/* Runs `work` under a guard. Returns AP_OK, or the status with which it failed. */
typedef void (*RegionWork)(Region *region, void *data);
ap_status region_try(Region *region, RegionWork work, void *data);

/* The same in a new root, which it frees afterwards. This is the frame of a long public call. */
ap_status region_run(ap_context *context, RegionWork work, void *data);

/* The same for work that makes a handle. If it succeeds, the root lives on without a context, and
 * the handle must free it. */
ap_status region_make_handle(ap_context *context, RegionWork work, void *data);

/* A guard written in place, for short public calls on a handle:
 *
 *   Guard guard;
 *   if (FAILED(region, &guard))
 *     return guard_status(region);
 *   ...
 *   guard_leave(region);
 *
 * The failure branch must not read a local variable that changed after FAILED. */
typedef struct Guard {
  jmp_buf target;
  struct Guard *outer;
} Guard;

#define FAILED(region, guard) setjmp(guard_enter(region, guard)->target)
Guard *guard_enter(Region *region, Guard *guard);
void guard_leave(Region *region);
ap_status guard_status(const Region *region);

#endif
