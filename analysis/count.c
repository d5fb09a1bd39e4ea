/* How many orders does each type have, and how many of them have each option? */
#include "analysis/projection.h"
#include "analysis/prover.h"
#include "compile/counter.h"
#include "compile/dnnf_count.h"

#include <autoprove/analysis.h>

typedef struct Counted {
  const char *orders; /* NULL until it is known */
  VECTOR(ap_finding) options;
} Counted;

static Ints options_among(Region *region, const Inquiry *inquiry, const Ints *variables) {
  Ints options = {0};
  for (size_t i = 0; i < variables->count; i++)
    if (inquiry->request->all_variables ||
        product_role(inquiry->product, variables->items[i]) != AP_ROLE_HELPER)
      PUSH(region, &options, variables->items[i]);
  return options;
}

static void count_options(Prover *prover, Region *scratch, DnnfCounter *counter,
                          const Ints *variables, Counted *counted) {
  const Natural *total = dnnf_count(counter, (Literals){0});
  counted->orders = natural_to_decimal(prover->region, total);
  if (total->count == 0)
    return;
  Ints options = options_among(scratch, prover->inquiry, variables);
  const Natural *counts = dnnf_count_each(scratch, counter, &options);
  for (size_t i = 0; i < options.count; i++) {
    region_poll(scratch);
    PUSH(prover->region, &counted->options,
         (ap_finding){.kind = AP_KIND_OPTION_COUNT,
                      .type = prover->type,
                      .variable = options.items[i],
                      .orders = natural_to_decimal(prover->region, &counts[i]),
                      .share = natural_ratio(&counts[i], total)});
  }
}

static void count_type(Prover *prover, void *result) {
  const Inquiry *inquiry = prover->inquiry;
  Counted *counted = result;
  Region *scratch = region_child(prover->region);
  Projected projected = project_type(scratch, inquiry, prover->type);
  const bool *mask = projected_mask(&projected);
  if (inquiry->request->per_option) {
    Dnnf dnnf = compile_dnnf(scratch, &projected.cnf, mask, cache_budget(inquiry));
    DnnfCounter *counter = dnnf_counter_new(scratch, &dnnf, projected_mask_size(&projected));
    count_options(prover, scratch, counter, &projected.variables, counted);
  } else {
    Natural count = count_models(scratch, &projected.cnf, mask, cache_budget(inquiry));
    counted->orders = natural_to_decimal(prover->region, &count);
  }
  region_free(scratch);
}

static void report_type(Inquiry *inquiry, size_t type, const void *result) {
  const Counted *counted = result;
  if (!counted->orders)
    return;
  inquiry_report(inquiry,
                 &(ap_finding){.kind = AP_KIND_COUNT, .type = type, .orders = counted->orders});
  for (size_t i = 0; i < counted->options.count; i++)
    inquiry_report(inquiry, &counted->options.items[i]);
}

static void count(Inquiry *inquiry) {
  inquiry_shard_types(inquiry);
  for_each_type(inquiry, &(TypeJobs){sizeof(Counted), count_type, report_type});
}

ap_status ap_count(ap_context *context, const ap_product *product, const ap_request *request,
                   ap_finding_callback callback, void *data) {
  return inquiry_run(context, INQUIRY(product, request, callback, data), count);
}
