/* Counts for a person: a line for each type as soon as it is known, and its options below it. */
#include "report/escape.h"
#include "report/phrases.h"
#include "report/text_summary.h"

typedef struct CountText {
  bool *is_counted; /* by type */
  Chars total;      /* of the last type, with its closing 0 */
} CountText;

static void begin(Report *report) {
  CountText *text = NEW(report->region, CountText);
  text->is_counted = NEW_ARRAY(report->region, bool, ap_product_type_count(report->product));
  report->state = text;
}

static void write_type(Report *report, size_t type) {
  if (report->style->several_files) {
    escape_for_terminal(&report->output, ap_product_path(report->product));
    output_text(&report->output, ": ");
  }
  phrase_name(&report->output, ap_product_type_name(report->product, type));
  output_text(&report->output, ": ");
}

/* Rounding must not say "none" or "all" of an option that leaves a choice. */
static void write_share(Output *output, const ap_finding *finding, const char *total) {
  static const double least_shown = 0.0001;
  if (finding->share < least_shown && strcmp(finding->orders, "0") != 0)
    output_text(output, "  <0.01%");
  else if (finding->share > 1 - least_shown && strcmp(finding->orders, total) != 0)
    output_text(output, " >99.99%");
  else
    output_format(output, "%7.2f%%", 100 * finding->share);
}

static void add(Report *report, const ap_finding *finding) {
  CountText *text = report->state;
  Output *output = &report->output;
  if (finding->kind == AP_KIND_COUNT) {
    text->is_counted[finding->type] = true;
    text->total.count = 0;
    APPEND(report->region, &text->total, finding->orders, strlen(finding->orders) + 1);
    write_type(report, finding->type);
    phrase_orders(output, finding->orders);
  } else {
    write_share(output, finding, text->total.items);
    output_text(output, "  ");
    phrase_choice(report, output, finding->variable, phrase_name);
    output_text(output, ": ");
    phrase_digits(output, finding->orders);
  }
  output_char(output, '\n');
}

/* In a shard, a type without a count may be another shard's. */
static void end(Report *report) {
  const CountText *text = report->state;
  if (!report->totals.stop || report->style->shard)
    return;
  for (size_t type = 0; type < ap_product_type_count(report->product); type++) {
    if (report->selected[type] && !text->is_counted[type]) {
      write_type(report, type);
      output_text(&report->output, "unknown\n");
    }
  }
}

static void write_summary(Output *output, const Style *style, const Totals *totals) {
  if (totals->files > 0)
    text_assumptions(output, style);
  if (totals->stop)
    output_format(output, "Incomplete: %s. What is not counted above is unknown.\n",
                  stop_phrase(totals->stop));
}

const Writer count_writer = {.begin = begin, .add = add, .end = end, .close = write_summary};
