/* Regions as rings of malloc blocks. A child or a deferred call is a block with a destructor. */
#include "base/region.h"

#include "base/pages.h"

#include <assert.h>
#include <stdalign.h>
#include <stdlib.h>
#include <string.h>

enum {
  TICKS_PER_POLL = 1 << 18
};

typedef struct Block {
  alignas(max_align_t) struct Block *previous;
  struct Block *next;
  size_t bytes; /* with this header */
  void (*destroy)(void *memory);
} Block;

struct Region {
  Block ring; /* `next` is the newest block */
  Region *root;
  Region *parent;

  /* Used in a root only. */
  ap_context *context;
  Guard *guard;
  ap_status failure;
  size_t bytes;
  size_t unpolled_ticks;
  bool tolerates_limit;
};

typedef struct Deferred {
  void (*release)(void *);
  void *resource;
} Deferred;

static Block *block_of(void *memory) {
  return (Block *)memory - 1;
}

static void start_ring(Region *region) {
  region->ring.previous = &region->ring;
  region->ring.next = &region->ring;
}

Region *region_new(ap_context *context) {
  Region *root = calloc(1, sizeof *root);
  if (!root)
    return NULL;
  start_ring(root);
  root->root = root;
  root->context = context;
  return root;
}

static void refund(Region *root, size_t bytes) {
  root->bytes -= bytes;
  context_refund(root->context, bytes);
}

static void charge(Region *root, size_t bytes) {
  root->bytes += bytes;
  if (!context_charge(root->context, bytes) && !root->tolerates_limit) {
    refund(root, bytes);
    region_raise(root, AP_UNKNOWN);
  }
}

void region_release(Region *region, void *memory) {
  if (!memory)
    return;
  Block *block = block_of(memory);
  if (block->destroy)
    block->destroy(memory);
  block->previous->next = block->next;
  block->next->previous = block->previous;
  refund(region->root, block->bytes);
  free(block);
}

/* Destructors run first, so that they still find all of the region's plain memory. */
static void empty(void *memory) {
  Region *region = memory;
  for (Block *block = region->ring.next; block != &region->ring; block = block->next) {
    void (*destroy)(void *) = block->destroy;
    block->destroy = NULL;
    if (destroy)
      destroy(block + 1);
  }
  size_t bytes = 0;
  for (Block *block = region->ring.next, *next; block != &region->ring; block = next) {
    next = block->next;
    bytes += block->bytes;
    free(block);
  }
  refund(region->root, bytes);
}

Region *region_child(Region *parent) {
  Region *child = NEW(parent, Region);
  start_ring(child);
  child->root = parent->root;
  child->parent = parent;
  block_of(child)->destroy = empty;
  return child;
}

static void free_root(Region *root) {
  empty(root);
  free(root);
}

void region_free(Region *region) {
  if (region && region->parent)
    region_release(region->parent, region);
  else if (region)
    free_root(region);
}

static void run_deferred(void *memory) {
  Deferred *deferred = memory;
  deferred->release(deferred->resource);
}

void region_defer(Region *region, void (*release)(void *), void *resource) {
  Deferred *deferred = NEW(region, Deferred);
  *deferred = (Deferred){release, resource};
  block_of(deferred)->destroy = run_deferred;
}

ap_context *region_context(const Region *region) {
  return region->root->context;
}

void region_set_context(Region *root, ap_context *context) {
  assert(!root->parent);
  context_refund(root->context, root->bytes);
  context_charge(context, root->bytes);
  root->context = context;
}

void region_tolerate_limit(Region *root) {
  assert(!root->parent);
  root->tolerates_limit = true;
}

size_t region_bytes(const Region *region) {
  return region->root->bytes;
}

static _Noreturn void fail_for_memory(Region *region) {
  region_fail(region, AP_ERROR_MEMORY, NOWHERE, "out of memory");
}

static size_t block_bytes(Region *region, size_t count, size_t size) {
  size_t bytes;
  if (__builtin_mul_overflow(count, size, &bytes) || bytes > PTRDIFF_MAX - sizeof(Block))
    fail_for_memory(region);
  return bytes + sizeof(Block);
}

