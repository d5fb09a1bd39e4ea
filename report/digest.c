/* Merges findings by their words, so that it works for any kind in the table. */
#include "report/digest.h"

#include "report/kinds.h"
#include "report/layout.h"
#include "report/phrases.h"

#include <stdlib.h>

#define DETAIL_INDENT "      "

/* A topic is a byte for its kind, and then its subject. Returns false if that is the type. */
static bool compose_topic(Output *output, Report *report, const ap_finding *finding) {
  output_char(output, (char)finding->kind);
  bool has_subject = false;
  for (const Field *const *at = kind_of(finding->kind)->fields; *at; at++) {
    const Field *field = *at;
    Value value;
    if (field->showing != SHOW_AS_SUBJECT || !field->get(report, finding, &value))
      continue;
    output_text(output, has_subject ? " " : "");
    if (field->shape == SHAPE_OPTION)
      phrase_choice(report, output, (int)value.number, phrase_name);
    else
      phrase_value(report, output, field->shape, &value, "; ");
    has_subject = true;
  }
  if (!has_subject)
    phrase_name(output, ap_product_type_name(report->product, finding->type));

  /* Two variables of a DIMACS file can have one name, and must stay two topics. */
  output_char(output, '\0');
  output_bytes(output, (const char *)&finding->variable, sizeof finding->variable);
  return has_subject;
}

static void compose_choices(Output *output, Report *report, const Field *field,
                            const Value *value) {
  Paragraph paragraph = {output, report->style->width, .indent = strlen(DETAIL_INDENT)};
  paragraph_word(&paragraph, field->label, value->count ? ":" : ": none");
  paragraph.indent += 2;
  phrase_choices_wrapped(report, &paragraph, value->literals, value->count);
  paragraph_end(&paragraph);
}

static void compose_detail(Output *output, Report *report, const Field *field, const Value *value) {
  const char *line_break = field->label ? "\n  " DETAIL_INDENT : "\n" DETAIL_INDENT;
  output_text(output, DETAIL_INDENT);
  if (field->label) {
    bool has_lines =
        field->shape == SHAPE_RULES || field->shape == SHAPE_FIXES || field->shape == SHAPE_PROOF;
    output_format(output, "%s:%s", field->label, has_lines ? line_break : " ");
  }
  phrase_value(report, output, field->shape, value, line_break);
  output_char(output, '\n');
}

/* An order reads best without the type's values and the names of families. */
static void compose_order(Output *output, Report *report, const Value *order) {
  Ints options = {0};
  for (size_t i = 0; i < order->count; i++) {
    ap_role role = ap_product_role(report->product, order->literals[i]);
    if (role != AP_ROLE_TYPE_VALUE && role != AP_ROLE_FAMILY)
      PUSH(report->region, &options, order->literals[i]);
  }
  Value shown = {.literals = options.items, .count = options.count};
  compose_choices(output, report, &order_field, &shown);
  region_release(report->region, options.items);
}

void digest_compose_details(Output *output, Report *report, const ap_finding *finding) {
  for (const Field *const *at = kind_of(finding->kind)->fields; *at; at++) {
    const Field *field = *at;
    Value value;
    if (field->showing != SHOW_AS_DETAIL || !field->get(report, finding, &value))
      continue;
    if (field == &order_field)
      compose_order(output, report, &value);
    else if (field->shape == SHAPE_CHOICES)
      compose_choices(output, report, field, &value);
    else
      compose_detail(output, report, field, &value);
  }
}

/* The index of the scratch text among the names. Empties the scratch text. */
static size_t intern(Digest *digest, Names *names) {
  Output *scratch = &digest->scratch;
  size_t size = scratch->buffer.count;
  size_t index = names_add(scratch->region, names, output_string(scratch), size);
  scratch->buffer.count = 0;
  return index;
}

size_t digest_add(Digest *digest, Report *report, const ap_finding *finding) {
  Entry entry = {.kind = finding->kind, .variable = finding->variable};
  size_t topic_count = names_count(&digest->topics);
  bool has_subject = compose_topic(&digest->scratch, report, finding);
  entry.topic = intern(digest, &digest->topics);
  report->totals.distinct[finding->kind] +=
      entry.topic == topic_count || kind_of(finding->kind)->counts_types;
  digest_compose_details(&digest->scratch, report, finding);
  entry.details = intern(digest, &digest->details);

  size_t key[] = {entry.topic, entry.details};
  size_t index = names_add(report->region, &digest->entry_keys, (const char *)key, sizeof key);
  if (index == digest->entries.count)
    PUSH(report->region, &digest->entries, entry);
  Words *types = &digest->entries.items[index].types;
  bool has_type = has_subject && !kind_of(finding->kind)->spans_types;
  if (has_type && (types->count == 0 || LAST(types) != finding->type))
    PUSH(report->region, types, (uint32_t)finding->type);
  return entry.topic;
}

static int compare_entries(const void *left, const void *right) {
  const Entry *a = left;
  const Entry *b = right;
  if (a->kind != b->kind)
    return COMPARE(a->kind, b->kind);
  if (a->list != b->list) {
    bool both_listed = a->list != AP_NONE && b->list != AP_NONE;
    if (both_listed && a->types.count != b->types.count)
      return COMPARE(b->types.count, a->types.count);
    return COMPARE(a->list, b->list);
  }
  if (a->variable != b->variable)
    return COMPARE(a->variable, b->variable);
  if (a->topic != b->topic)
    return COMPARE(a->topic, b->topic);
  if (a->types.count != b->types.count)
    return COMPARE(b->types.count, a->types.count);
  return COMPARE(a->details, b->details);
}

void digest_sort(Digest *digest, Region *region) {
  Names type_sets = {0};
  for (size_t i = 0; i < digest->entries.count; i++) {
    Entry *entry = &digest->entries.items[i];
    const char *types = entry->types.count ? (const char *)entry->types.items : "";
    size_t size = entry->types.count * sizeof *entry->types.items;
    entry->list =
        *digest_details(digest, entry) ? AP_NONE : names_add(region, &type_sets, types, size);
  }
  if (digest->entries.count > 0)
    qsort(digest->entries.items, digest->entries.count, sizeof(Entry), compare_entries);
}

const char *digest_subject(const Digest *digest, const Entry *entry) {
  return names_at(&digest->topics, entry->topic) + 1;
}

const char *digest_details(const Digest *digest, const Entry *entry) {
  return names_at(&digest->details, entry->details);
}
