/* Handing each finding of a comparison to the report of its section. The library names every
 * selected type before the first changed finding, so a report can begin with its first finding. */
#include "cli/diff_sections.h"

#include "cli/terminal.h"

#include <autoprove/diff.h>

static const char *title_of(Region *region, const char *words, const ap_product *product) {
  Output title = {.region = region};
  output_format(&title, "%s %s", words, ap_product_path(product));
  return output_string(&title);
}

Sections *sections_begin(Session *session, const ap_parts *old_parts, const ap_parts *new_parts) {
  Region *region = session->region;
  const ap_product *before = session->products[0];
  const ap_product *after = session->products[1];
  Sections *sections = NEW(region, Sections);
  *sections = (Sections){.session = session, .style = session->style};
  if (session->style.writer == &change_writer)
    sections->style.writer = &text_writer;
  Report *reports = sections->reports;
  for (Section section = 0; section < SECTION_COUNT; section++) {
    bool is_old = section == SECTION_REMOVED || section == SECTION_GONE;
    const ap_product *product = is_old ? before : after;
    sections->selected[section] = NEW_ARRAY(region, bool, ap_product_type_count(product));
    reports[section] = (Report){.region = region,
                                .style = &sections->style,
                                .output = standard_output(region),
                                .selected = sections->selected[section],
                                .parts = is_old ? old_parts : new_parts,
                                .title = ""};
    report_set_product(&reports[section], product);
  }
  reports[SECTION_NEW].title = title_of(region, "New findings, in", after);
  reports[SECTION_GONE].title = title_of(region, "Findings that are gone, from", before);
  reports[SECTION_ORDERS].style = &session->style;
  reports[SECTION_ORDERS].before = &reports[SECTION_REMOVED];
  sections->last = &reports[SECTION_ORDERS];
  report_begin(sections->last);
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
  totals->types++;
  sections->selected[SECTION_ORDERS][finding->type] = true;
  sections->selected[SECTION_NEW][finding->type] = true;
  sections->selected[SECTION_GONE][change->old_type] = true;

  /* Files without types have one type together, which goes by the new file's name. */
  Report *gone = &sections->reports[SECTION_GONE];
  if (ap_product_type_count(gone->product) == 1)
    gone->type_name = ap_product_type_name(sections->reports[SECTION_NEW].product, finding->type);
}

static void take(Sections *sections, const ap_finding *finding) {
  Report *report = &sections->reports[section_of(finding)];
  if (report != sections->last)
    flush_past_progress(&sections->last->output);
  sections->last = report;
  if (!report->totals.files)
    report_begin(report);
  report_add(report, finding);
  if (finding->kind == AP_KIND_CHANGE)
    note_change(sections, finding);
  if (finding->kind == AP_KIND_ADDED_TYPE)
    sections->selected[SECTION_NEW][finding->type] = true;
  if (finding->kind == AP_KIND_REMOVED_TYPE) {
    sections->selected[SECTION_GONE][finding->type] = true;
    sections->may_have_lost = true;
  }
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
  if (++sections->findings_taken % FINDINGS_BETWEEN_LOOKS == 0)
    session_keep_time(sections->session, region, &sections->last->totals);
  guard_leave(region);
  return true;
}

void sections_end(Sections *sections) {
  Totals *sum = &sections->session->totals;
  flush_past_progress(&sections->last->output);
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
    flush_past_progress(&report->output);
  }
  sum->files = 2;
  sum->types = sum->findings[AP_KIND_CHANGE];
}
