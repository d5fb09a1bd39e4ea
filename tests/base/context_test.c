/* Contexts: limits, forks, messages and counters. */
#include "base/vector.h"
#include "tests/support/test.h"

TEST(a_fork_shares_cancelling_and_counters_but_not_errors) {
  ap_context *parent = region_context(region);
  ap_context *fork = ap_context_fork(parent);
  context_count(fork, COUNTER_SOLVES, 2);
  context_count(parent, COUNTER_SOLVES, 3);
  ck_assert_uint_eq(ap_context_counter(parent, "solves"), 5);

  ck_assert_int_eq(context_error(fork, AP_ERROR_USAGE, "wrong"), AP_ERROR_USAGE);
  ck_assert_str_eq(ap_context_error(parent)->text, "");

  ap_context_cancel(parent);
  ck_assert(context_should_stop(fork));
  ck_assert_int_eq(ap_context_stop(parent), AP_STOP_CANCELLED);
  ap_context_resume(parent);
  ck_assert(!context_should_stop(fork));
  ck_assert_int_eq(ap_context_stop(parent), AP_STOP_NONE);
  ap_context_free(fork);
}

TEST(the_conflict_limit_allows_exactly_its_number) {
  ap_context *context = region_context(region);
  ap_context_limit_conflicts(context, 2);
  ck_assert(context_spend_conflict(context) && !context_should_stop(context));
  ck_assert(!context_spend_conflict(context) && context_should_stop(context));
  ck_assert_int_eq(ap_context_stop(context), AP_STOP_CONFLICTS);
  ap_context_limit_conflicts(context, UINT64_MAX);
  ck_assert(context_spend_conflict(context) && !context_should_stop(context));
}

static void poll_forever(Region *region, void *unused) {
  (void)unused;
  for (;;)
    region_poll(region);
}

TEST(polling_stops_at_the_time_limit_until_it_is_lifted) {
  ap_context *context = region_context(region);
  ap_context_limit_time(context, 0.001);
  ck_assert_int_eq(region_try(region, poll_forever, NULL), AP_UNKNOWN);
  ck_assert_int_eq(ap_context_stop(context), AP_STOP_TIME);
  ap_context_limit_time(context, 0);
  ck_assert(!context_should_stop(context));
}

static void warn_at(Region *region, void *place) {
  region_warn(region, *(Place *)place, "doubtful");
}

static void copy_text(const ap_message *warning, void *text) {
  memcpy(text, warning->text, strlen(warning->text) + 1);
}

TEST(a_message_has_only_the_parts_of_its_place_that_apply) {
  struct {
    Place place;
    const char *text;
  } cases[] = {{{"a.cnf", 2, 5}, "a.cnf:2:5: doubtful"},
               {{"a.cnf", 2, 0}, "a.cnf:2: doubtful"},
               {{"a.cnf", 0, 0}, "a.cnf: doubtful"},
               {{NULL, 2, 5}, "2:5: doubtful"},
               {{NULL, 0, 0}, "doubtful"}};
  char text[40];
  ap_context_on_warning(region_context(region), copy_text, text);
  for (size_t i = 0; i < LENGTH(cases); i++) {
    warn_at(region, &cases[i].place);
    ck_assert_str_eq(text, cases[i].text);
  }
}

TEST(a_strict_context_turns_a_warning_into_an_error_even_for_a_huge_path) {
  char *path = NEW_ARRAY(region, char, 10000);
  memset(path, 'x', 9999);
  ap_context_set_strict(region_context(region), true);
  ck_assert_int_eq(region_try(region, warn_at, &(Place){path, 1, 1}), AP_ERROR_INPUT);
  ck_assert_str_eq(ap_context_error(region_context(region))->cause, "doubtful");
}

TEST(every_counter_is_found_by_its_own_name) {
  ap_context *context = region_context(region);
  for (size_t i = 0; i < COUNTER_COUNT; i++) {
    context_count(context, (Counter)i, i + 1);
    ck_assert_uint_eq(ap_context_counter(context, ap_counter_name(i)), i + 1);
  }
  ck_assert_ptr_null(ap_counter_name(COUNTER_COUNT));
  ck_assert_uint_eq(ap_context_counter(context, "no-such-counter"), 0);
}

TEST(a_context_within_another_obeys_it_but_does_not_stop_it) {
  ap_context *outer = region_context(region);
  ap_context *brief = context_new_within(outer, 2);
  ck_assert(!context_should_stop(brief));
  ck_assert(!context_should_stop(brief));
  ck_assert(context_should_stop(brief));
  ck_assert(!context_should_stop(outer));
  ck_assert_int_eq(ap_context_stop(outer), AP_STOP_NONE);
  context_count(brief, COUNTER_SOLVES, 2);
  ck_assert_uint_eq(ap_context_counter(outer, "solves"), 2);
  ap_context_free(brief);

  ap_context *lasting = context_new_within(outer, UINT64_MAX);
  ap_context_cancel(outer);
  ck_assert(context_should_stop(lasting));
  ap_context_free(lasting);
}

TEST(each_status_has_a_text_of_its_own) {
  const ap_status statuses[] = {AP_OK,          AP_SAT,          AP_UNSAT,
                                AP_UNKNOWN,     AP_ERROR_MEMORY, AP_ERROR_USAGE,
                                AP_ERROR_INPUT, AP_ERROR_IO,     AP_ERROR_PROOF};
  for (size_t i = 0; i < LENGTH(statuses); i++) {
    ck_assert_str_ne(ap_status_text(statuses[i]), "not a status");
    for (size_t j = 0; j < i; j++)
      ck_assert_str_ne(ap_status_text(statuses[i]), ap_status_text(statuses[j]));
  }
}

TEST(a_deadline_moves_only_forward_and_only_if_there_is_one) {
  ap_context *context = ap_context_new();
  double now = clock_seconds();
  context_hasten_deadline(context, now);
  ck_assert(!context_should_stop(context));
  ap_context_limit_time(context, 1e6);
  context_hasten_deadline(context, now + 1e5);
  ck_assert(!context_should_stop(context));
  context_hasten_deadline(context, now);
  context_hasten_deadline(context, now + 1e5);
  ck_assert(context_should_stop(context));
  ck_assert_int_eq(ap_context_stop(context), AP_STOP_TIME);
  ap_context_free(context);
}
