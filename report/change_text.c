/* The text on how the orders changed. Types with the same verdict for the same reasons are shown
 * once, with the orders of the first as examples. */
#include "base/names.h"
#include "report/change_fields.h"
#include "report/escape.h"
#include "report/phrases.h"
#include "report/text_summary.h"
#include "report/type_list.h"

enum {
  STEP = 2,
  REASON_INDENT = 2 * STEP,
  MOST_NAMES = 24 /* Real orders have thousands of options. */
};

#define RULE_INDENT "      "

typedef struct Story {
  ap_orders orders;
  Words types;
  Output text;
} Story;

typedef struct Stories {
  Names reasons;
  VECTOR(Story) list; /* one for each of those */
  Output scratch;
} Stories;

/* Where a text goes, and whether it has the example orders, which differ from type to type. */
typedef struct Telling {
  Report *report;
  Output *output;
  const char *type; /* NULL without the examples */
} Telling;

static const char *const headings[] = {
    [AP_ORDERS_UNDECIDED] = "No verdict, since helper variables stop an exact comparison",
    [AP_ORDERS_SAME] = "The same orders as before",
    [AP_ORDERS_FEWER] = "Fewer orders than before",
    [AP_ORDERS_MORE] = "More orders than before",
    [AP_ORDERS_DIFFERENT] = "Some orders were lost, and others gained"};

static void begin(Report *report) {
  Stories *stories = NEW(report->region, Stories);
  stories->scratch.region = report->region;
  report->state = stories;
}

static void tell_names(const Telling *telling, size_t indent, const char *label,
                       const char *const *names, size_t count) {
  Paragraph paragraph = {telling->output, telling->report->style->width, indent, .hanging = STEP};
  Output word = {.region = telling->report->region};
  paragraph_text(&paragraph, label);
  size_t shown = telling->type ? MIN(count, MOST_NAMES) : count;
  for (size_t i = 0; i < shown; i++) {
    word.buffer.count = 0;
    bool is_left_out = names[i][0] == '~';
    output_text(&word, is_left_out ? "~" : "");
    phrase_name(&word, names[i] + is_left_out);
    paragraph_word(&paragraph, output_string(&word), i + 1 < count ? "," : "");
  }
  word.buffer.count = 0;
  if (shown < count)
    output_format(&word, "and %zu more, which --json lists", count - shown);
  paragraph_text(&paragraph, count == 0 ? "nothing is chosen" : output_string(&word));
  paragraph_end(&paragraph);
  region_release(word.region, word.buffer.items);
}

static void tell_example(const Telling *telling, const ap_refusal *refusal) {
  Output label = {.region = telling->report->region};
  output_text(&label, "such an order");
  if (ap_product_type_count(telling->report->product) > 1) {
    output_text(&label, " of ");
    phrase_name(&label, telling->type);
  }
  output_char(&label, ':');
  tell_names(telling, REASON_INDENT, output_string(&label), refusal->options,
             refusal->option_count);
}

static void tell_refusal(const Telling *telling, const ap_refusal *refusal, bool is_lost) {
  Output *output = telling->output;
  Report *refuser = is_lost ? telling->report : telling->report->before;
  bool is_missing = refusal->missing_count > 0;
  const char *label = is_lost ? "Lost, with:" : "Gained, with:";
  if (is_missing)
    tell_names(telling, STEP, label, refusal->missing, refusal->missing_count);
  else if (refusal->choice_count > 0)
    tell_names(telling, STEP, label, refusal->choices, refusal->choice_count);
  else
    output_text(output, is_lost ? "  Lost: every order\n" : "  Gained: every order\n");
  output_text(output, is_missing ? "    not offered " : "    forbidden ");
  output_text(output, is_lost ? "in " : "before, in ");
  escape_for_terminal(output, ap_product_path(refuser->product));
  if (!is_missing) {
    output_text(output, ", by:\n" RULE_INDENT);
    Value rules = {.rules = refusal->because, .count = refusal->because_count};
    phrase_value(refuser, output, SHAPE_RULES, &rules, "\n" RULE_INDENT);
  }
  output_char(output, '\n');
  if (telling->type)
    tell_example(telling, refusal);
}

