/* `solve` and `mus`: is there an order at all? The first gives the verdict, and the second a
 * minimal core with it. */
#include "analysis/explain.h"
#include "analysis/solve_guide.h"
#include "analysis/type_jobs.h"

#include <autoprove/analysis.h>

typedef struct Verdict {
  bool known;
  ap_finding finding;
} Verdict;

static ap_finding decide(Prover *prover) {
  ap_finding finding = {.kind = AP_KIND_UNSATISFIABLE, .type = prover->type};
  if (prover_has_order(prover)) {
    finding.kind = AP_KIND_SATISFIABLE;
    prover_read_order(prover, &finding);
  }
  return finding;
}

static ap_status status_of(const ap_finding *finding) {
  return finding->kind == AP_KIND_SATISFIABLE ? AP_SAT : AP_UNSAT;
}

/* Gives the prover an empty solver that searches as the request says. */
static void start_solver(Prover *prover) {
  const ap_request *request = prover->inquiry->request;
  prover->solver = solver_new(prover->region);
  solver_set(prover->solver, "restart-policy", request->restarts);
  if (request->strategy == AP_STRATEGY_BACKBONE)
    guide_by_samples(prover);
}

/* Only the first type of a run is sampled. The others start from their neighbour's order. */
static void solve_type(Prover *prover, void *result) {
  if (!prover->solver) {
    start_solver(prover);
    prover_add_rules(prover);
  }
  *(Verdict *)result = (Verdict){true, decide(prover)};
}

static void report_solved(Inquiry *inquiry, size_t type, const void *result) {
  (void)type;
  const Verdict *verdict = result;
  if (!verdict->known)
    return;
  inquiry->verdict = status_of(&verdict->finding);
  inquiry_report(inquiry, &verdict->finding);
}

static void solve_with_proof(Inquiry *inquiry) {
  const ap_product *product = inquiry->product;
  const ap_request *request = inquiry->request;
  if (product->format != AP_FORMAT_DIMACS || request->assumed.count > 0)
    region_fail(inquiry->region, AP_ERROR_USAGE, (Place){.file = product->path},
                "a proof cites the clauses of a file, so it needs a plain 'p cnf' file and no "
                "assumption; `convert` writes such a file");
  Prover prover = {.region = inquiry->region, .inquiry = inquiry};
  start_solver(&prover);
  size_t clause_count = cnf_count(&product->cnf);
  solver_stream_proof(prover.solver, request->proof_file, request->proof_format, clause_count);
  prover_add_rules(&prover);
  report_solved(inquiry, 0, &(Verdict){true, decide(&prover)});
}

static void solve_calls(Inquiry *inquiry) {
  const ap_product *product = inquiry->product;
  Prover prover = {.region = inquiry->region, .inquiry = inquiry};
  start_solver(&prover);
  clauses_load(prover.solver, &inquiry->assumed);
  size_t added = 0;
  for (size_t i = 0; i < product->calls.count; i++) {
    const Call *call = &product->calls.items[i];
    clauses_load_range(prover.solver, &product->cnf, added, call->clause_count);
    added = call->clause_count;
    prover.region = region_child(inquiry->region);
    prover.assumptions = call->assumptions;
    Verdict verdict = {true, decide(&prover)};
    if (verdict.finding.kind == AP_KIND_UNSATISFIABLE) {
      const Ints *failed = solver_failed(prover.solver);
      verdict.finding.choices = failed->items;
      verdict.finding.choice_count = failed->count;
    }
    report_solved(inquiry, 0, &verdict);
    region_free(prover.region);
  }
}

static void solve(Inquiry *inquiry) {
  if (inquiry->request->proof_file)
    solve_with_proof(inquiry);
  else if (inquiry->product->calls.count > 0)
    solve_calls(inquiry);
  else
    for_each_type(inquiry, &(TypeJobs){sizeof(Verdict), solve_type, report_solved});
}

ap_status ap_solve(ap_context *context, const ap_product *product, const ap_request *request,
                   ap_finding_callback callback, void *data) {
  return inquiry_run(context, INQUIRY(product, request, callback, data), solve);
}

/* A core that is not yet minimal is no answer, so a stop in between leaves the verdict unknown. */
static void find_core(Prover *prover, void *result) {
  prover_load(prover, true);
  ap_finding finding = decide(prover);
  if (finding.kind == AP_KIND_UNSATISFIABLE)
    explain_finding(prover, &finding);
  *(Verdict *)result = (Verdict){true, finding};
}

static void report_core(Inquiry *inquiry, size_t type, const void *result) {
  bool had_core = inquiry->verdict == AP_UNSAT;
  report_solved(inquiry, type, result);
  if (had_core)
    inquiry->verdict = AP_UNSAT;
}

static void find_cores(Inquiry *inquiry) {
  for_each_type(inquiry, &(TypeJobs){sizeof(Verdict), find_core, report_core});
}

ap_status ap_mus(ap_context *context, const ap_product *product, const ap_request *request,
                 ap_finding_callback callback, void *data) {
  return inquiry_run(context, INQUIRY(product, request, callback, data), find_cores);
}
