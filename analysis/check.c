/* `check`: can each type be built, and which of its options are inadmissible or necessary? This is
 * the plainest analysis, and a good one to read first. */
#include "analysis/backbone.h"
#include "analysis/check_false_optional.h"
#include "analysis/type_jobs.h"
#include "analysis/unsatisfiable.h"

#include <autoprove/analysis.h>

typedef struct Checked {
  Unsatisfiable unsatisfiable;
  Ints options;
  uint8_t *freedoms;
  VECTOR(Explanation) explanations; /* of the first so many forced options */
  FalseOptionals false_optionals;
} Checked;

static void shard_options(const Inquiry *inquiry, Ints *options) {
  size_t kept = 0;
  for (size_t i = 0; i < options->count; i++)
    if (inquiry_takes(inquiry, i, options->count))
      options->items[kept++] = options->items[i];
  options->count = kept;
}

static void explain_options(Prover *prover, Checked *checked) {
  for (size_t i = 0; i < checked->options.count; i++) {
    int option = checked->options.items[i];
    if (checked->freedoms[option] == FREEDOM_FREE)
      continue;
    prover_push(prover, -forced_literal(option, checked->freedoms[option]));
    prover_refute(prover);
    Explanation explanation = explain_refutation(prover);
    PUSH(prover->region, &checked->explanations, explanation);
    prover_pop(prover);
  }
}

static void check_type(Prover *prover, void *result) {
  const Inquiry *inquiry = prover->inquiry;
  bool explains =
      inquiry->request->explain != AP_EXPLAIN_NOTHING || inquiry->request->most_fixes > 0;
  Checked *checked = result;
  if (unsatisfiable_find(prover, explains, &checked->unsatisfiable))
    return;
  checked->freedoms = freedoms_new(prover);
  inquiry_options(prover->region, inquiry, prover->type, &checked->options);
  shard_options(inquiry, &checked->options);
  backbone_find(prover, &checked->options, checked->freedoms);
  false_optionals_find(prover, &checked->options, checked->freedoms, &checked->false_optionals);
  if (explains) {
    explain_options(prover, checked);
    false_optionals_explain(prover, &checked->false_optionals);
  }
}

static void report_options(Inquiry *inquiry, const Checked *checked, Freedom freedom,
                           ap_finding finding) {
  size_t forced = 0; /* the options so far that are not free, which is the next one's explanation */
  for (size_t i = 0; i < checked->options.count; i++) {
    finding.variable = checked->options.items[i];
    if (checked->freedoms[finding.variable] == freedom) {
      finding.assumed = inquiry_assumes(inquiry, forced_literal(finding.variable, freedom));
      bool explained = forced < checked->explanations.count;
      explanation_attach(explained ? &checked->explanations.items[forced] : &(Explanation){0},
                         &finding);
      inquiry_report(inquiry, &finding);
    }
    forced += checked->freedoms[finding.variable] != FREEDOM_FREE;
  }
}

static void report_type(Inquiry *inquiry, size_t type, const void *result) {
  const Checked *checked = result;
  unsatisfiable_report(inquiry, type, &checked->unsatisfiable);
  report_options(inquiry, checked, FREEDOM_NEVER,
                 (ap_finding){.kind = AP_KIND_INADMISSIBLE, .type = type});
  report_options(inquiry, checked, FREEDOM_ALWAYS,
                 (ap_finding){.kind = AP_KIND_NECESSARY, .type = type});
  for (size_t i = 0; i < checked->false_optionals.count; i++) {
    const FalseOptional *found = &checked->false_optionals.items[i];
    ap_finding finding = {.kind = AP_KIND_FALSE_OPTIONAL, .type = type, .variable = found->feature};
    explanation_attach(&found->explanation, &finding);
    inquiry_report(inquiry, &finding);
  }
}

static void check(Inquiry *inquiry) {
  inquiry_shard(inquiry);
  for_each_type(inquiry, &(TypeJobs){sizeof(Checked), check_type, report_type});
}

ap_status ap_check(ap_context *context, const ap_product *product, const ap_request *request,
                   ap_finding_callback callback, void *data) {
  return inquiry_run(context, INQUIRY(product, request, callback, data), check);
}
