/* Neighbouring types form a run, which is one job with one prover. The length of a run depends on
 * the number of types alone, so the findings do not depend on the number of threads. */
#include "analysis/type_jobs.h"

#include "base/jobs.h"

/* Longer runs of types share more, and shorter ones spread better over threads. */
enum {
  WANTED_RUNS = 8,
  LONGEST_RUN = 64
};

typedef struct Runs {
  Inquiry *inquiry;
  const TypeJobs *jobs;
  size_t length;
} Runs;

typedef struct RunResults {
  char *results;
  size_t begun;
} RunResults;

static void work_on_run(Region *region, size_t run, void *result, void *data) {
  const Runs *runs = data;
  const Sizes *types = &runs->inquiry->types;
  RunResults *results = result;
  size_t first = run * runs->length;
  size_t count = MIN(runs->length, types->count - first);
  results->results = region_zeroed(region, count, runs->jobs->result_size);
  Prover prover = {.region = region, .inquiry = runs->inquiry};
  while (results->begun < count) {
    if (types->count > 1)
      context_progress(region_context(region), "types", first + results->begun, types->count);
    region_poll(region);
    prover_select_type(&prover, types->items[first + results->begun]);
    /* A type counts as begun before its work, so that what a stop leaves of it is delivered. */
    void *of_type = results->results + results->begun++ * runs->jobs->result_size;
    runs->jobs->work(&prover, of_type);
  }
  solver_free(prover.solver);
}

static void deliver_run(Region *region, size_t run, void *result, void *data) {
  (void)region;
  const Runs *runs = data;
  const RunResults *results = result;
  for (size_t i = 0; i < results->begun; i++)
    runs->jobs->deliver(runs->inquiry, runs->inquiry->types.items[run * runs->length + i],
                        results->results + i * runs->jobs->result_size);
}

void for_each_type(Inquiry *inquiry, const TypeJobs *jobs) {
  size_t count = inquiry->types.count;
  Runs runs = {inquiry, jobs, MIN(count / WANTED_RUNS + 1, LONGEST_RUN)};
  jobs_run(inquiry->region, &(Jobs){.count = (count + runs.length - 1) / runs.length,
                                    .threads = inquiry->request->jobs,
                                    .result_size = sizeof(RunResults),
                                    .work = work_on_run,
                                    .deliver = deliver_run,
                                    .data = &runs});
}