static void *allocate(Region *region, size_t count, size_t size, bool zeroed) {
  size_t bytes = block_bytes(region, count, size);
  charge(region->root, bytes);
  Block *block = zeroed ? calloc(1, bytes) : malloc(bytes);
  if (!block) {
    refund(region->root, bytes);
    fail_for_memory(region);
  }
  if (bytes >= LARGE_BLOCK)
    pages_prefer_huge(block, bytes);
  *block = (Block){.previous = &region->ring, .next = region->ring.next, .bytes = bytes};
  block->next->previous = block;
  region->ring.next = block;
  return block + 1;
}

void *region_alloc(Region *region, size_t count, size_t size) {
  return allocate(region, count, size, false);
}

void *region_zeroed(Region *region, size_t count, size_t size) {
  return allocate(region, count, size, true);
}

void *region_resize(Region *region, void *memory, size_t count, size_t size) {
  if (!memory)
    return region_alloc(region, count, size);
  size_t bytes = block_bytes(region, count, size);
  size_t before = block_of(memory)->bytes;
  size_t growth = bytes > before ? bytes - before : 0;
  charge(region->root, growth);
  Block *block = realloc(block_of(memory), bytes);
  if (!block) {
    refund(region->root, growth);
    fail_for_memory(region);
  }
  refund(region->root, before + growth - bytes);
  if (bytes >= LARGE_BLOCK)
    pages_prefer_huge(block, bytes);
  block->bytes = bytes;
  block->previous->next = block;
  block->next->previous = block;
  return block + 1;
}

void *region_copy(Region *region, const void *items, size_t count, size_t size) {
  void *copy = region_alloc(region, count, size);
  if (count)
    memcpy(copy, items, count * size);
  return copy;
}

char *region_string(Region *region, const char *text, size_t length) {
  char *copy = region_alloc(region, length + 1, 1);
  if (length)
    memcpy(copy, text, length);
  copy[length] = 0;
  return copy;
}

Guard *guard_enter(Region *region, Guard *guard) {
  guard->outer = region->root->guard;
  region->root->guard = guard;
  return guard;
}

void guard_leave(Region *region) {
  region->root->guard = region->root->guard->outer;
}

ap_status guard_status(const Region *region) {
  return region->root->failure;
}

void region_raise(Region *region, ap_status status) {
  Guard *guard = region->root->guard;
  assert(guard && status != AP_OK);
  region->root->failure = status;
  guard_leave(region);
  longjmp(guard->target, 1);
}

void region_fail(Region *region, ap_status status, Place place, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  context_record_error(region_context(region), place, format, arguments);
  va_end(arguments);
  region_raise(region, status);
}

void region_poll(Region *region) {
  if (context_should_stop(region_context(region)))
    region_raise(region, AP_UNKNOWN);
}

void region_spend(Region *region, size_t ticks) {
  Region *root = region->root;
  root->unpolled_ticks += ticks;
  if (root->unpolled_ticks < TICKS_PER_POLL)
    return;
  root->unpolled_ticks = 0;
  region_poll(root);
}

void region_warn(Region *region, Place place, const char *format, ...) {
  ap_context *context = region_context(region);
  bool strict = context_is_strict(context);
  va_list arguments;
  va_start(arguments, format);
  if (strict)
    context_record_error(context, place, format, arguments);
  else
    context_warn(context, place, format, arguments);
  va_end(arguments);
  if (strict)
    region_raise(region, AP_ERROR_INPUT);
}

ap_status region_try(Region *region, RegionWork work, void *data) {
  Guard guard;
  if (FAILED(region, &guard))
    return guard_status(region);
  work(region, data);
  guard_leave(region);
  return AP_OK;
}

ap_status region_run(ap_context *context, RegionWork work, void *data) {
  Region *root = region_new(context);
  if (!root)
    return context_error(context, AP_ERROR_MEMORY, "out of memory");
  ap_status status = region_try(root, work, data);
  free_root(root);
  return status;
}

ap_status region_make_handle(ap_context *context, RegionWork work, void *data) {
  Region *root = region_new(context);
  if (!root)
    return context_error(context, AP_ERROR_MEMORY, "out of memory");
  ap_status status = region_try(root, work, data);
  if (status == AP_OK)
    region_set_context(root, NULL);
  else
    free_root(root);
  return status;
}
