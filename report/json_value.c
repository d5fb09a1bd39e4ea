/* Each shape of value as JSON. */
#include "report/json_value.h"

#include "report/escape.h"
#include "report/fold.h"
#include "report/phrases.h"

static const char *const origin_names[] = {
    [AP_ORIGIN_CLAUSE] = "clause",         [AP_ORIGIN_RULE] = "rule",
    [AP_ORIGIN_GIVEN] = "given",           [AP_ORIGIN_ASSUMPTION] = "assumption",
    [AP_ORIGIN_RESOLUTION] = "resolution",
};

void json_string(Output *output, const char *text) {
  output_char(output, '"');
  escape_for_json(output, text);
  output_char(output, '"');
}

void json_key(Output *output, const char *key) {
  char *at = output_room(output, strlen(key) + strlen(",\"\":"));
  *at++ = ',';
  *at++ = '"';
  at = stpcpy(at, key);
  *at++ = '"';
  *at++ = ':';
  output_commit(output, at);
}

void json_count(Output *output, const char *key, size_t count) {
  json_key(output, key);
  output_unsigned(output, count);
}

void json_text_unless_null(Output *output, const char *key, const char *text) {
  if (text) {
    json_key(output, key);
    json_string(output, text);
  }
}

void json_comma_unless_first(Output *output, size_t index) {
  if (index > 0)
    output_char(output, ',');
}

static void write_choice(Report *report, int literal) {
  output_char(&report->output, '"');
  phrase_choice(report, &report->output, literal, escape_for_json);
  output_char(&report->output, '"');
}

static void write_literals(Report *report, Shape shape, const int *literals, size_t count) {
  output_char(&report->output, '[');
  for (size_t i = 0; i < count; i++) {
    json_comma_unless_first(&report->output, i);
    if (shape == SHAPE_NUMBERS)
      output_signed(&report->output, literals[i]);
    else
      write_choice(report, literals[i]);
  }
  output_char(&report->output, ']');
}

static void write_texts(Output *output, const char *const *texts, size_t count) {
  output_char(output, '[');
  for (size_t i = 0; i < count; i++) {
    json_comma_unless_first(output, i);
    json_string(output, texts[i]);
  }
  output_char(output, ']');
}

/* `file` may be NULL. */
static void compose_rule(Report *report, Output *output, size_t rule, const char *file) {
  const ap_product *product = report->product;
  output_text(output, "{\"line\":");
  output_unsigned(output, ap_product_rule_line(product, rule));
  json_text_unless_null(output, "file", file);
  if (report->numbering)
    json_count(output, report->numbering, ap_product_rule_number(product, rule));
  json_text_unless_null(output, "rule", ap_product_rule_name(product, rule));
  json_text_unless_null(output, "source", ap_product_rule_file(product, rule));
  output_text(output, ",\"text\":\"");
  escape_for_json(output, report_rule_text(report, rule));
  output_text(output, "\"}");
}

void json_rule(Report *report, size_t rule) {
  JsonRules *rules = report->state;
  if (!rules->slots) {
    rules->slots = NEW_ARRAY(report->region, uint32_t, ap_product_rule_count(report->product));
    rules->text.region = report->region;
    PUSH(report->region, &rules->ends, 0);
  }
  if (!rules->slots[rule]) {
    compose_rule(report, &rules->text, rule, NULL);
    PUSH(report->region, &rules->ends, rules->text.buffer.count);
    rules->slots[rule] = (uint32_t)rules->ends.count - 1;
  }
  const size_t *end = &rules->ends.items[rules->slots[rule]];
  output_bytes(&report->output, rules->text.buffer.items + end[-1], end[0] - end[-1]);
}

static void write_rules(Report *report, const size_t *rules, size_t count) {
  output_char(&report->output, '[');
  for (size_t i = 0; i < count; i++) {
    json_comma_unless_first(&report->output, i);
    json_rule(report, rules[i]);
  }
  output_char(&report->output, ']');
}

