/* `graph`: the constraint graph, whole or around one option (Zengler, section 5.2.2). It needs no
 * solver. */
#include "analysis/constraint_graph.h"
#include "product/formula.h"

#include <autoprove/measures.h>

typedef struct Vertex {
  size_t component;
  size_t degree;
  int option;
} Vertex;

static int compare_vertices(const void *left, const void *right) {
  const Vertex *a = left;
  const Vertex *b = right;
  if (a->component != b->component)
    return COMPARE(a->component, b->component);
  if (a->degree != b->degree)
    return COMPARE(b->degree, a->degree);
  return COMPARE(a->option, b->option);
}

/* The option that the graph is to be drawn around, or 0 for the whole graph. */
static int find_centre(const Inquiry *inquiry) {
  const ap_product *product = inquiry->product;
  const char *name = *(const char *const *)inquiry->arguments;
  if (!name)
    return 0;
  int centre = ap_product_find(product, name);
  if (centre && inquiry_counts_as_option(inquiry, centre))
    return centre;
  /* A name that exists, but is no option, was not mistyped. */
  Suggestion suggestion = {.word = name,
                           .best = centre ? NULL : product_nearest_name(product, name)};
  fail_for_no_match(inquiry->region, product->path, "option", &suggestion);
}

/* By variable. */
static const bool *options_shown(ConstraintGraph *graph, int centre) {
  if (!centre)
    return graph->is_option;
  bool *shown = NEW_ARRAY(graph->region, bool, (size_t)graph->rules.variable_count + 1);
  shown[centre] = graph->is_option[centre];
  const Ints *neighbours = graph_neighbours(graph, centre);
  for (size_t i = 0; i < neighbours->count; i++)
    shown[neighbours->items[i]] = true;
  return shown;
}

static void report_vertex(Inquiry *inquiry, ConstraintGraph *graph, const bool *shown,
                          ap_finding finding) {
  Ints *neighbours = graph_neighbours(graph, finding.variable);
  size_t kept = 0;
  for (size_t i = 0; i < neighbours->count; i++)
    if (shown[neighbours->items[i]])
      neighbours->items[kept++] = neighbours->items[i];
  neighbours->count = kept;
  ints_sort_unique(neighbours);
  finding.neighbours = neighbours->items;
  finding.neighbour_count = neighbours->count;
  inquiry_report(inquiry, &finding);
}

static void report_graph(Inquiry *inquiry, size_t type, int centre) {
  Region *scratch = region_child(inquiry->region);
  ConstraintGraph *graph = graph_of_type(scratch, inquiry, type);
  const size_t *components = graph_components(graph);
  const bool *shown = options_shown(graph, centre);
  Vertex *vertices = NEW_ARRAY(scratch, Vertex, graph->options.count);
  size_t count = 0;
  for (size_t i = 0; i < graph->options.count; i++) {
    int option = graph->options.items[i];
    if (shown[option])
      vertices[count++] =
          (Vertex){components[option], graph_neighbours(graph, option)->count, option};
  }
  qsort(vertices, count, sizeof *vertices, compare_vertices);
  for (size_t i = 0; i < count; i++)
    report_vertex(inquiry, graph, shown,
                  (ap_finding){.kind = AP_KIND_VERTEX,
                               .type = type,
                               .variable = vertices[i].option,
                               .connectedness = vertices[i].degree,
                               .component = vertices[i].component});
  region_free(scratch);
}

static void report_graphs(Inquiry *inquiry) {
  int centre = find_centre(inquiry);
  inquiry_shard_types(inquiry);
  for (size_t i = 0; i < inquiry->types.count; i++) {
    context_progress(region_context(inquiry->region), "types", i, inquiry->types.count);
    report_graph(inquiry, inquiry->types.items[i], centre);
  }
}

ap_status ap_graph(ap_context *context, const ap_product *product, const ap_request *request,
                   const char *around, ap_finding_callback callback, void *data) {
  Inquiry inquiry = INQUIRY(product, request, callback, data);
  inquiry.arguments = (void *)&around;
  return inquiry_run(context, inquiry, report_graphs);
}
