/* JSON lines: an object for each finding, and one for the summary.
 *
 * A small file has a thousand findings and a millisecond for all its work. So the start of a record
 * is composed once for each run of findings with one kind and type. */
#include "report/change_fields.h"
#include "report/json_value.h"
#include "report/kinds.h"

typedef struct Json {
  JsonRules rules;
  ap_kind kind;
  size_t type;
  const Field *const *fields; /* of that kind; NULL before the first finding */
  Output opening;             /* the members up to the type */
  bool starts_with_variable;  /* The first two fields are `option` and `variable`. */
} Json;

static void begin(Report *report) {
  Json *json = NEW(report->region, Json);
  json->opening.region = report->region;
  report->state = json;
}

static void compose_opening(Report *report, const ap_finding *finding) {
  Json *json = report->state;
  json->kind = finding->kind;
  json->type = finding->type;
  json->fields = kind_of(finding->kind)->fields;
  json->starts_with_variable =
      report->numbering && json->fields[0] == &option_field && json->fields[1] == &variable_field;

  Output *opening = &json->opening;
  opening->buffer.count = 0;
  output_text(opening, "{\"kind\":");
  json_string(opening, ap_kind_name(finding->kind));
  Value value;
  if (change_field.get(report, finding, &value))
    json_text_unless_null(opening, change_field.name, value.text);
  if (file_field.get(report, finding, &value))
    json_text_unless_null(opening, file_field.name, value.text);
  if (type_field.get(report, finding, &value))
    json_text_unless_null(opening, type_field.name, value.text);
}

/* What the two fields would give for a variable without a name, without their detours. */
static void write_unnamed_variable(Output *output, int variable) {
  static const char option_key[] = ",\"option\":\"";
  static const char variable_key[] = "\",\"variable\":";
  char *at = output_room(output, sizeof option_key + sizeof variable_key + (size_t)2 * NUMBER_SIZE);
  char digits[NUMBER_SIZE] = "";
  ptrdiff_t length = format_unsigned(digits, (uint64_t)variable) - digits;

  /* Copies of a constant size need no call. What they write in excess is overwritten. */
  at = (char *)memcpy(at, option_key, sizeof option_key) + strlen(option_key);
  at = (char *)memcpy(at, digits, sizeof digits) + length;
  at = (char *)memcpy(at, variable_key, sizeof variable_key) + strlen(variable_key);
  output_commit(output, (char *)memcpy(at, digits, sizeof digits) + length);
}

static void add(Report *report, const ap_finding *finding) {
  Json *json = report->state;
  Output *output = &report->output;
  if (!json->fields || json->kind != finding->kind || json->type != finding->type)
    compose_opening(report, finding);
  output_bytes(output, json->opening.buffer.items, json->opening.buffer.count);
  const Field *const *field = json->fields;
  if (json->starts_with_variable && !ap_product_name(report->product, finding->variable)) {
    write_unnamed_variable(output, finding->variable);
    field += 2;
  }
  for (Value value; *field; field++) {
    if ((*field)->name && (*field)->get(report, finding, &value)) {
      json_key(output, (*field)->name);
      json_value(report, (*field)->shape, &value);
    }
  }
  output_text(output, "}\n");
}

static void write_summary(Output *output, const Style *style, const Totals *totals) {
  output_text(output, "{\"kind\":\"summary\",\"complete\":");
  output_text(output, totals_are_complete(totals) ? "true" : "false");
  json_text_unless_null(output, "stopped", stop_name(totals->stop));
  json_text_unless_null(output, "result", totals->result);
  json_text_unless_null(output, "cause", totals->cause);
  json_count(output, "errors", totals->errors);
  json_count(output, "files", totals->files);
  json_count(output, "types", totals->types);
  if (totals->options || totals->skipped_helpers) {
    json_count(output, "options", totals->options);
    json_count(output, "skipped_helpers", totals->skipped_helpers);
  }
  if (style->compares) {
    json_count(output, "changed_types", totals->changed_types);
    json_count(output, "undecided_types", totals->undecided_types);
    json_count(output, "new", totals->new_findings);
    json_count(output, "gone", totals->gone_findings);
  }
  if (style->shard)
    output_format(output, ",\"shard\":\"%zu/%zu\"", style->shard, style->shard_count);
  output_text(output, ",\"findings\":{");
  size_t index = 0;
  for (KindSet kinds = style->kinds; kinds;) {
    ap_kind kind = kinds_pop(&kinds);
    json_comma_unless_first(output, index++);
    json_string(output, ap_kind_name(kind));
    output_char(output, ':');
    output_unsigned(output, totals->findings[kind]);
  }
  output_text(output, "}}\n");
}

const Writer json_writer = {.begin = begin, .add = add, .close = write_summary};
