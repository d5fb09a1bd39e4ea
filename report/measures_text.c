/* Figures differ from type to type, so this text does not merge them, and is written as they come.
 */
#include "report/escape.h"
#include "report/kinds.h"
#include "report/layout.h"
#include "report/measures.h"
#include "report/phrases.h"
#include "report/text_summary.h"

enum {
  INDENT = 2
};

typedef struct Page {
  size_t type;
  size_t component;
  Output word;
} Page;

static void begin(Report *report) {
  Page *page = NEW(report->region, Page);
  *page = (Page){.type = AP_NONE, .word.region = report->region};
  report->state = page;
}

static void write_type_heading(Report *report, const ap_finding *finding) {
  Output *output = &report->output;
  Page *page = report->state;
  if (page->type != AP_NONE)
    output_char(output, '\n');
  page->type = finding->type;
  page->component = 0;
  output_text(output, report->style->colour ? COLOUR_BOLD : "");
  escape_for_terminal(output, ap_product_path(report->product));
  if (ap_product_type_count(report->product) > 1) {
    output_text(output, ", type ");
    phrase_name(output, ap_product_type_name(report->product, finding->type));
  }
  output_text(output, report->style->colour ? COLOUR_OFF "\n" : "\n");
  if (finding->kind == AP_KIND_INFLUENCE)
    output_text(output, "  Influence: the other options that choosing it decides.\n"
                        "  Connectedness: the other options that share a rule with it.\n\n"
                        "     influence  connectedness  option\n");
}

static void write_options(Report *report, const int *options, size_t count) {
  Output *word = &((Page *)report->state)->word;
  Paragraph paragraph = {&report->output, report->style->width, .indent = (size_t)3 * INDENT};
  for (size_t i = 0; i < count; i++) {
    word->buffer.count = 0;
    phrase_choice(report, word, options[i], phrase_name);
    paragraph_word(&paragraph, output_string(word), i + 1 < count ? "," : "");
  }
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
  Page *page = report->state;
  if (page->component != finding->component)
    output_format(output, "  Component %zu\n", finding->component);
  page->component = finding->component;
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
  if (((Page *)report->state)->type != finding->type)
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
