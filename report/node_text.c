/* Each node that has findings, with what the list says about it and about the parts concerned. */
#include "report/node_text.h"

#include "report/escape.h"
#include "report/kinds.h"
#include "report/phrases.h"

#include <strings.h>

enum {
  STEP = 2,
  REMARK_INDENT = STEP,
  PART_INDENT = 2 * STEP,
  DETAIL_INDENT = 3 * STEP,
  MOST_CAUSES = 3 /* A hundred types can each have their own, which nobody would read. */
};

typedef struct NodeWriter {
  Report *report;
  const ap_parts *parts;
  const OpenTypes *open;
  Output words;
} NodeWriter;

/* Writes the gathered words as a paragraph with a hanging indent, and empties them. */
static void write_words(NodeWriter *writer, size_t indent) {
  Paragraph paragraph = paragraph_at(writer->report, indent);
  paragraph.hanging = STEP;
  paragraph_text(&paragraph, output_string(&writer->words));
  paragraph_end(&paragraph);
  writer->words.buffer.count = 0;
}

/* Adds nothing if the text is NULL. */
static void gather(NodeWriter *writer, const char *before, const char *text) {
  if (!text)
    return;
  output_text(&writer->words, before);
  escape_for_terminal(&writer->words, text);
}

static void write_labelled(NodeWriter *writer, size_t indent, const char *label, const char *text) {
  gather(writer, label, text);
  if (text)
    write_words(writer, indent);
}

static void write_node(NodeWriter *writer, size_t node) {
  const ap_parts *parts = writer->parts;
  const char *name = ap_parts_node_name(parts, node);
  output_char(&writer->report->output, '\n');
  gather(writer, "", name ? name : "Without a node");
  output_format(&writer->words, " (line %zu)", ap_parts_node_line(parts, node));
  const char *description = ap_parts_node_description(parts, node);
  /* Lists often label the row of the constraint with the very words that follow here. */
  if (description && strcasecmp(description, "needed when") != 0)
    gather(writer, ": ", description);
  paint(writer->report, COLOUR_BOLD);
  write_words(writer, 0);
  paint(writer->report, COLOUR_OFF);
  write_labelled(writer, REMARK_INDENT, "path: ", ap_parts_node_path(parts, node));
  write_labelled(writer, REMARK_INDENT, "needed when: ", ap_parts_node_constraint(parts, node));
  if (ap_parts_node_limit(parts, node) > 1) {
    output_format(&writer->words, "limit: %zu parts", ap_parts_node_limit(parts, node));
    write_words(writer, REMARK_INDENT);
  }
}

static void gather_part(NodeWriter *writer, size_t part) {
  gather(writer, "", ap_parts_part_name(writer->parts, part));
  output_format(&writer->words, " (line %zu)", ap_parts_part_line(writer->parts, part));
  gather(writer, ": ", ap_parts_part_description(writer->parts, part));
}

static void write_part(NodeWriter *writer, size_t part) {
  gather_part(writer, part);
  write_words(writer, PART_INDENT);
  write_labelled(writer, DETAIL_INDENT,
                 "constraint: ", ap_parts_part_constraint(writer->parts, part));
}

static void gather_choices(NodeWriter *writer, const Ints *choices, const char *if_none) {
  Value value = {.literals = choices->items, .count = choices->count};
  output_text(&writer->words, choices->count == 0 ? if_none : "");
  phrase_value(writer->report, &writer->words, SHAPE_CHOICES, &value, "");
}

static void write_cause(NodeWriter *writer, const Remark *remark, const Cause *cause) {
  const char *type = ap_product_type_name(writer->report->product, cause->first_type);
  output_text(&writer->words, "cause");
  if (remark->causes.count > 1)
    gather(writer, " in ", type);
  if (remark->causes.count > 1 && cause->type_count > 1)
    output_format(&writer->words, " and %zu more", cause->type_count - 1);
  output_text(&writer->words, ": ");
  gather_choices(writer, &cause->choices, "no choice is needed, it happens in every order");
  write_words(writer, DETAIL_INDENT);
  if (writer->report->style->explain == AP_EXPLAIN_NOTHING)
    return;
  gather(writer, "such an order of ", type);
  output_text(&writer->words, ": ");
  gather_choices(writer, &cause->order, "nothing is chosen");
  write_words(writer, DETAIL_INDENT + STEP);
}

static void write_causes(NodeWriter *writer, const Remark *remark) {
  for (size_t i = 0; i < MIN(remark->causes.count, MOST_CAUSES); i++)
    write_cause(writer, remark, &remark->causes.items[i]);
  if (remark->causes.count <= MOST_CAUSES)
    return;
  output_text(&writer->words, "and ");
  phrase_count(&writer->words, remark->causes.count - MOST_CAUSES, "other cause");
  output_text(&writer->words, ", which --type or --json shows");
  write_words(writer, DETAIL_INDENT);
}

static void write_heading_and_parts(NodeWriter *writer, const Remark *remark) {
  /* These are most of an order's list, and nothing is wrong with them. */
  if (remark->kind == AP_KIND_TAKEN_PART) {
    gather_part(writer, remark->parts.items[0]);
    write_words(writer, REMARK_INDENT);
    return;
  }
  output_format(&writer->words, "%s (%s):", kind_of(remark->kind)->heading,
                ap_kind_name(remark->kind));
  write_words(writer, REMARK_INDENT);
  for (size_t i = 0; i < remark->parts.count; i++)
    write_part(writer, remark->parts.items[i]);
}

static bool needs_types(const NodeWriter *writer, const Remark *remark) {
  if (writer->open->are_of_an_order)
    return remark->types.count < writer->open->count;
  return remark->types.count > 0 && ap_product_type_count(writer->report->product) > 1;
}

static void write_orders(NodeWriter *writer, const Remark *remark) {
  if (remark->types.count > 1) {
    gather(writer, "worst in ", ap_product_type_name(writer->report->product, remark->worst_type));
    output_text(&writer->words, ": ");
  }
  output_text(&writer->words, "hits ");
  phrase_orders(&writer->words, remark->most_orders);
  write_words(writer, DETAIL_INDENT);
}

static void write_remark(NodeWriter *writer, const Remark *remark) {
  Report *report = writer->report;
  write_heading_and_parts(writer, remark);
  if (needs_types(writer, remark))
    write_types(report, writer->open, &remark->types, PART_INDENT,
                remark->causes.count > 0 ? ":" : "");
  if (remark->most_orders)
    write_orders(writer, remark);
  write_causes(writer, remark);
  output_text(&report->output, remark->details);
}

void node_text_write(Report *report, NodeDigest *digest, const OpenTypes *open) {
  NodeWriter writer = {report, report->parts, open, {.region = report->region}};
  node_digest_sort(digest, report->style->ranks);
  for (size_t i = 0; i < digest->remarks.count; i++) {
    const Remark *remark = &digest->remarks.items[i];
    if (i == 0 || remark->node != remark[-1].node)
      write_node(&writer, remark->node);
    write_remark(&writer, remark);
  }
}
