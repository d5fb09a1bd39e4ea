/* What all writers share: the course of a report, and its totals. */
#include "report/report.h"

#include <assert.h>

static const struct {
  const char *name;
  const char *phrase;
} stops[] = {
    [AP_STOP_CANCELLED] = {"signal", "the run was interrupted"},
    [AP_STOP_TIME] = {"time", "the time limit was reached"},
    [AP_STOP_CONFLICTS] = {"conflicts", "the limit on conflicts was reached"},
    [AP_STOP_MEMORY] = {"memory", "the memory limit was reached"},
};

const Writer silent_writer = {0};

static const char *numbering_of(ap_format format) {
  if (format == AP_FORMAT_GCNF)
    return "group";
  return format == AP_FORMAT_DIMACS || format == AP_FORMAT_INCCNF ? "clause" : NULL;
}

void report_set_product(Report *report, const ap_product *product) {
  report->product = product;
  report->numbering = numbering_of(ap_product_format(product));
  report->variable_count = ap_product_variable_count(product);
}

void report_begin(Report *report) {
  report->totals.files = !report->is_joint;
  for (size_t type = 0; type < ap_product_type_count(report->product); type++)
    report->totals.types += report->selected[type];
  if (report->style->writer->begin)
    report->style->writer->begin(report);
}

void report_add(Report *report, const ap_finding *finding) {
  report->type = finding->type;
  assert(report->style->kinds & KIND_BIT(finding->kind));
  if (report->style->writer->add)
    report->style->writer->add(report, finding);
  report->totals.findings[finding->kind]++;
}

void report_end(Report *report) {
  if (report->style->writer->end)
    report->style->writer->end(report);
}

const char *report_rule_text(Report *report, size_t rule) {
  Chars *text = &report->rule_text;
  size_t length = ap_product_rule_text(report->product, rule, text->items, text->capacity);
  if (length >= text->capacity) {
    RESERVE(report->region, text, length + 1);
    ap_product_rule_text(report->product, rule, text->items, text->capacity);
  }
  return text->items;
}

void totals_add(Totals *sum, const Totals *part) {
  for (size_t kind = 0; kind < MOST_KINDS; kind++) {
    sum->findings[kind] += part->findings[kind];
    sum->distinct[kind] += part->distinct[kind];
  }
  sum->files += part->files;
  sum->types += part->types;
  sum->options += part->options;
  sum->skipped_helpers += part->skipped_helpers;
  sum->new_findings += part->new_findings;
  sum->gone_findings += part->gone_findings;
  sum->changed_types += part->changed_types;
  sum->undecided_types += part->undecided_types;
  sum->errors += part->errors;
  if (sum->stop == AP_STOP_NONE)
    sum->stop = part->stop;
}

bool totals_are_complete(const Totals *totals) {
  return totals->stop == AP_STOP_NONE && totals->errors == 0;
}

bool totals_have_findings(const Totals *totals) {
  for (size_t kind = 0; kind < MOST_KINDS; kind++)
    if (totals->findings[kind] > 0)
      return true;
  return false;
}

const char *stop_name(ap_stop stop) {
  return stops[stop].name;
}

const char *stop_phrase(ap_stop stop) {
  return stops[stop].phrase;
}
