/* Runs are compared as text in memory streams, whose allocations are libc's own and not watched. */
#include "tests/faults/sweep.h"

#include <stdlib.h>
#include <string.h>

static const char *const fault_names[] = {"no fault", "one failed allocation",
                                          "failing allocations", "cancelling", "a memory limit"};

typedef struct Result {
  ap_status status;
  ap_stop stop;
  Tally tally;
  char *facts;
  char *details;
} Result;

const char *run_path(Run *run, const char *name) {
  (void)snprintf(run->path, sizeof run->path, "%s/%s", run->inputs->scratch->folder, name);
  return run->path;
}

static void print_numbers(FILE *file, const size_t *numbers, size_t count) {
  for (size_t i = 0; i < count; i++)
    (void)fprintf(file, " %zu", numbers[i]);
}

static void print_subject(FILE *file, const ap_finding *finding) {
  (void)fprintf(file, "%s type %zu variable %d rule %zu node %zu change %d parts",
                ap_kind_name(finding->kind), finding->type, finding->variable, finding->rule,
                finding->node, (int)finding->change);
  print_numbers(file, finding->parts, finding->part_count);
}

bool run_record(const ap_finding *finding, void *data) {
  const Run *run = data;
  print_subject(run->facts, finding);
  (void)fprintf(run->facts, " influence %d\n", finding->influence);
  /* A fact of its own, since a limit may leave a ranked fault uncounted. */
  if (finding->orders) {
    print_subject(run->facts, finding);
    (void)fprintf(run->facts, " orders %s\n", finding->orders);
  }

  (void)fprintf(run->details, "%s order %zu fixes %zu because",
                finding->constraint ? finding->constraint : "-", finding->order_count,
                finding->fix_count);
  print_numbers(run->details, finding->because, finding->because_count);
  (void)fputc('\n', run->details);
  return true;
}

static Result run_once(const Inputs *inputs, const Scenario *scenario, Fault fault, long point) {
  Result result = {.status = AP_ERROR_MEMORY};
  size_t facts_size = 0;
  size_t details_size = 0;
  Run run = {.inputs = inputs,
             .context = ap_context_new(),
             .facts = open_memstream(&result.facts, &facts_size),
             .details = open_memstream(&result.details, &details_size),
             .variant = scenario->variant};
  EXPECT(run.context && run.facts && run.details, "out of memory");
  (void)fputc('\n', run.facts); /* Each line then stands between two line ends. */

  allocator_watch(fault, point, run.context);
  run.request = ap_request_new();
  if (run.request) {
    ap_request_explain(run.request, AP_EXPLAIN_RULES);
    ap_request_jobs(run.request, scenario->threads ? scenario->threads : 1);
    result.status = scenario->calls(&run);
  }
  ap_request_free(run.request);
  result.tally = allocator_end_watch();

  result.stop = ap_context_stop(run.context);
  EXPECT(fault != FAULT_NONE || answered(result.status), "%s: %s: %s", scenario->name,
         ap_status_text(result.status), ap_context_error(run.context)->text);
  EXPECT(fclose(run.facts) == 0 && fclose(run.details) == 0, "out of memory");
  ap_context_free(run.context);
  return result;
}

static void free_result(const Result *result) {
  free(result->facts);
  free(result->details);
}

/* Cuts `facts` short after the first line that `whole` lacks, and returns that line or NULL. */
static const char *foreign_fact(char *facts, const char *whole) {
  for (char *start = facts, *end; (end = strchr(start + 1, '\n')); start = end) {
    char next = end[1];
    end[1] = '\0';
    if (!strstr(whole, start))
      return start;
    end[1] = next;
  }
  return NULL;
}

static bool tells_of(Fault fault, const Result *result) {
  if (fault == FAULT_CANCEL)
    return result->status == AP_UNKNOWN && result->stop == AP_STOP_CANCELLED;
  if (fault == FAULT_MEMORY_LIMIT)
    return result->status == AP_UNKNOWN && result->stop == AP_STOP_MEMORY;
  return result->status == AP_ERROR_MEMORY;
}

/* NULL if all is well. */
static const char *complaint(Fault fault, const Result *result, const Result *whole) {
  if (result->tally.live_blocks != 0)
    return "a leak";
  if (result->status != whole->status)
    return tells_of(fault, result) ? foreign_fact(result->facts, whole->facts) : "a wrong status";
  if (strcmp(result->facts, whole->facts) != 0)
    return "other facts than those of the whole run";
  if (strcmp(result->details, whole->details) != 0)
    return "other details than those of the whole run";
  return NULL;
}

static void try_point(const Inputs *inputs, const Scenario *scenario, const Result *whole,
                      Fault fault, long point) {
  Result result = run_once(inputs, scenario, fault, point);
  const char *wrong = complaint(fault, &result, whole);
  EXPECT(!wrong, "%s, with %s at allocation %ld of %ld, returned '%s': %s", scenario->name,
         fault_names[fault], point, whole->tally.allocations, ap_status_text(result.status), wrong);
  free_result(&result);
}

static void sweep_scenario(const Inputs *inputs, const Scenario *scenario) {
  Result whole = run_once(inputs, scenario, FAULT_NONE, 0);
  long count = whole.tally.allocations;
  EXPECT(count > 1 && whole.tally.live_blocks == 0, "%s leaks or does nothing", scenario->name);
  long stride = count / test_rounds((int)count);
  /* Another thread reads the memory limit, so it cannot be set in the middle of their work. */
  Fault last = scenario->threads > 1 ? FAULT_CANCEL : FAULT_MEMORY_LIMIT;
  long runs = 0;
  for (Fault fault = FAULT_ONE_ALLOCATION; fault <= last; fault++) {
    /* In a sample, each kind of fault tries other points. */
    for (long point = stride * fault / (last + 1); point < count; point += stride) {
      try_point(inputs, scenario, &whole, fault, point);
      runs++;
    }
  }
  if (getenv("TEST_TOTALS"))
    (void)fprintf(stderr, "sweep %ld %ld %s\n", count, runs, scenario->name);
  free_result(&whole);
}

void sweep(Region *region, const Scenario *scenarios, size_t count) {
  const Inputs *inputs = inputs_new(region);
  for (size_t i = 0; i < count; i++)
    sweep_scenario(inputs, &scenarios[i]);
}
