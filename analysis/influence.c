/* `influence`: how many other options does choosing one decide (Zengler, Algorithm 5.1)? That is a
 * backbone for each option, among the options of its component that are free without it. */
#include "analysis/backbone.h"
#include "analysis/constraint_graph.h"
#include "analysis/type_jobs.h"
#include "analysis/unsatisfiable.h"
#include "base/jobs.h"

#include <autoprove/measures.h>

enum {
  JOBS_PER_THREAD = 8,
  INFLUENCE_OF_INADMISSIBLE = -1
};

typedef struct Measure {
  int option;
  int influence;
  size_t connectedness;
} Measure;

typedef VECTOR(Measure) Measures;

typedef struct Measured {
  Unsatisfiable unsatisfiable;
  Measures measures;
} Measured;

/* What the jobs of one type share. */
typedef struct Study {
  const Prover *prover;
  Measured *measured;
  const size_t *components; /* by variable */
  Ints *free_options;       /* by component */
  Measures open;            /* the free options that are to be measured */
  size_t job_count;
} Study;

static int influence_of(Prover *prover, int option, const Ints *others, uint8_t *freedoms) {
  for (size_t i = 0; i < others->count; i++)
    freedoms[others->items[i]] = FREEDOM_UNKNOWN;
  prover_push(prover, option);
  prover_find_order(prover);
  backbone_find(prover, others, freedoms);
  prover_pop(prover);
  int decided = 0;
  for (size_t i = 0; i < others->count; i++)
    decided += others->items[i] != option && freedoms[others->items[i]] != FREEDOM_FREE;
  return decided;
}

static void measure_slice(Region *region, size_t job, void *result, void *data) {
  const Study *study = data;
  Prover prover = {.region = region, .inquiry = study->prover->inquiry};
  prover_select_type(&prover, study->prover->type);
  prover_load(&prover, false);
  uint8_t *freedoms = freedoms_new(&prover);
  size_t count = study->open.count;
  for (size_t i = job * count / study->job_count; i < (job + 1) * count / study->job_count; i++) {
    if (prover.inquiry->types.count == 1)
      context_progress(region_context(region), "options", i, count);
    Measure measure = study->open.items[i];
    const Ints *others = &study->free_options[study->components[measure.option]];
    measure.influence = influence_of(&prover, measure.option, others, freedoms);
    PUSH(region, (Measures *)result, measure);
  }
}

static void collect_slice(Region *region, size_t job, void *result, void *data) {
  (void)region;
  (void)job;
  const Study *study = data;
  const Measures *slice = result;
  APPEND(study->prover->region, &study->measured->measures, slice->items, slice->count);
}

/* What is assumed may tie any two options together. */
static const size_t *components_of(ConstraintGraph *graph, const Inquiry *inquiry) {
  if (cnf_count(&inquiry->assumed) == 0)
    return graph_components(graph);
  return NEW_ARRAY(graph->region, size_t, (size_t)inquiry->product->variable_count + 1);
}

/* An option that is not free decides nothing, so only the free ones need measuring. */
static void triage_options(Study *study, ConstraintGraph *graph, const uint8_t *freedoms) {
  const Ints *options = &graph->options;
  study->free_options = NEW_ARRAY(graph->region, Ints, options->count + 1);
  for (size_t i = 0; i < options->count; i++) {
    int option = options->items[i];
    if (freedoms[option] == FREEDOM_FREE)
      PUSH(graph->region, &study->free_options[study->components[option]], option);
    if (!inquiry_takes(study->prover->inquiry, i, options->count))
      continue;
    Measure measure = {option, freedoms[option] == FREEDOM_NEVER ? INFLUENCE_OF_INADMISSIBLE : 0,
                       graph_neighbours(graph, option)->count};
    if (freedoms[option] == FREEDOM_FREE)
      PUSH(graph->region, &study->open, measure);
    else
      PUSH(study->prover->region, &study->measured->measures, measure);
  }
}

/* The figures do not depend on how the options are sliced, so a single type may use all threads. */
static void measure_open_options(Region *region, Study *study) {
  const Inquiry *inquiry = study->prover->inquiry;
  size_t threads = inquiry->types.count == 1 ? jobs_thread_count(inquiry->request->jobs) : 1;
  study->job_count = MIN(study->open.count, threads > 1 ? threads * JOBS_PER_THREAD : 1);
  jobs_run(region, &(Jobs){.count = study->job_count,
                           .threads = threads,
                           .result_size = sizeof(Measures),
                           .work = measure_slice,
                           .deliver = collect_slice,
                           .data = study});
}

static void measure_type(Prover *prover, void *result) {
  const Inquiry *inquiry = prover->inquiry;
  Study study = {.prover = prover, .measured = result};
  if (unsatisfiable_find(prover, false, &study.measured->unsatisfiable))
    return;
  Region *scratch = region_child(prover->region);
  ConstraintGraph *graph = graph_of_type(scratch, inquiry, prover->type);
  uint8_t *freedoms = freedoms_new(prover);
  backbone_find(prover, &graph->options, freedoms);
  study.components = components_of(graph, inquiry);
  triage_options(&study, graph, freedoms);

  measure_open_options(scratch, &study);
  region_free(scratch);
}

static int compare_measures(const void *left, const void *right) {
  const Measure *a = left;
  const Measure *b = right;
  if (a->influence != b->influence)
    return COMPARE(b->influence, a->influence);
  if (a->connectedness != b->connectedness)
    return COMPARE(b->connectedness, a->connectedness);
  return COMPARE(a->option, b->option);
}

static void report_type(Inquiry *inquiry, size_t type, const void *result) {
  const Measured *measured = result;
  const Measures *measures = &measured->measures;
  unsatisfiable_report(inquiry, type, &measured->unsatisfiable);
  if (measures->count)
    qsort(measures->items, measures->count, sizeof(Measure), compare_measures);
  for (size_t i = 0; i < measures->count; i++)
    inquiry_report(inquiry, &(ap_finding){.kind = AP_KIND_INFLUENCE,
                                          .type = type,
                                          .variable = measures->items[i].option,
                                          .influence = measures->items[i].influence,
                                          .connectedness = measures->items[i].connectedness});
}

static void measure_types(Inquiry *inquiry) {
  inquiry_shard(inquiry);
  for_each_type(inquiry, &(TypeJobs){sizeof(Measured), measure_type, report_type});
}

ap_status ap_influence(ap_context *context, const ap_product *product, const ap_request *request,
                       ap_finding_callback callback, void *data) {
  return inquiry_run(context, INQUIRY(product, request, callback, data), measure_types);
}
