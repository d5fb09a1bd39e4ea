/* A solver stops at each kind of limit, says which, and works afterwards. */
#include "tests/solver/mirror.h"

#include <pthread.h>
#include <time.h>

/* Below a mark, a formula that no resolution proof refutes in a lifetime. */
static Mirror *endless_problem(Region *region) {
  Mirror *mirror = mirror_new(region, true);
  mirror_mark(mirror);
  Cnf cnf = sample_pigeonhole(region, 20);
  mirror_add_all(mirror, &cnf);
  return mirror;
}

static void expect_stop(Mirror *mirror, ap_stop stop) {
  ck_assert_int_eq(mirror_solve(mirror, NULL, 0), AP_UNKNOWN);
  ck_assert_int_eq(ap_context_stop(region_context(mirror->region)), stop);
  ck_assert_int_eq(ap_solver_value(mirror->solver, 1), 0);
}

static void expect_recovery(Mirror *mirror) {
  ck_assert_int_eq(mirror_solve(mirror, INTS(1, 21)), AP_UNSAT);
  mirror_undo(mirror);
  Cnf cnf = sample_pigeonhole(mirror->region, 4);
  mirror_add(mirror, INTS(1, 2));
  ck_assert_int_eq(mirror_solve(mirror, NULL, 0), AP_SAT);
  mirror_add_all(mirror, &cnf);
  ck_assert_int_eq(mirror_solve(mirror, NULL, 0), AP_UNSAT);
}

TEST(the_search_stops_at_the_conflict_limit) {
  Mirror *mirror = endless_problem(region);
  ap_context_limit_conflicts(region_context(region), 100);
  expect_stop(mirror, AP_STOP_CONFLICTS);
  /* The search stops only once a run of conflicts without a decision is over. */
  ck_assert_uint_ge(mirror_counter(mirror, "conflicts"), 100);
  ck_assert_uint_lt(mirror_counter(mirror, "conflicts"), 120);
  ap_context_limit_conflicts(region_context(region), 0);
  expect_recovery(mirror);
}

TEST(the_search_stops_at_the_time_limit) {
  Mirror *mirror = endless_problem(region);
  ap_context_limit_time(region_context(region), 0.02);
  expect_stop(mirror, AP_STOP_TIME);
  ap_context_limit_time(region_context(region), 0);
  expect_recovery(mirror);
}

TEST(the_search_stops_at_the_memory_limit) {
  Mirror *mirror = endless_problem(region);
  ap_context_limit_memory(region_context(region), 1500000);
  expect_stop(mirror, AP_STOP_MEMORY);
  ap_context_limit_memory(region_context(region), 0);
  expect_recovery(mirror);
}

static void *cancel_soon(void *context) {
  nanosleep(&(struct timespec){.tv_nsec = 20000000}, NULL);
  ap_context_cancel(context);
  return NULL;
}

TEST(another_thread_can_cancel_the_search) {
  Mirror *mirror = endless_problem(region);
  pthread_t thread;
  ck_assert_int_eq(pthread_create(&thread, NULL, cancel_soon, region_context(region)), 0);
  expect_stop(mirror, AP_STOP_CANCELLED);
  pthread_join(thread, NULL);
  expect_stop(mirror, AP_STOP_CANCELLED);
  ap_context_resume(region_context(region));
  expect_recovery(mirror);
}

TEST(a_search_in_many_short_slices_ends_with_a_right_proof) {
  Mirror *mirror = mirror_new(region, true);
  Cnf cnf = sample_pigeonhole(region, 5);
  mirror_add_all(mirror, &cnf);
  int slices = 0;
  ap_status status = AP_UNKNOWN;
  for (; status == AP_UNKNOWN && slices < 10000; slices++) {
    ap_context_limit_conflicts(region_context(region), 3);
    status = mirror_solve(mirror, NULL, 0);
  }
  ck_assert_int_eq(status, AP_UNSAT);
  ck_assert_int_gt(slices, 1);
}
