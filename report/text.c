/* Text for a person who maintains rules: the findings of a file under a heading for each kind,
 * each shown once with the types that it holds in. Nothing is written before the file is done. */
#include "report/culprits.h"
#include "report/digest.h"
#include "report/escape.h"
#include "report/kinds.h"
#include "report/node_text.h"
#include "report/phrases.h"
#include "report/text_summary.h"

enum {
  INDENT = 2
};

typedef struct Text {
  Digest digest;
  Culprits culprits;
  NodeDigest nodes;
  OpenTypes open;
  OpenTypes valid; /* for the one order, if that is what was asked about */
} Text;

static void begin(Report *report) {
  Text *text = NEW(report->region, Text);
  text->digest.scratch.region = report->region;
  text->nodes.scratch.region = report->region;
  text->open = open_types_of(report);
  report->state = text;
}

static void add(Report *report, const ap_finding *finding) {
  Text *text = report->state;
  if (finding->kind == AP_KIND_UNSATISFIABLE)
    open_types_close(&text->open, finding->type);
  if (finding->kind == AP_KIND_VALID_ORDER)
    open_types_admit_order(report, &text->valid, finding->type);
  if (kind_of(finding->kind)->is_of_a_node)
    node_digest_add(&text->nodes, report, finding);
  else
    culprits_add(&text->culprits, report, finding, digest_add(&text->digest, report, finding));
}

static bool needs_types(const Report *report, const Entry *entry) {
  return entry->types.count > 0 && ap_product_type_count(report->product) > 1;
}

/* Writes the subjects that share the first entry's kind and types. Returns the entry after them. */
static const Entry *write_list(Report *report, const Entry *first, const Entry *end) {
  const Text *text = report->state;
  Paragraph paragraph = paragraph_at(report, INDENT);
  if (needs_types(report, first)) {
    write_types(report, &text->open, &first->types, INDENT, ":");
    paragraph.indent += INDENT;
  }
  const Entry *after = first;
  while (after < end && after->kind == first->kind && after->list == first->list)
    after++;
  bool one_on_a_line = kind_of(first->kind)->has_long_subjects;
  for (const Entry *entry = first; entry < after; entry++) {
    bool ends_line = one_on_a_line || entry + 1 == after;
    paragraph_word(&paragraph, digest_subject(&text->digest, entry), ends_line ? "" : ",");
    if (ends_line)
      paragraph_end(&paragraph);
  }
  return after;
}

/* Writes a subject with each version of its details. Returns the entry after them. */
static const Entry *write_topic(Report *report, const Entry *first, const Entry *end) {
  const Text *text = report->state;
  Paragraph paragraph = paragraph_at(report, INDENT);
  paint(report, COLOUR_BOLD);
  paragraph_word(&paragraph, digest_subject(&text->digest, first), "");
  paint(report, COLOUR_OFF);
  paragraph_end(&paragraph);
  const Entry *entry = first;
  for (; entry < end && entry->topic == first->topic; entry++) {
    if (needs_types(report, entry))
      write_types(report, &text->open, &entry->types, (size_t)2 * INDENT, ":");
    output_text(&report->output, digest_details(&text->digest, entry));
  }
  return entry;
}

static void write_title(Report *report) {
  Output *output = &report->output;
  const char *title = report->is_joint ? "All files together" : report->title;
  if (title && !*title)
    return;
  paint(report, COLOUR_BOLD);
  escape_for_terminal(output, title ? title : ap_product_path(report->product));
  paint(report, COLOUR_OFF);
  if (title) {
    output_char(output, '\n');
    return;
  }
  output_text(output, ": ");
  phrase_count(output, ap_product_rule_count(report->product), "rule");
  output_char(output, '\n');
  text_assumptions(output, report->style);
}

/* Such a type may be sound, and the partial order at fault. */
static bool is_under_assumptions(const Report *report, ap_kind kind) {
  return kind == AP_KIND_UNSATISFIABLE && report->style->assumptions.count > 0;
}

static const char *note_for(const Report *report, ap_kind kind) {
  if (is_under_assumptions(report, kind))
    return "To see which of the assumed choices clash, and by which rules, give them to "
           "'autoprove query' as its formula.";
  return kind_of(kind)->note;
}

static void write_heading(Report *report, ap_kind kind) {
  Output *output = &report->output;
  output_char(output, '\n');
  paint(report, kind == AP_KIND_UNSATISFIABLE ? COLOUR_ALARM : COLOUR_BOLD);
  output_format(output, "%s%s (%s): ", kind_of(kind)->heading,
                is_under_assumptions(report, kind) ? " with what is assumed" : "",
                ap_kind_name(kind));
  phrase_number(output, report->totals.distinct[kind]);
  paint(report, COLOUR_OFF);
  output_char(output, '\n');
}

static void write_note(Report *report, const char *note) {
  if (!note)
    return;
  output_char(&report->output, '\n');
  Paragraph paragraph = paragraph_at(report, INDENT);
  paragraph_text(&paragraph, note);
  paragraph_end(&paragraph);
}

static void write_entries(Report *report, const Entry *first, const Entry *end) {
  for (const Entry *entry = first; entry < end;) {
    if (entry == first || entry->kind != entry[-1].kind)
      write_heading(report, entry->kind);
    entry =
        entry->list == AP_NONE ? write_topic(report, entry, end) : write_list(report, entry, end);
    if (entry == end || entry->kind != entry[-1].kind)
      write_note(report, note_for(report, entry[-1].kind));
  }
}

static void end(Report *report) {
  Text *text = report->state;
  Digest *digest = &text->digest;
  digest_sort(digest, report->region);
  write_title(report);
  culprits_write(&text->culprits, report);
  if (digest->entries.count > 0)
    write_entries(report, digest->entries.items, digest->entries.items + digest->entries.count);
  node_text_write(report, &text->nodes, text->valid.count > 0 ? &text->valid : &text->open);
  if (!totals_have_findings(&report->totals) && totals_are_complete(&report->totals))
    output_text(&report->output, "\nNothing was found.\n");
  if (report->style->several_files && !totals_are_complete(&report->totals))
    output_text(&report->output, "\nThis file was not finished.\n");
  if (!report->style->compares)
    output_char(&report->output, '\n');
}

const Writer text_writer = {.begin = begin, .add = add, .end = end, .close = text_summary};
