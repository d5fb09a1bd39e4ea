/* `count`: how many orders does each type have, and how many of them have each option? A product
 * that was read as a d-DNNF is counted as it is, and any other by a search. */
#include "analysis/cache_budget.h"
#include "analysis/count_circuit.h"
#include "analysis/projection.h"
#include "analysis/type_jobs.h"
#include "compile/counter.h"

#include <autoprove/analysis.h>

static Ints options_among(Region *region, const Inquiry *inquiry, const Ints *variables) {
  Ints options = {0};
  for (size_t i = 0; inquiry->request->per_option && i < variables->count; i++)
    if (inquiry->request->all_variables ||
        product_role(inquiry->product, variables->items[i]) != AP_ROLE_HELPER)
      PUSH(region, &options, variables->items[i]);
  return options;
}

static void count_by_search(Prover *prover, Region *scratch, const Ints *options,
                            Findings *findings) {
  Projected projected = project_type(scratch, prover->inquiry, prover->type);
  const bool *mask = projected_mask(&projected);
  Cnf cnf = mask ? without_easy_dropped(scratch, &projected.cnf, mask) : projected.cnf;
  size_t cache_bytes = cache_budget(prover->inquiry);
  if (options->count == 0) {
    Natural count = count_models(scratch, &cnf, mask, cache_bytes);
    const char *orders = natural_to_decimal(prover->region, &count);
    PUSH(prover->region, findings, (ap_finding){.kind = AP_KIND_COUNT, .orders = orders});
    return;
  }
  Dnnf dnnf = compile_dnnf(scratch, &cnf, mask, cache_bytes);
  Cnf everything = {0};
  cnf_add(scratch, &everything, NULL, 0);
  count_cubes(prover->region, dnnf_counter_new(scratch, &dnnf, projected_mask_size(&projected)),
              &everything, options, findings);
}

static void count_type(Prover *prover, void *findings) {
  const Inquiry *inquiry = prover->inquiry;
  Region *scratch = region_child(prover->region);
  Ints kept = kept_variables(scratch, inquiry, prover->type);
  Ints options = options_among(scratch, inquiry, &kept);
  Cnf cubes = {0};
  if (circuit_serves(inquiry->product, &kept) && assumed_as_cubes(scratch, inquiry, &cubes)) {
    DnnfCounter *counter = dnnf_counter_new(scratch, &inquiry->product->circuit->dnnf, kept.count);
    count_cubes(prover->region, counter, &cubes, &options, findings);
  } else {
    count_by_search(prover, scratch, &options, findings);
  }
  region_free(scratch);
}

static void report_type(Inquiry *inquiry, size_t type, const void *result) {
  const Findings *findings = result;
  for (size_t i = 0; i < findings->count; i++) {
    ap_finding finding = findings->items[i];
    finding.type = type;
    inquiry_report(inquiry, &finding);
  }
}

static void count(Inquiry *inquiry) {
  inquiry_shard_types(inquiry);
  for_each_type(inquiry, &(TypeJobs){sizeof(Findings), count_type, report_type});
}

ap_status ap_count(ap_context *context, const ap_product *product, const ap_request *request,
                   ap_finding_callback callback, void *data) {
  return inquiry_run(context, INQUIRY(product, request, callback, data), count);
}
