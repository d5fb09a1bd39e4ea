/* `bom`: does every order get exactly the parts that it needs? This file spreads the nodes over
 * batches, and reports what those find. bom.h tells how a batch is checked. */
#include "analysis/bom.h"

#include "analysis/bom_nodes.h"
#include "analysis/bom_rank.h"
#include "analysis/unsatisfiable.h"
#include "base/jobs.h"

/* Each batch loads the rules once, and goes through the types once. */
enum {
  WANTED_BATCHES = 8,
  SMALLEST_BATCH = 32,
  LARGEST_BATCH = 512
};

typedef struct Bom {
  Inquiry *inquiry;
  const ap_parts *parts;
  Sizes nodes;
  size_t batch_size;
  TypeChoice choice;
} Bom;

void batch_begin_definitions(Batch *batch) {
  encoder_forget(batch->encoder);
  cnf_truncate(&batch->definitions, 0);
  batch->definitions.variable_count = batch->choice->cnf.variable_count;
}

void batch_load_definitions(Batch *batch) {
  solver_mark(batch->prover.solver);
  clauses_load(batch->prover.solver, &batch->definitions);
}

void batch_end_definitions(Batch *batch) {
  solver_undo(batch->prover.solver);
}

static void check_batch(Region *region, size_t job, void *result, void *data) {
  const Bom *bom = data;
  size_t first = job * bom->batch_size;
  context_progress(region_context(region), "nodes", first, bom->nodes.count);
  Batch batch = {.region = region,
                 .parts = bom->parts,
                 .choice = &bom->choice,
                 .prover = {.region = region, .inquiry = bom->inquiry, .type = AP_NONE},
                 .store = formula_store_new(region, bom->parts->store),
                 .faults = result};
  batch.store->place = (Place){.file = bom->parts->path};
  batch.encoder = encoder_new(region, batch.store, &batch.definitions, AP_CNF_TSEITIN);
  prover_load(&batch.prover, bom->inquiry->request->explain != AP_EXPLAIN_NOTHING);
  clauses_load(batch.prover.solver, &bom->choice.cnf);
  survey_nodes(&batch, bom->nodes.items + first, MIN(bom->batch_size, bom->nodes.count - first));
  locate_faults(&batch);
  solver_free(batch.prover.solver);
}

static void report_fault(Inquiry *inquiry, const Fault *fault) {
  ap_finding finding = {.kind = fault->kind,
                        .type = AP_NONE,
                        .node = fault->node,
                        .parts = fault->parts.items,
                        .part_count = fault->parts.count};
  if (fault_spans_types(fault)) {
    explanation_attach(&fault->why, &finding);
    inquiry_report(inquiry, &finding);
  }
  for (size_t i = 0; i < fault->sightings.count; i++) {
    const Sighting *sighting = &fault->sightings.items[i];
    finding.type = sighting->type;
    finding.cause = sighting->cause.items;
    finding.cause_count = sighting->cause.count;
    finding.order = sighting->order;
    finding.order_count = sighting->order_count;
    inquiry_report(inquiry, &finding);
  }
}

static void report_batch(Region *region, size_t job, void *result, void *data) {
  (void)region;
  (void)job;
  const Bom *bom = data;
  const Faults *faults = result;
  for (size_t i = 0; i < faults->count; i++)
    report_fault(bom->inquiry, &faults->items[i]);
}

/* Reports the types that cannot be built, and takes them out of the inquiry. */
static void keep_buildable_types(Inquiry *inquiry) {
  Prover prover = {.region = region_child(inquiry->region), .inquiry = inquiry};
  bool explains = inquiry->request->explain != AP_EXPLAIN_NOTHING;
  size_t kept = 0;
  for (size_t i = 0; i < inquiry->types.count; i++) {
    prover_select_type(&prover, inquiry->types.items[i]);
    Unsatisfiable unsatisfiable = {0};
    if (unsatisfiable_find(&prover, explains, &unsatisfiable))
      unsatisfiable_report(inquiry, prover.type, &unsatisfiable);
    else
      inquiry->types.items[kept++] = prover.type;
  }
  inquiry->types.count = kept;
  region_free(prover.region);
}

static void check_parts(Inquiry *inquiry) {
  Bom *bom = inquiry->arguments;
  bom->inquiry = inquiry;
  bom->nodes = select_nodes(inquiry, bom->parts);
  keep_buildable_types(inquiry);
  if (inquiry->types.count == 0)
    return;
  bom->choice = type_choice_of(inquiry);
  bom->batch_size = MIN(MAX(bom->nodes.count / WANTED_BATCHES + 1, SMALLEST_BATCH), LARGEST_BATCH);
  jobs_run(inquiry->region,
           &(Jobs){.count = (bom->nodes.count + bom->batch_size - 1) / bom->batch_size,
                   .threads = inquiry->request->jobs,
                   .result_size = sizeof(Faults),
                   .work = check_batch,
                   .deliver = report_batch,
                   .data = bom});
}

static void check_and_rank(Inquiry *inquiry) {
  const Bom *bom = inquiry->arguments;
  rank_faults(inquiry, bom->parts, check_parts);
}

ap_status ap_bom(ap_context *context, const ap_parts *parts, const ap_request *request,
                 ap_finding_callback callback, void *data) {
  if (!parts)
    return context_error(context, AP_ERROR_USAGE, "the parts list is NULL");
  /* A proof over all types would be about selectors that mean nothing to a reader. Ranking holds
   * findings back, and copies neither proofs nor fixes. */
  ap_request settings = *request_or_defaults(request);
  settings.explain = MIN(settings.explain, AP_EXPLAIN_RULES);
  if (settings.ranks)
    settings.most_fixes = 0;
  Bom bom = {.parts = parts};
  Inquiry inquiry = INQUIRY(parts->product, &settings, callback, data);
  inquiry.arguments = &bom;
  return inquiry_run(context, inquiry, settings.ranks ? check_and_rank : check_parts);
}