static void tell(const Telling *telling, const ap_type_change *change) {
  if (change->lost)
    tell_refusal(telling, change->lost, true);
  if (change->gained)
    tell_refusal(telling, change->gained, false);
  if (change->may_have_lost)
    output_text(telling->output, "  It is not known whether orders were lost.\n");
  if (change->may_have_gained)
    output_text(telling->output, "  It is not known whether orders were gained.\n");
}

static void add(Report *report, const ap_finding *finding) {
  Stories *stories = report->state;
  Output *scratch = &stories->scratch;
  scratch->buffer.count = 0;
  tell(&(Telling){.report = report, .output = scratch}, finding->type_change);
  size_t length = scratch->buffer.count;
  size_t index = names_add(report->region, &stories->reasons, output_string(scratch), length);
  if (index == stories->list.count) {
    Story story = {.orders = finding->type_change->orders, .text.region = report->region};
    tell(&(Telling){report, &story.text, ap_product_type_name(report->product, finding->type)},
         finding->type_change);
    PUSH(report->region, &stories->list, story);
  }
  PUSH(report->region, &stories->list.items[index].types, (uint32_t)finding->type);
}

static void write_title(Report *report) {
  Output *output = &report->output;
  paint(report, COLOUR_BOLD);
  output_text(output, "From ");
  escape_for_terminal(output, ap_product_path(report->before->product));
  output_text(output, " to ");
  escape_for_terminal(output, ap_product_path(report->product));
  paint(report, COLOUR_OFF);
  output_char(output, '\n');
  text_assumptions(output, report->style);
}

static void write_story(Report *report, Story *story, const OpenTypes *open) {
  output_char(&report->output, '\n');
  paint(report, story->orders == AP_ORDERS_SAME ? COLOUR_BOLD : COLOUR_ALARM);
  output_text(&report->output, headings[story->orders]);
  paint(report, COLOUR_OFF);
  output_char(&report->output, '\n');
  if (ap_product_type_count(report->product) > 1)
    write_types(report, open, &story->types, STEP, story->orders == AP_ORDERS_SAME ? "" : ":");
  output_text(&report->output, output_string(&story->text));
}

static void end(Report *report) {
  static const ap_orders sequence[] = {AP_ORDERS_FEWER, AP_ORDERS_DIFFERENT, AP_ORDERS_MORE,
                                       AP_ORDERS_UNDECIDED, AP_ORDERS_SAME};
  Stories *stories = report->state;
  OpenTypes open = open_types_of(report);
  write_title(report);
  for (size_t place = 0; place < LENGTH(sequence); place++)
    for (size_t i = 0; i < stories->list.count; i++)
      if (stories->list.items[i].orders == sequence[place])
        write_story(report, &stories->list.items[i], &open);
}

static void write_summary(Output *output, const Style *style, const Totals *totals) {
  if (totals->files == 0 && totals->errors > 0)
    return;
  output_char(output, '\n');
  if (totals->undecided_types > 0)
    output_text(output, "Add --all-variables to compare the helpers as if they were options.\n");
  if (style->explain == AP_EXPLAIN_NOTHING && totals->new_findings + totals->gone_findings > 0)
    output_text(output, "Add --explain to see the rules behind each finding.\n");
  if (!totals_are_complete(totals))
    text_reasons(output, style, totals);
  output_text(output, totals_are_complete(totals) ? "Total: " : "Total of this incomplete run: ");
  phrase_count(output, totals->findings[AP_KIND_CHANGE], "type");
  output_format(output, " compared, %zu with other orders", totals->changed_types);
  if (totals->undecided_types > 0)
    output_format(output, ", %zu undecided", totals->undecided_types);
  output_text(output, "; counting each type, ");
  phrase_count(output, totals->new_findings, "new finding");
  output_text(output, " and ");
  phrase_number(output, totals->gone_findings);
  output_text(output, " gone.\n");
}

const Writer change_writer = {.begin = begin, .add = add, .end = end, .close = write_summary};