static void write_citations(Output *output, const Citation *citations, size_t count) {
  output_char(output, '[');
  for (size_t i = 0; i < count; i++) {
    Report *source = citations[i].source;
    json_comma_unless_first(output, i);
    compose_rule(source, output, citations[i].rule, ap_product_path(source->product));
  }
  output_char(output, ']');
}

static void write_resolution(Report *report, const Fold *fold, const ap_step *step) {
  Output *output = &report->output;
  output_text(output, ",\"premises\":[");
  for (size_t i = 0; i < step->premise_count; i++) {
    json_comma_unless_first(output, i);
    output_unsigned(output, fold->numbers[step->premises[i]]);
  }
  output_text(output, "],\"pivots\":");
  write_literals(report, SHAPE_CHOICES, step->pivots + 1, step->premise_count - 1);
}

static void write_grounds(Report *report, const Fold *fold) {
  Output *output = &report->output;
  output_text(output, ",\"premises\":[");
  for (size_t i = 0; i < fold->steps.count; i++) {
    json_comma_unless_first(output, i);
    output_unsigned(output, fold->steps.items[i]);
  }
  output_text(output, "],\"rules\":");
  write_rules(report, fold->rules.items, fold->rules.count);
  output_text(output, fold->uses_given ? ",\"given\":true" : "");
  output_text(output, fold->uses_assumption ? ",\"assumption\":true" : "");
}

static void write_origin(Report *report, Fold *fold, size_t index) {
  const ap_step *step = ap_proof_step(fold->proof, index);
  bool is_folded = fold_find_grounds(fold, index);
  json_text_unless_null(&report->output, "origin",
                        is_folded ? "inference" : origin_names[step->origin]);
  if (is_folded) {
    write_grounds(report, fold);
  } else if (step->origin == AP_ORIGIN_RULE) {
    json_key(&report->output, "rule");
    json_rule(report, step->source);
  } else if (step->origin == AP_ORIGIN_RESOLUTION) {
    write_resolution(report, fold, step);
  }
}

static void write_proof(Report *report, const ap_proof *proof) {
  Output *output = &report->output;
  Fold fold = fold_proof(report, proof);
  output_char(output, '[');
  for (size_t i = 0; i < ap_proof_length(proof); i++) {
    if (!fold.numbers[i])
      continue;
    const ap_step *step = ap_proof_step(proof, i);
    json_comma_unless_first(output, fold.numbers[i] - 1);
    output_text(output, "{\"step\":");
    output_unsigned(output, fold.numbers[i]);
    json_key(output, "literals");
    write_literals(report, SHAPE_CHOICES, step->literals, step->literal_count);
    write_origin(report, &fold, i);
    output_char(output, '}');
  }
  output_char(output, ']');
  region_free(fold.region);
}

static void write_fixes(Report *report, const ap_fix *fixes, size_t count) {
  output_char(&report->output, '[');
  for (size_t i = 0; i < count; i++) {
    json_comma_unless_first(&report->output, i);
    write_rules(report, fixes[i].rules, fixes[i].count);
  }
  output_char(&report->output, ']');
}

void json_value(Report *report, Shape shape, const Value *value) {
  switch (shape) {
  case SHAPE_TEXT:
    json_string(&report->output, value->text);
    break;
  case SHAPE_NUMBER:
    output_signed(&report->output, value->number);
    break;
  case SHAPE_FRACTION:
    output_format(&report->output, "%.15g", value->fraction);
    break;
  case SHAPE_FLAG:
    output_text(&report->output, value->number ? "true" : "false");
    break;
  case SHAPE_OPTION:
    write_choice(report, (int)value->number);
    break;
  case SHAPE_NUMBERS:
  case SHAPE_CHOICES:
    write_literals(report, shape, value->literals, value->count);
    break;
  case SHAPE_TEXTS:
    write_texts(&report->output, value->texts, value->count);
    break;
  case SHAPE_RULES:
    write_rules(report, value->rules, value->count);
    break;
  case SHAPE_CITATIONS:
    write_citations(&report->output, value->citations, value->count);
    break;
  case SHAPE_FIXES:
    write_fixes(report, value->fixes, value->count);
    break;
  case SHAPE_PROOF:
    write_proof(report, value->proof);
    break;
  }
}
