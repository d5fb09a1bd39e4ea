/* Numbers, names and rules in words. */
#include "report/phrases.h"

#include "report/escape.h"
#include "report/proof_text.h"

#include <stdlib.h>

enum {
  LONGEST_PLAIN_COUNT = 6
};

void phrase_digits(Output *output, const char *digits) {
  size_t length = strlen(digits);
  for (size_t i = 0; i < length; i++) {
    if (i > 0 && (length - i) % 3 == 0)
      output_char(output, ',');
    output_char(output, digits[i]);
  }
}

void phrase_number(Output *output, size_t number) {
  char digits[NUMBER_SIZE + 1];
  *format_unsigned(digits, number) = '\0';
  phrase_digits(output, digits);
}

void phrase_orders(Output *output, const char *digits) {
  phrase_digits(output, digits);
  output_text(output, strcmp(digits, "1") == 0 ? " order" : " orders");
  size_t exponent = strlen(digits) - 1;
  if (exponent < LONGEST_PLAIN_COUNT)
    return;
  int tenths = 10 * (digits[0] - '0') + (digits[1] - '0') + (digits[2] >= '5');
  if (tenths == 100) {
    tenths = 10;
    exponent++;
  }
  output_format(output, " (about %d.%d x 10^%zu)", tenths / 10, tenths % 10, exponent);
}

void phrase_count(Output *output, size_t count, const char *noun) {
  phrase_number(output, count);
  output_char(output, ' ');
  output_text(output, noun);
  if (count != 1)
    output_char(output, 's');
}

void phrase_name(Output *output, const char *name) {
  const char *quote = !*name || strpbrk(name, " ,|~") ? "\"" : "";
  output_text(output, quote);
  escape_for_terminal(output, name);
  output_text(output, quote);
}

void phrase_choice(const Report *report, Output *output, int literal,
                   void (*write_name)(Output *output, const char *name)) {
  int variable = abs(literal);
  if (literal < 0)
    output_char(output, '~');
  const char *name = ap_product_name(report->product, variable);
  if (name)
    write_name(output, name);
  else
    output_unsigned(output, (uint64_t)variable);
}

void phrase_choices(const Report *report, Output *output, const int *literals, size_t count,
                    const char *separator) {
  for (size_t i = 0; i < count; i++) {
    output_text(output, i > 0 ? separator : "");
    phrase_choice(report, output, literals[i], phrase_name);
  }
}

void phrase_choices_wrapped(const Report *report, Paragraph *paragraph, const int *literals,
                            size_t count) {
  Output word = {.region = report->region};
  for (size_t i = 0; i < count; i++) {
    word.buffer.count = 0;
    phrase_choice(report, &word, literals[i], phrase_name);
    paragraph_word(paragraph, output_string(&word), i + 1 < count ? "," : "");
  }
  region_release(report->region, word.buffer.items);
}

void phrase_rule_place(const Report *report, Output *output, size_t rule) {
  const char *name = ap_product_rule_name(report->product, rule);
  const char *imported_file = ap_product_rule_file(report->product, rule);
  if (imported_file) {
    escape_for_terminal(output, imported_file);
    output_text(output, ", ");
  }
  output_text(output, "line ");
  output_unsigned(output, ap_product_rule_line(report->product, rule));
  if (name) {
    output_text(output, ", rule ");
    phrase_name(output, name);
  } else if (report->numbering) {
    output_text(output, ", ");
    output_text(output, report->numbering);
    output_char(output, ' ');
    output_unsigned(output, ap_product_rule_number(report->product, rule));
  }
}

static const char no_rule[] = "no rule is needed: this follows from what was given";

static void phrase_rule(Report *report, Output *output, size_t rule) {
  phrase_rule_place(report, output, rule);
  output_text(output, ": ");
  escape_for_terminal(output, report_rule_text(report, rule));
}

static void phrase_rules(Report *report, Output *output, const Value *value,
                         const char *line_break) {
  if (value->count == 0)
    output_text(output, no_rule);
  for (size_t i = 0; i < value->count; i++) {
    output_text(output, i > 0 ? line_break : "");
    phrase_rule(report, output, value->rules[i]);
  }
}

static void phrase_fixes(Report *report, Output *output, const Value *value,
                         const char *line_break) {
  if (value->count == 0)
    output_text(output, "removing rules does not help");
  for (size_t i = 0; i < value->count; i++) {
    const ap_fix *fix = &value->fixes[i];
    const char *opening = i == 0 ? "remove " : "or remove ";
    for (size_t j = 0; j < fix->count; j++) {
      output_text(output, i + j > 0 ? line_break : "");
      output_text(output, j == 0 ? opening : "  and ");
      phrase_rule(report, output, fix->rules[j]);
    }
  }
}

static void phrase_citations(Output *output, const Value *value, const char *line_break) {
  if (value->count == 0)
    output_text(output, no_rule);
  for (size_t i = 0; i < value->count; i++) {
    const Citation *citation = &value->citations[i];
    output_text(output, i > 0 ? line_break : "");
    escape_for_terminal(output, ap_product_path(citation->source->product));
    output_text(output, ", ");
    phrase_rule(citation->source, output, citation->rule);
  }
}

void phrase_value(Report *report, Output *output, Shape shape, const Value *value,
                  const char *line_break) {
  switch (shape) {
  case SHAPE_TEXT:
    escape_for_terminal(output, value->text);
    break;
  case SHAPE_NUMBER:
    output_signed(output, value->number);
    break;
  case SHAPE_FRACTION:
    output_format(output, "%.15g", value->fraction);
    break;
  case SHAPE_FLAG:
    output_text(output, value->number ? "true" : "false");
    break;
  case SHAPE_OPTION:
    phrase_choice(report, output, (int)value->number, escape_for_terminal);
    break;
  case SHAPE_NUMBERS:
    for (size_t i = 0; i < value->count; i++) {
      output_text(output, i > 0 ? " " : "");
      output_signed(output, value->literals[i]);
    }
    break;
  case SHAPE_CHOICES:
    phrase_choices(report, output, value->literals, value->count, ", ");
    break;
  case SHAPE_TEXTS:
    for (size_t i = 0; i < value->count; i++) {
      output_text(output, i > 0 ? ", " : "");
      escape_for_terminal(output, value->texts[i]);
    }
    break;
  case SHAPE_RULES:
    phrase_rules(report, output, value, line_break);
    break;
  case SHAPE_CITATIONS:
    phrase_citations(output, value, line_break);
    break;
  case SHAPE_FIXES:
    phrase_fixes(report, output, value, line_break);
    break;
  case SHAPE_PROOF:
    phrase_proof(report, output, value->proof, line_break);
    break;
  }
}
