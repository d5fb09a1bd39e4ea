/* Handing each finding of a comparison to the report of its side. */
#include "cli/diff_sections.h"

#include "analysis/pairing.h"
#include "cli/terminal.h"

#include <autoprove/diff.h>

static const char *title_of(Region *region, const char *words, const ap_product *product) {
  Output title = {.region = region};
  output_format(&title, "%s %s", words, ap_product_path(product));
  return output_string(&title);
}

static Report report_for(Sections *sections, const Side *side, Section section) {
  Region *region = sections->session->region;
  bool *selected = NEW_ARRAY(region, bool, ap_product_type_count(side->product));
  for (size_t i = 0; i < side->types.count; i++) {
    size_t type = side->types.items[i];
    selected[type] = section != SECTION_ORDERS || side->type_twins[type] != AP_NONE;
  }
  Report report = {.region = region,
                   .style = &sections->style,
                   .output = standard_output(region),
                   .selected = selected,
                   .title = ""};
  report_set_product(&report, side->product);
  return report;
}

Sections *sections_begin(Session *session, const ap_request *request, const ap_parts *old_parts,
                         const ap_parts *new_parts) {
  Region *region = session->region;
  const Pairing *pairing = pairing_new(region, session->products[0], session->products[1], request);
  const Side *before = &pairing->before;
  const Side *after = &pairing->after;
  Sections *sections = NEW(region, Sections);
  *sections = (Sections){.session = session, .style = session->style};
  if (session->style.writer == &change_writer)
    sections->style.writer = &text_writer;
  Report *reports = sections->reports;
  for (Section section = 0; section < SECTION_COUNT; section++) {
    bool is_old = section == SECTION_REMOVED || section == SECTION_GONE;
    reports[section] = report_for(sections, is_old ? before : after, section);
    reports[section].parts = is_old ? old_parts : new_parts;
  }
  reports[SECTION_NEW].title = title_of(region, "New findings, in", after->product);
  reports[SECTION_GONE].title = title_of(region, "Findings that are gone, from", before->product);
  /* Files without types have one type together, which goes by the new file's name. */
  if (!before->product->declares_types)
    reports[SECTION_GONE].type_name = ap_product_type_name(after->product, before->type_twins[0]);
  reports[SECTION_ORDERS].style = &session->style;
  reports[SECTION_ORDERS].before = &reports[SECTION_REMOVED];
  for (Section section = 0; section < SECTION_COUNT; section++)
    report_begin(&reports[section]);
  sections->last = &reports[SECTION_ORDERS];
  return sections;
}

static Section section_of(const ap_finding *finding) {
  if (finding->change != AP_CHANGE_NONE)
    return finding->change == AP_CHANGE_NEW ? SECTION_NEW : SECTION_GONE;
  if (finding->kind == AP_KIND_CHANGE)
    return SECTION_ORDERS;
  bool is_added = finding->kind == AP_KIND_ADDED_TYPE || finding->kind == AP_KIND_ADDED_OPTION;
  return is_added ? SECTION_ADDED : SECTION_REMOVED;
}

static void note_change(Sections *sections, const ap_finding *finding) {
  const ap_type_change *change = finding->type_change;
  Totals *totals = &sections->reports[SECTION_ORDERS].totals;
  totals->changed_types += change->lost || change->gained;
  totals->undecided_types += change->orders == AP_ORDERS_UNDECIDED;
  sections->may_have_lost |= change->lost || change->may_have_lost;
}

static void flush(Report *report) {
  progress_pause();
  output_flush(&report->output);
  progress_resume();
}

static void take(Sections *sections, const ap_finding *finding) {
  Report *report = &sections->reports[section_of(finding)];
  if (report != sections->last)
    flush(sections->last);
  sections->last = report;
  report_add(report, finding);
  if (finding->kind == AP_KIND_CHANGE)
    note_change(sections, finding);
  sections->may_have_lost |= finding->kind == AP_KIND_REMOVED_TYPE;
  report->totals.new_findings += finding->change == AP_CHANGE_NEW;
  report->totals.gone_findings += finding->change == AP_CHANGE_GONE;
}

/* A callback must return: a jump would skip the library's own clean-up. */
bool sections_take_finding(const ap_finding *finding, void *data) {
  Sections *sections = data;
  Region *region = sections->session->region;
  Guard guard;
  if (FAILED(region, &guard)) {
    sections->failure = guard_status(region);
    return false;
  }
  take(sections, finding);
  guard_leave(region);
  return true;
}

void sections_end(Sections *sections) {
  Totals *sum = &sections->session->totals;
  flush(sections->last);
  if (sum->errors > 0 && !totals_have_findings(&sections->last->totals))
    return;
  for (Section section = 0; section < SECTION_COUNT; section++) {
    Report *report = &sections->reports[section];
    totals_add(sum, &report->totals);
    report->totals.stop = sum->stop;
    report->totals.errors = sum->errors;
    if (section != SECTION_ORDERS && !totals_have_findings(&report->totals))
      continue;
    if (*report->title && sections->style.writer == &text_writer)
      output_char(&report->output, '\n');
    report_end(report);
    flush(report);
  }
  sum->files = 2;
  sum->types = sum->findings[AP_KIND_CHANGE];
}
