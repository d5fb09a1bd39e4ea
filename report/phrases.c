/* Numbers, names, rules and proofs in words. */
#include "report/phrases.h"

#include "report/escape.h"
#include "report/fold.h"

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

void phrase_rule_place(const Report *report, Output *output, size_t rule) {
  const char *name = ap_product_rule_name(report->product, rule);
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

static void phrase_rules(Report *report, Output *output, const Value *value,
                         const char *line_break) {
  if (value->count == 0)
    output_text(output, "no rule is needed: this follows from what was given");
  for (size_t i = 0; i < value->count; i++) {
    output_text(output, i > 0 ? line_break : "");
    phrase_rule_place(report, output, value->rules[i]);
    output_text(output, ": ");
    escape_for_terminal(output, report_rule_text(report, value->rules[i]));
  }
}

static void phrase_fixes(Report *report, Output *output, const Value *value,
                         const char *line_break) {
  if (value->count == 0)
    output_text(output, "removing rules does not help");
  for (size_t i = 0; i < value->count; i++) {
    for (size_t j = 0; j < value->fixes[i].count; j++) {
      output_text(output, i + j > 0 ? line_break : "");
      output_text(output, i > 0 && j == 0 ? "or " : "");
      output_text(output, j > 0 ? "  and " : "remove ");
      phrase_rules(report, output, &(Value){.rules = &value->fixes[i].rules[j], .count = 1}, "");
    }
  }
}

static void phrase_citations(Report *report, Output *output, const Value *value,
                             const char *line_break) {
  if (value->count == 0)
    phrase_rules(report, output, &(Value){0}, line_break);
  for (size_t i = 0; i < value->count; i++) {
    const Citation *citation = &value->citations[i];
    output_text(output, i > 0 ? line_break : "");
    escape_for_terminal(output, ap_product_path(citation->source->product));
    output_text(output, ", ");
    phrase_rules(citation->source, output, &(Value){.rules = &citation->rule, .count = 1}, "");
  }
}

static void phrase_choices(const Report *report, Output *output, const int *literals, size_t count,
                           const char *separator) {
  for (size_t i = 0; i < count; i++) {
    output_text(output, i > 0 ? separator : "");
    phrase_choice(report, output, literals[i], phrase_name);
  }
}

static void phrase_resolution(const Report *report, Output *output, const Fold *fold,
                              const ap_step *step) {
  output_text(output, "step ");
  output_unsigned(output, fold->numbers[step->premises[0]]);
  for (size_t i = 1; i < step->premise_count; i++) {
    output_text(output, i == 1 ? " with " : ", then ");
    output_unsigned(output, fold->numbers[step->premises[i]]);
    output_text(output, " on ");
    phrase_choice(report, output, abs(step->pivots[i]), phrase_name);
  }
}

static void begin_ground(Output *output, size_t *count, const char *words) {
  output_text(output, (*count)++ > 0 ? "; " : "from ");
  output_text(output, words);
}

static void phrase_grounds(const Report *report, Output *output, const Fold *fold) {
  size_t count = 0;
  for (size_t i = 0; i < fold->steps.count; i++) {
    begin_ground(output, &count, "step ");
    output_unsigned(output, fold->steps.items[i]);
  }
  for (size_t i = 0; i < fold->rules.count; i++) {
    begin_ground(output, &count, "");
    phrase_rule_place(report, output, fold->rules.items[i]);
  }
  if (fold->uses_assumption)
    begin_ground(output, &count, "the opposite of the finding");
  if (fold->uses_given)
    begin_ground(output, &count, "what is given");
}

static bool is_fact_of_type(const Report *report, size_t type, const ap_step *step) {
  if (step->literal_count != 1)
    return false;
  int literal = step->literals[0];
  if (literal < 0)
    return !ap_product_type_has(report->product, type, -literal);
  return ap_product_role(report->product, literal) == AP_ROLE_TYPE_VALUE &&
         ap_product_type_has(report->product, type, literal);
}

static void phrase_origin(const Report *report, Output *output, Fold *fold, size_t index) {
  const ap_step *step = ap_proof_step(fold->proof, index);
  if (fold_find_grounds(fold, index))
    phrase_grounds(report, output, fold);
  else if (step->origin == AP_ORIGIN_RESOLUTION)
    phrase_resolution(report, output, fold, step);
  else if (step->origin == AP_ORIGIN_RULE)
    phrase_rule_place(report, output, step->source);
  else if (step->origin == AP_ORIGIN_ASSUMPTION)
    output_text(output, "suppose so");
  else
    output_text(output, is_fact_of_type(report, report->type, step) ? "in this type" : "given");
}

static void phrase_proof(const Report *report, Output *output, const ap_proof *proof,
                         const char *line_break) {
  Fold fold = fold_proof(report, proof);
  for (size_t i = 0; i < ap_proof_length(proof); i++) {
    if (!fold.numbers[i])
      continue;
    const ap_step *step = ap_proof_step(proof, i);
    output_text(output, fold.numbers[i] > 1 ? line_break : "");
    output_unsigned(output, fold.numbers[i]);
    output_text(output, step->literal_count ? ". " : ". contradiction");
    phrase_choices(report, output, step->literals, step->literal_count, " | ");
    output_text(output, "   (");
    phrase_origin(report, output, &fold, i);
    output_char(output, ')');
  }
  region_free(fold.region);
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
    phrase_citations(report, output, value, line_break);
    break;
  case SHAPE_FIXES:
    phrase_fixes(report, output, value, line_break);
    break;
  case SHAPE_PROOF:
    phrase_proof(report, output, value->proof, line_break);
    break;
  }
}
