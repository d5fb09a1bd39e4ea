/* JSON lines: an object for each finding, and one for the summary.
 *
 * A small file has a thousand findings and a millisecond for all its work. So the start of a record
 * is composed once for each run of one kind and type, and each rule is composed once. */
#include "report/escape.h"
#include "report/kinds.h"
#include "report/phrases.h"

/* A piece of an Output's buffer. */
typedef struct Span {
  size_t start;
  size_t size;
} Span;

typedef struct Json {
  ap_kind kind;
  size_t type;
  const Field *const *fields; /* NULL before the first finding */
  Output pieces;              /* for that kind and type: the start of a record, then the keys */
  size_t opening_size;
  Span keys[MOST_FIELDS];

  Output rules;
  VECTOR(Span) rule_spans;
  uint32_t *rule_slots; /* for each rule, its index in `rule_spans` plus 1, or 0 */
} Json;

static const char *const origin_names[] = {
    [AP_ORIGIN_CLAUSE] = "clause",         [AP_ORIGIN_RULE] = "rule",
    [AP_ORIGIN_GIVEN] = "given",           [AP_ORIGIN_ASSUMPTION] = "assumption",
    [AP_ORIGIN_RESOLUTION] = "resolution",
};

static void write_span(Output *output, const Output *source, Span span) {
  output_bytes(output, source->buffer.items + span.start, span.size);
}

static void write_string(Output *output, const char *text) {
  output_char(output, '"');
  escape_for_json(output, text);
  output_char(output, '"');
}

/* For any key of an object but the first. */
static void write_key(Output *output, const char *key) {
  output_text(output, ",\"");
  output_text(output, key);
  output_text(output, "\":");
}

static void write_count(Output *output, const char *key, size_t count) {
  write_key(output, key);
  output_unsigned(output, count);
}

static void write_text_unless_null(Output *output, const char *key, const char *text) {
  if (text) {
    write_key(output, key);
    write_string(output, text);
  }
}

static void write_comma_unless_first(Output *output, size_t index) {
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
    write_comma_unless_first(&report->output, i);
    if (shape == SHAPE_NUMBERS)
      output_signed(&report->output, literals[i]);
    else
      write_choice(report, literals[i]);
  }
  output_char(&report->output, ']');
}

static void compose_rule(Report *report, Output *output, size_t rule) {
  output_text(output, "{\"line\":");
  output_unsigned(output, ap_product_rule_line(report->product, rule));
  if (report->numbering)
    write_count(output, report->numbering, ap_product_rule_number(report->product, rule));
  write_text_unless_null(output, "rule", ap_product_rule_name(report->product, rule));
  write_key(output, "text");
  write_string(output, report_rule_text(report, rule));
  output_char(output, '}');
}

static void write_rule(Report *report, size_t rule) {
  Json *json = report->state;
  if (!json->rule_slots)
    json->rule_slots = NEW_ARRAY(report->region, uint32_t, ap_product_rule_count(report->product));
  if (!json->rule_slots[rule]) {
    size_t start = json->rules.buffer.count;
    compose_rule(report, &json->rules, rule);
    PUSH(report->region, &json->rule_spans, (Span){start, json->rules.buffer.count - start});
    json->rule_slots[rule] = (uint32_t)json->rule_spans.count;
  }
  write_span(&report->output, &json->rules, json->rule_spans.items[json->rule_slots[rule] - 1]);
}

static void write_rules(Report *report, const size_t *rules, size_t count) {
  output_char(&report->output, '[');
  for (size_t i = 0; i < count; i++) {
    write_comma_unless_first(&report->output, i);
    write_rule(report, rules[i]);
  }
  output_char(&report->output, ']');
}

static void write_resolution(Report *report, const ap_step *step) {
  Output *output = &report->output;
  output_text(output, ",\"premises\":[");
  for (size_t i = 0; i < step->premise_count; i++) {
    write_comma_unless_first(output, i);
    output_unsigned(output, step->premises[i] + 1);
  }
  output_text(output, "],\"pivots\":");
  write_literals(report, SHAPE_CHOICES, step->pivots + 1, step->premise_count - 1);
}

