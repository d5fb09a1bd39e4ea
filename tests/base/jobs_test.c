/* The job queue delivers in order, and fails in order, on any number of threads. */
#include "base/jobs.h"
#include "base/vector.h"
#include "tests/support/test.h"

#include <pthread.h>

enum {
  JOB_COUNT = 200
};

typedef struct Run {
  size_t threads;
  size_t first_failing; /* this job and all later ones fail */
  ap_status failure;
  size_t refused; /* delivering this job fails */
  pthread_t caller;
  size_t delivered;
} Run;

static void square(Region *region, size_t job, void *result, void *data) {
  const Run *run = data;
  *(size_t **)result = NEW(region, size_t);
  **(size_t **)result = job * job;
  if (job >= run->first_failing)
    region_fail(region, run->failure, NOWHERE, "job %zu", job);
}

static void receive(Region *region, size_t job, void *result, void *data) {
  Run *run = data;
  EXPECT(pthread_equal(pthread_self(), run->caller), "delivered on another thread");
  EXPECT(job == run->delivered && **(size_t **)result == job * job, "job %zu is wrong", job);
  if (job == run->refused)
    region_raise(region, AP_ERROR_IO);
  run->delivered++;
}

static void run_jobs(Region *region, void *data) {
  Run *run = data;
  run->caller = pthread_self();
  jobs_run(region, &(Jobs){.count = JOB_COUNT,
                           .threads = run->threads,
                           .result_size = sizeof(size_t *),
                           .work = square,
                           .deliver = receive,
                           .data = run});
}

static const size_t thread_counts[] = {0, 1, 2, 7};

TEST(results_arrive_in_order_on_the_calling_thread) {
  for (size_t i = 0; i < LENGTH(thread_counts); i++) {
    Run run = {.threads = thread_counts[i], .first_failing = AP_NONE, .refused = AP_NONE};
    ck_assert_int_eq(region_try(region, run_jobs, &run), AP_OK);
    ck_assert_uint_eq(run.delivered, JOB_COUNT);
  }
}

TEST(the_first_failure_in_the_order_of_the_jobs_is_the_one_reported) {
  for (size_t i = 0; i < LENGTH(thread_counts); i++) {
    Run run = {.threads = thread_counts[i],
               .first_failing = 90,
               .failure = AP_ERROR_INPUT,
               .refused = AP_NONE};
    ck_assert_int_eq(region_try(region, run_jobs, &run), AP_ERROR_INPUT);
    ck_assert_str_eq(ap_context_error(region_context(region))->text, "job 90");
    ck_assert_uint_eq(run.delivered, 90);
  }
}

TEST(a_lack_of_memory_in_a_job_keeps_the_message_that_names_the_limit) {
  Run run = {.threads = 2, .first_failing = 3, .failure = AP_ERROR_MEMORY, .refused = AP_NONE};
  ck_assert_int_eq(region_try(region, run_jobs, &run), AP_ERROR_MEMORY);
  ck_assert_str_eq(ap_context_error(region_context(region))->text, "job 3");
}

TEST(a_stopped_job_is_delivered_and_ends_the_queue) {
  for (size_t i = 0; i < LENGTH(thread_counts); i++) {
    Run run = {.threads = thread_counts[i],
               .first_failing = 20,
               .failure = AP_UNKNOWN,
               .refused = AP_NONE};
    ck_assert_int_eq(region_try(region, run_jobs, &run), AP_UNKNOWN);
    ck_assert(run.delivered > 20 && run.delivered < JOB_COUNT);
  }
}

TEST(a_failure_in_delivering_ends_the_queue_and_frees_it) {
  size_t before = region_bytes(region);
  for (size_t i = 0; i < LENGTH(thread_counts); i++) {
    Run run = {.threads = thread_counts[i], .first_failing = AP_NONE, .refused = 5};
    ck_assert_int_eq(region_try(region, run_jobs, &run), AP_ERROR_IO);
    ck_assert_uint_eq(run.delivered, 5);
  }
  ck_assert_uint_eq(region_bytes(region), before);
}
