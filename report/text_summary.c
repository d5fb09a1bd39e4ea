/* The totals stand on the last line, which also says so if they are not those of a whole run. */
#include "report/text_summary.h"

#include "report/escape.h"
#include "report/kinds.h"
#include "report/layout.h"
#include "report/phrases.h"

void text_assumptions(Output *output, const Style *style) {
  for (size_t i = 0; i < style->assumptions.count; i++) {
    output_text(output, "Only orders with: ");
    escape_for_terminal(output, style->assumptions.items[i]);
    output_char(output, '\n');
  }
}

void text_reasons(Output *output, const Style *style, const Totals *totals) {
  output_text(output, style->colour ? COLOUR_ALARM "Incomplete:" COLOUR_OFF " " : "Incomplete: ");
  if (totals->errors > 0) {
    output_text(output, "there was ");
    output_text(output, totals->errors == 1 ? "an error" : "more than one error");
    output_text(output, totals->stop ? ", and " : "");
  }
  if (totals->stop)
    output_text(output, stop_phrase(totals->stop));
  output_text(output, ". What is shown is right, but there may be more.\n");
}

static void write_totals(Output *output, const Style *style, const Totals *totals) {
  output_text(output, totals_are_complete(totals) ? "Total" : "Total of this incomplete run");
  if (style->shard)
    output_format(output, " (shard %zu/%zu)", style->shard, style->shard_count);
  output_text(output, " for ");
  if (style->several_files) {
    phrase_count(output, totals->files, "file");
    output_text(output, ", ");
  }
  phrase_count(output, totals->types, "type");
  if (totals->options > 0) {
    output_text(output, " and ");
    phrase_count(output, totals->options, "option");
  }
  const char *separator = ": ";
  for (KindSet kinds = style->kinds; kinds; separator = ", ") {
    ap_kind kind = kinds_pop(&kinds);
    if (kind_of(kind)->is_of_one_format && totals->distinct[kind] == 0)
      continue;
    output_text(output, separator);
    phrase_number(output, totals->distinct[kind]);
    output_format(output, " %s", ap_kind_name(kind));
  }
  output_text(output, ".\n");
}

void text_summary(Output *output, const Style *style, const Totals *totals) {
  if (totals->files == 0 && totals->errors > 0)
    return; /* The error is all there is to say. */
  if (totals->skipped_helpers > 0) {
    output_text(output, "Skipped ");
    phrase_count(output, totals->skipped_helpers, "helper variable");
    output_text(output, ". Add --all-variables to check helpers too.\n");
  }
  if (style->can_explain && style->explain == AP_EXPLAIN_NOTHING && totals_have_findings(totals))
    output_text(output, "Add --explain to see the rules behind each finding.\n");
  if (!totals_are_complete(totals))
    text_reasons(output, style, totals);
  write_totals(output, style, totals);
}
