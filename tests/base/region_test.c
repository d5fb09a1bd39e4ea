/* Regions: what they own, in which order they let go, and how they fail. */
#include "base/vector.h"
#include "tests/support/test.h"

static void allocate_a_megabyte(Region *region, void *unused) {
  (void)unused;
  region_alloc(region_child(region), 1000, 1000);
}

static void allocate_too_much(Region *region, void *unused) {
  (void)unused;
  region_alloc(region, SIZE_MAX / 2, 4);
}

static void fail_at_a_place(Region *region, void *unused) {
  (void)unused;
  region_fail(region_child(region), AP_ERROR_INPUT, (Place){"car.cnf", 3, 7}, "no %s", "wheels");
}

TEST(freeing_a_child_gives_back_all_that_it_and_its_children_held) {
  size_t before = region_bytes(region);
  Region *child = region_child(region);
  allocate_a_megabyte(child, NULL);
  region_release(child, region_resize(child, region_alloc(child, 10, 1), 5000, 1));
  ck_assert_uint_ge(region_bytes(region), before + 1000000);
  region_free(child);
  ck_assert_uint_eq(region_bytes(region), before);
}

TEST(growing_keeps_the_content_and_extends_with_zeros) {
  Ints numbers = {0};
  for (int i = 0; i < 10000; i++)
    PUSH(region, &numbers, i);
  EXTEND(region, &numbers, 20000);
  for (int i = 0; i < 20000; i++)
    EXPECT(numbers.items[i] == (i < 10000 ? i : 0), "item %d changed", i);
}

typedef struct Note {
  char **end;
  char letter;
} Note;

static void write_note(void *data) {
  Note *note = data;
  *(*note->end)++ = note->letter;
}

TEST(deferred_calls_run_latest_first_while_the_memory_exists) {
  char order[4] = "";
  char *end = order;
  Region *child = region_child(region);
  for (const char *letter = "abc"; *letter; letter++) {
    Region *owner = *letter == 'b' ? region_child(child) : child;
    Note *note = NEW(child, Note);
    *note = (Note){&end, *letter};
    region_defer(owner, write_note, note);
  }
  region_free(child);
  ck_assert_str_eq(order, "cba");
}

TEST(a_failure_reaches_the_innermost_guard_with_its_message) {
  ck_assert_int_eq(region_try(region, fail_at_a_place, NULL), AP_ERROR_INPUT);
  const ap_message *error = ap_context_error(region_context(region));
  ck_assert_str_eq(error->text, "car.cnf:3:7: no wheels");
  ck_assert_str_eq(error->cause, "no wheels");
  ck_assert(error->line == 3 && error->column == 7);
  ck_assert_int_eq(region_run(NULL, fail_at_a_place, NULL), AP_ERROR_INPUT);
}

TEST(a_size_that_overflows_is_a_lack_of_memory) {
  ck_assert_int_eq(region_try(region, allocate_too_much, NULL), AP_ERROR_MEMORY);
}

TEST(the_memory_limit_counts_what_is_held_at_one_moment) {
  ap_context *context = region_context(region);
  ap_context_limit_memory(context, 1500000);
  for (int round = 0; round < 3; round++)
    ck_assert_int_eq(region_run(context, allocate_a_megabyte, NULL), AP_OK);
  allocate_a_megabyte(region, NULL);
  ck_assert_int_eq(region_run(context, allocate_a_megabyte, NULL), AP_UNKNOWN);
  ck_assert_int_eq(ap_context_stop(context), AP_STOP_MEMORY);
}

TEST(a_tolerant_root_passes_the_limit_and_takes_its_account_to_another_context) {
  ap_context *context = region_context(region);
  ap_context_limit_memory(context, 1000);
  Region *root = region_new(context);
  region_tolerate_limit(root);
  ck_assert_int_eq(region_try(root, allocate_a_megabyte, NULL), AP_OK);
  ck_assert(context_should_stop(context));
  region_set_context(root, NULL);
  ck_assert(!context_should_stop(context));
  region_free(root);
}
