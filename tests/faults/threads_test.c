/* Separate handles on separate threads. `make races` watches these for data races. */
#include "tests/faults/sweep.h"

#include <pthread.h>

enum {
  THREADS = 3
};

typedef struct Worker {
  const char *path;
  const ap_product *shared;
  ap_context *context;
  ap_status status;
  size_t findings;
} Worker;

static bool count_finding(const ap_finding *finding, void *data) {
  (void)finding;
  ((Worker *)data)->findings++;
  return true;
}

static ap_status analyse(Worker *worker, const ap_product *product) {
  ap_request *request = ap_request_new();
  ap_request_explain(request, AP_EXPLAIN_RULES);
  ap_request_jobs(request, 2);
  ap_configurator *configurator = NULL;
  ap_status status = ap_check(worker->context, product, request, count_finding, worker);
  if (answered(status))
    status = ap_query(worker->context, product, request, "tow & large", count_finding, worker);
  if (answered(status))
    status = ap_count(worker->context, product, request, count_finding, worker);
  if (answered(status))
    status = ap_configurator_new(worker->context, product, request, &configurator);
  if (answered(status))
    status = ap_configurator_add_rule(worker->context, configurator, NULL, "camera => large");
  ap_configurator_free(configurator);
  ap_request_free(request);
  return status;
}

static void *work(void *data) {
  Worker *worker = data;
  ap_product *own = NULL;
  worker->status = ap_product_read(worker->context, worker->path, &own);
  if (answered(worker->status))
    worker->status = analyse(worker, own);
  if (answered(worker->status))
    worker->status = analyse(worker, worker->shared);
  ap_product_free(own);
  return NULL;
}

static void *work_until_stopped(void *data) {
  const Worker *worker = data;
  while (answered(worker->status))
    work(data);
  return NULL;
}

static Worker worker_for(const Inputs *inputs) {
  return (Worker){.path = scratch_path(inputs->scratch, "car.rules"),
                  .shared = inputs->car,
                  .context = ap_context_new()};
}

TEST(threads_get_what_one_thread_gets_and_one_can_be_cancelled_alone) {
  const Inputs *inputs = inputs_new(region);
  Worker workers[THREADS];
  pthread_t threads[THREADS];
  for (size_t i = 0; i < THREADS; i++) {
    workers[i] = worker_for(inputs);
    ck_assert_int_eq(pthread_create(&threads[i], NULL, i ? work : work_until_stopped, &workers[i]),
                     0);
  }
  Worker expected = worker_for(inputs);
  work(&expected);
  ck_assert(answered(expected.status) && expected.findings > 0);
  ap_context_cancel(workers[0].context);

  for (size_t i = 0; i < THREADS; i++) {
    pthread_join(threads[i], NULL);
    ck_assert_int_eq(workers[i].status, i ? expected.status : AP_UNKNOWN);
    ck_assert(i == 0 || workers[i].findings == expected.findings);
    ap_context_free(workers[i].context);
  }
  ap_context_free(expected.context);
}
