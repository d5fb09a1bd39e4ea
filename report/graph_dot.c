/* The constraint graph as Dot: a graph for each type. */
#include "base/dot.h"
#include "report/escape.h"
#include "report/measures.h"
#include "report/phrases.h"

typedef struct Drawing {
  size_t type; /* of the graph that is open, or AP_NONE */
  Output name;
} Drawing;

static void begin(Report *report) {
  Drawing *drawing = NEW(report->region, Drawing);
  *drawing = (Drawing){AP_NONE, {.region = report->region}};
  report->state = drawing;
}

static void end(Report *report) {
  if (((Drawing *)report->state)->type != AP_NONE)
    output_text(&report->output, "}\n");
}

/* Writes the gathered name, and empties it. */
static void write_name(Output *output, Drawing *drawing) {
  output_dot_string(output, output_string(&drawing->name));
  drawing->name.buffer.count = 0;
}

static void add(Report *report, const ap_finding *finding) {
  Drawing *drawing = report->state;
  Output *output = &report->output;
  if (drawing->type != finding->type) {
    end(report);
    drawing->type = finding->type;
    output_text(output, "graph ");
    escape_for_terminal(&drawing->name, ap_product_type_name(report->product, finding->type));
    write_name(output, drawing);
    output_text(output, " {\n  overlap=false;\n  node [shape=box];\n");
  }
  phrase_choice(report, &drawing->name, finding->variable, escape_for_terminal);
  output_format(output, "  v%d [label=", finding->variable);
  write_name(output, drawing);
  output_text(output, "];\n");
  for (size_t i = 0; i < finding->neighbour_count; i++)
    if (finding->neighbours[i] > finding->variable)
      output_format(output, "  v%d -- v%d;\n", finding->variable, finding->neighbours[i]);
}

const Writer graph_dot_writer = {.begin = begin, .add = add, .end = end};
