/* Loading a product into a solver, and spreading its types over threads. */
#include "analysis/prover.h"

#include "base/jobs.h"

/* Longer runs of types share more, and shorter ones spread better over threads. */
enum {
  WANTED_RUNS = 8,
  LONGEST_RUN = 64
};

void add_clauses(Solver *solver, const Cnf *cnf, size_t first, size_t end) {
  if (first == end)
    return;
  solver_declare(solver, cnf->variable_count);
  solver_add_list(solver, cnf->literals.items, cnf->ends.items, first, end);
}

void prover_load(Prover *prover, bool traced) {
  if (prover->solver)
    return;
  prover->solver = solver_new(prover->region);
  if (traced)
    solver_trace(prover->solver);
  prover_add_rules(prover);
}

void prover_add_rules(Prover *prover) {
  const Inquiry *inquiry = prover->inquiry;
  solver_declare(prover->solver, inquiry->assumed.variable_count);
  const Cnf *rules = &inquiry->product->cnf;
  solver_borrow_list(prover->solver, rules->literals.items, rules->ends.items, cnf_count(rules));
  add_clauses(prover->solver, &inquiry->assumed, 0, cnf_count(&inquiry->assumed));
}

void prover_select_type(Prover *prover, size_t type) {
  const Ints *given = &prover->inquiry->product->types.items[type].given;
  prover->type = type;
  prover->given_count = given->count;
  prover->assumptions.count = 0;
  APPEND(prover->region, &prover->assumptions, given->items, given->count);
}

Solver *prover_solver_of_type(const Prover *prover) {
  const Inquiry *inquiry = prover->inquiry;
  Solver *solver = solver_new(prover->region);
  solver_declare(solver, inquiry->assumed.variable_count);
  for (size_t i = 0; i < prover->given_count; i++)
    solver_add(solver, &prover->assumptions.items[i], 1);
  add_clauses(solver, &inquiry->product->cnf, 0, cnf_count(&inquiry->product->cnf));
  add_clauses(solver, &inquiry->assumed, 0, cnf_count(&inquiry->assumed));
  return solver;
}

void prover_read_order(const Prover *prover, ap_finding *finding) {
  Ints order = {0};
  for (int variable = 1; variable <= prover->inquiry->product->variable_count; variable++)
    if (solver_holds(prover->solver, variable))
      PUSH(prover->region, &order, variable);
  finding->order = order.items;
  finding->order_count = order.count;
}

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
    runs->jobs->work(&prover, results->results + results->begun++ * runs->jobs->result_size);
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
