/* The lines that SAT solvers print: `s` for a verdict, `v` for values, `f` for failed assumptions,
 * and `c` for comments. */
#include "report/escape.h"
#include "report/phrases.h"

#include <ctype.h>

enum {
  LINE_WIDTH = 78
};

/* Numbers on lines that start with `v`. */
typedef struct ValueLines {
  Output *output;
  size_t column;
} ValueLines;

static ValueLines start_values(Output *output) {
  output_char(output, 'v');
  return (ValueLines){output, 1};
}

static void add_value(ValueLines *lines, int64_t value) {
  char word[1 + NUMBER_SIZE] = " ";
  size_t size = (size_t)(format_signed(word + 1, value) - word);
  if (lines->column + size > LINE_WIDTH) {
    output_char(lines->output, '\n');
    *lines = start_values(lines->output);
  }
  output_bytes(lines->output, word, size);
  lines->column += size;
}

static void end_values(ValueLines *lines) {
  add_value(lines, 0);
  output_char(lines->output, '\n');
}

static void write_verdict(Report *report, const ap_finding *finding) {
  Output *output = &report->output;
  if (ap_product_type_count(report->product) > 1) {
    output_text(output, "c type ");
    phrase_name(output, ap_product_type_name(report->product, finding->type));
    output_char(output, '\n');
  }
  output_text(output,
              finding->kind == AP_KIND_SATISFIABLE ? "s SATISFIABLE\n" : "s UNSATISFIABLE\n");
}

static void write_model(Report *report, const ap_finding *finding) {
  ValueLines lines = start_values(&report->output);
  size_t next = 0;
  for (int variable = 1; variable <= report->variable_count; variable++) {
    bool chosen = next < finding->order_count && finding->order[next] == variable;
    next += chosen;
    add_value(&lines, chosen ? variable : -variable);
  }
  end_values(&lines);
}

/* Formats without numbers get the chosen options, and the rules of a core, one on each line. */
static void write_chosen_options(Report *report, const ap_finding *finding) {
  for (size_t i = 0; i < finding->order_count; i++) {
    ap_role role = ap_product_role(report->product, finding->order[i]);
    if (role != AP_ROLE_OPTION && role != AP_ROLE_INTERNAL)
      continue;
    output_text(&report->output, "v ");
    phrase_choice(report, &report->output, finding->order[i], phrase_name);
    output_char(&report->output, '\n');
  }
}

static void write_core_rules(Report *report, const ap_finding *finding) {
  Value rules = {.rules = finding->because, .count = finding->because_count};
  output_text(&report->output, rules.count ? "v " : "c ");
  phrase_value(report, &report->output, SHAPE_RULES, &rules, "\nv ");
  output_char(&report->output, '\n');
}

static void write_failed(Output *output, const ap_finding *finding) {
  output_char(output, 'f');
  for (size_t i = 0; i < finding->choice_count; i++) {
    output_char(output, ' ');
    output_signed(output, finding->choices[i]);
  }
  output_text(output, " 0\n");
}

static void write_comment(Report *report, const ap_finding *finding, const Field *field) {
  Value value;
  if (report->style->explain < field->needs || !field->get(report, finding, &value))
    return;
  if (field->label)
    output_format(&report->output, "c %s:\n", field->label);
  output_text(&report->output, "c ");
  phrase_value(report, &report->output, field->shape, &value, "\nc ");
  output_char(&report->output, '\n');
}

static void add_with_model(Report *report, const ap_finding *finding) {
  write_verdict(report, finding);
  if (finding->kind == AP_KIND_SATISFIABLE && report->numbering)
    write_model(report, finding);
  else if (finding->kind == AP_KIND_SATISFIABLE)
    write_chosen_options(report, finding);
  else if (ap_product_format(report->product) == AP_FORMAT_INCCNF)
    write_failed(&report->output, finding);
}

static void write_core_numbers(Report *report, const ap_finding *finding) {
  ValueLines lines = start_values(&report->output);
  for (size_t i = 0; i < finding->because_count; i++)
    add_value(&lines, (int64_t)ap_product_rule_number(report->product, finding->because[i]));
  end_values(&lines);
  write_comment(report, finding, &because_field);
}

static void add_with_core(Report *report, const ap_finding *finding) {
  write_verdict(report, finding);
  if (finding->kind == AP_KIND_SATISFIABLE)
    return;
  if (report->numbering)
    write_core_numbers(report, finding);
  else
    write_core_rules(report, finding);
  write_comment(report, finding, &fixes_field);
  write_comment(report, finding, &proof_field);
}

static void close_if_stopped(Output *output, const Style *style, const Totals *totals) {
  (void)style;
  if (totals->stop)
    output_format(output, "c incomplete: %s\ns UNKNOWN\n", stop_phrase(totals->stop));
}

static void close_with_result(Output *output, const Style *style, const Totals *totals) {
  if (totals->cause) {
    output_text(output, "c ");
    escape_for_terminal(output, totals->cause);
    output_char(output, '\n');
  }
  if (totals->result) {
    output_text(output, "s ");
    for (const char *letter = totals->result; *letter; letter++)
      output_char(output, (char)toupper((unsigned char)*letter));
    output_char(output, '\n');
  }
  close_if_stopped(output, style, totals);
}

const Writer model_writer = {.add = add_with_model, .close = close_if_stopped};
const Writer core_writer = {.add = add_with_core, .close = close_if_stopped};
const Writer result_writer = {.close = close_with_result};
