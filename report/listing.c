/* The text of `enumerate`: a line for each order or combination, written at once and not kept. */
#include "report/phrases.h"
#include "report/text_summary.h"

static void write_literals(Report *report, const int *literals, size_t count, const char *separator,
                           const char *none) {
  phrase_choices(report, &report->output, literals, count, separator);
  if (count == 0)
    output_text(&report->output, none);
}

static void add(Report *report, const ap_finding *finding) {
  Output *output = &report->output;
  if (report->style->several_files) {
    phrase_name(output, ap_product_path(report->product));
    output_text(output, ": ");
  }
  if (ap_product_type_count(report->product) > 1) {
    phrase_name(output, ap_product_type_name(report->product, finding->type));
    output_text(output, ": ");
  }
  if (finding->kind == AP_KIND_LISTED_ORDER)
    write_literals(report, finding->order, finding->order_count, ", ", "(no option)");
  else if (finding->kind == AP_KIND_COMBINATION)
    write_literals(report, finding->choices, finding->choice_count, " & ", "(any choice)");
  else
    output_text(output, "(cannot be built)");
  output_char(output, '\n');
}

static void write_total(Output *output, const Style *style, const Totals *totals) {
  if (totals->files == 0 && totals->errors > 0)
    return;
  if (!totals_are_complete(totals))
    text_reasons(output, style, totals);
  bool has_orders = style->kinds & KIND_BIT(AP_KIND_LISTED_ORDER);
  output_text(output, "Listed ");
  phrase_count(output, totals->findings[has_orders ? AP_KIND_LISTED_ORDER : AP_KIND_COMBINATION],
               has_orders ? "order" : "combination");
  output_text(output, " of ");
  phrase_count(output, totals->types, "type");
  output_text(output, totals->result ? ". There may be more beyond --limit.\n" : ".\n");
}

const Writer listing_writer = {.add = add, .close = write_total};
