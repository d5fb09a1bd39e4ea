/* The text of `influence`, `graph` and `orders`. Figures differ from type to type, so it does not
 * merge them, and is written as they come. */
#include "report/escape.h"
#include "report/layout.h"
#include "report/measures.h"
#include "report/phrases.h"
#include "report/text_summary.h"

enum {
  ORDER_INDENT = 6
};

/* What the last headings were about. */
typedef struct Headings {
  size_t type;
  size_t component;
} Headings;

static void begin(Report *report) {
  Headings *last = NEW(report->region, Headings);
  last->type = AP_NONE;
  report->state = last;
}

static void write_type_heading(Report *report, const ap_finding *finding) {
  Output *output = &report->output;
  Headings *last = report->state;
  if (last->type != AP_NONE)
    output_char(output, '\n');
  last->type = finding->type;
  last->component = 0;
  paint(report, COLOUR_BOLD);
  escape_for_terminal(output, ap_product_path(report->product));
  if (ap_product_type_count(report->product) > 1) {
    output_text(output, ", type ");
    phrase_name(output, ap_product_type_name(report->product, finding->type));
  }
  paint(report, COLOUR_OFF);
  output_char(output, '\n');
  if (finding->kind == AP_KIND_INFLUENCE)
    output_text(output, "  Influence: the other options that choosing it decides.\n"
                        "  Connectedness: the other options that share a rule with it.\n\n"
                        "     influence  connectedness  option\n");
}

static void write_options(Report *report, const int *options, size_t count) {
  Paragraph paragraph = paragraph_at(report, ORDER_INDENT);
  phrase_choices_wrapped(report, &paragraph, options, count);
  if (count > 0)
    paragraph_end(&paragraph);
}

static void write_influence(Report *report, const ap_finding *finding) {
  Output *output = &report->output;
  if (finding->influence < 0)
    output_text(output, "  inadmissible");
  else
    output_format(output, "%14d", finding->influence);
  output_format(output, "%15zu  ", finding->connectedness);
  phrase_choice(report, output, finding->variable, phrase_name);
  output_char(output, '\n');
}

static void write_vertex(Report *report, const ap_finding *finding) {
  Output *output = &report->output;
  Headings *last = report->state;
  if (last->component != finding->component)
    output_format(output, "  Component %zu\n", finding->component);
  last->component = finding->component;
  output_text(output, "    ");
  phrase_choice(report, output, finding->variable, phrase_name);
  output_text(output, ": ");
  phrase_count(output, finding->connectedness, "neighbour");
  output_char(output, '\n');
}

static void write_order(Report *report, const ap_finding *finding) {
  static const char *const titles[] = {[AP_EXTREME_NONE] = "An order",
                                       [AP_EXTREME_MIN] = "A smallest order",
                                       [AP_EXTREME_MAX] = "A largest order"};
  Output *output = &report->output;
  bool is_min = finding->extreme == AP_EXTREME_MIN;
  bool is_proved = finding->bound == finding->order_count;
  if (is_proved)
    output_format(output, "  %s, of ", titles[finding->extreme]);
  else
    output_format(output, "  The %s order so far, of ", is_min ? "smallest" : "largest");
  phrase_count(output, finding->order_count, "option");
  if (!is_proved)
    output_format(output, " (none has %s than %zu)", is_min ? "fewer" : "more", finding->bound);
  output_text(output, finding->order_count ? ":\n" : ".\n");
  write_options(report, finding->order, finding->order_count);
}

static void add(Report *report, const ap_finding *finding) {
  if (((Headings *)report->state)->type != finding->type)
    write_type_heading(report, finding);
  if (finding->kind == AP_KIND_INFLUENCE)
    write_influence(report, finding);
  else if (finding->kind == AP_KIND_VERTEX)
    write_vertex(report, finding);
  else if (finding->kind == AP_KIND_ORDER)
    write_order(report, finding);
  else if (finding->kind == AP_KIND_IMPOSSIBLE_SIZE)
    output_format(&report->output, "  No order has exactly %zu options (impossible-size).\n",
                  finding->bound);
  else
    output_text(&report->output, "  It cannot be built (unsatisfiable).\n");
  report->totals.distinct[finding->kind]++;
}

static void end(Report *report) {
  output_char(&report->output, '\n');
}

const Writer measures_writer = {.begin = begin, .add = add, .end = end, .close = text_summary};