static void write_proof(Report *report, const ap_proof *proof) {
  Output *output = &report->output;
  output_char(output, '[');
  for (size_t i = 0; i < ap_proof_length(proof); i++) {
    const ap_step *step = ap_proof_step(proof, i);
    write_comma_unless_first(output, i);
    output_text(output, "{\"step\":");
    output_unsigned(output, i + 1);
    write_key(output, "literals");
    write_literals(report, SHAPE_CHOICES, step->literals, step->literal_count);
    write_text_unless_null(output, "origin", origin_names[step->origin]);
    if (step->origin == AP_ORIGIN_RULE) {
      write_key(output, "rule");
      write_rule(report, step->source);
    } else if (step->origin == AP_ORIGIN_RESOLUTION) {
      write_resolution(report, step);
    }
    output_char(output, '}');
  }
  output_char(output, ']');
}

static void write_value(Report *report, Shape shape, const Value *value) {
  switch (shape) {
  case SHAPE_TEXT:
    write_string(&report->output, value->text);
    break;
  case SHAPE_NUMBER:
    output_signed(&report->output, value->number);
    break;
  case SHAPE_OPTION:
    write_choice(report, (int)value->number);
    break;
  case SHAPE_NUMBERS:
  case SHAPE_CHOICES:
    write_literals(report, shape, value->literals, value->count);
    break;
  case SHAPE_RULES:
    write_rules(report, value->rules, value->count);
    break;
  case SHAPE_PROOF:
    write_proof(report, value->proof);
    break;
  }
}

static void compose_pieces(Report *report, const ap_finding *finding) {
  Json *json = report->state;
  Output *pieces = &json->pieces;
  json->kind = finding->kind;
  json->type = finding->type;
  json->fields = kind_of(finding->kind)->fields;

  pieces->buffer.count = 0;
  output_text(pieces, "{\"kind\":");
  write_string(pieces, ap_kind_name(finding->kind));
  Value value;
  if (file_field.get(report, finding, &value))
    write_text_unless_null(pieces, file_field.name, value.text);
  if (type_field.get(report, finding, &value))
    write_text_unless_null(pieces, type_field.name, value.text);
  json->opening_size = pieces->buffer.count;

  for (size_t i = 0; json->fields[i]; i++) {
    size_t start = pieces->buffer.count;
    write_key(pieces, json->fields[i]->name);
    json->keys[i] = (Span){start, pieces->buffer.count - start};
  }
}

static void begin(Report *report) {
  Json *json = NEW(report->region, Json);
  json->pieces.region = report->region;
  json->rules.region = report->region;
  report->state = json;
}

static void add(Report *report, const ap_finding *finding) {
  Json *json = report->state;
  if (!json->fields || json->kind != finding->kind || json->type != finding->type)
    compose_pieces(report, finding);
  write_span(&report->output, &json->pieces, (Span){0, json->opening_size});
  for (size_t i = 0; json->fields[i]; i++) {
    Value value;
    if (json->fields[i]->get(report, finding, &value)) {
      write_span(&report->output, &json->pieces, json->keys[i]);
      write_value(report, json->fields[i]->shape, &value);
    }
  }
  output_text(&report->output, "}\n");
}

static void write_summary(Output *output, const Style *style, const Totals *totals) {
  output_text(output, "{\"kind\":\"summary\",\"complete\":");
  output_text(output, totals_are_complete(totals) ? "true" : "false");
  write_text_unless_null(output, "stopped", stop_name(totals->stop));
  write_text_unless_null(output, "result", totals->result);
  write_text_unless_null(output, "cause", totals->cause);
  write_count(output, "errors", totals->errors);
  write_count(output, "files", totals->files);
  write_count(output, "types", totals->types);
  if (totals->options || totals->skipped_helpers) {
    write_count(output, "options", totals->options);
    write_count(output, "skipped_helpers", totals->skipped_helpers);
  }
  if (style->shard)
    output_format(output, ",\"shard\":\"%zu/%zu\"", style->shard, style->shard_count);
  output_text(output, ",\"findings\":{");
  size_t index = 0;
  for (KindSet kinds = style->kinds; kinds;) {
    ap_kind kind = kinds_pop(&kinds);
    write_comma_unless_first(output, index++);
    write_string(output, ap_kind_name(kind));
    output_char(output, ':');
    output_unsigned(output, totals->findings[kind]);
  }
  output_text(output, "}}\n");
}

const Writer json_writer = {.begin = begin, .add = add, .close = write_summary};
