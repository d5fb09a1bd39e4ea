/* Rows are arrays, which report/page/model.js gives names to. */
#include "report/page_tables.h"

#include "report/json_value.h"
#include "report/page_facts.h"

static void next_string(Output *output, const char *text) {
  output_char(output, ',');
  page_string(output, text);
}

static void write_types(Report *report) {
  Output *output = &report->output;
  const ap_product *product = report->product;
  output_text(output, ",\"types\":[");
  for (size_t type = 0; type < ap_product_type_count(product); type++) {
    json_comma_unless_first(output, type);
    output_text(output, report->selected[type] ? "[true" : "[false");
    next_string(output, ap_product_type_name(product, type));
    next_string(output, ap_product_type_series(product, type));
    output_char(output, ']');
  }
  output_text(output, "]\n");
}

void page_write_names(Report *report, const Ints *options) {
  Output *output = &report->output;
  write_types(report);
  output_text(output, ",\"names\":[\"\"");
  for (int variable = 1; variable <= report->variable_count; variable++)
    next_string(output, ap_product_name(report->product, variable));
  output_text(output, "]\n,\"options\":[");
  for (size_t i = 0; i < options->count; i++) {
    json_comma_unless_first(output, i);
    output_signed(output, options->items[i]);
  }
  output_text(output, "]\n");
}

void page_write_rules(Report *report, const Citations *rules) {
  Output *output = &report->output;
  output_text(output, ",\"rules\":[");
  for (size_t i = 0; i < rules->count; i++) {
    Report *source = rules->items[i].source;
    size_t rule = rules->items[i].rule;
    const char *file = ap_product_rule_file(source->product, rule);
    if (!file && source != report)
      file = ap_product_path(source->product);
    json_comma_unless_first(output, i);
    output_format(output, "[%zu", ap_product_rule_line(source->product, rule));
    next_string(output, ap_product_rule_name(source->product, rule));
    next_string(output, report_rule_text(source, rule));
    next_string(output, file);
    output_text(output, "]\n");
  }
  output_char(output, ']');
}

static void write_node(Output *output, const ap_parts *parts, size_t node, const bool *shown) {
  output_format(output, "\"%zu\":[%zu", node, ap_parts_node_line(parts, node));
  next_string(output, ap_parts_node_name(parts, node));
  next_string(output, ap_parts_node_description(parts, node));
  next_string(output, ap_parts_node_constraint(parts, node));
  next_string(output, ap_parts_node_path(parts, node));
  output_text(output, ",{");
  size_t first = ap_parts_node_first_part(parts, node);
  size_t written = 0;
  for (size_t part = first; part < first + ap_parts_node_part_count(parts, node); part++) {
    if (!shown[part])
      continue;
    json_comma_unless_first(output, written++);
    output_format(output, "\"%zu\":[%zu", part, ap_parts_part_line(parts, part));
    next_string(output, ap_parts_part_name(parts, part));
    next_string(output, ap_parts_part_description(parts, part));
    next_string(output, ap_parts_part_constraint(parts, part));
    output_char(output, ']');
  }
  output_text(output, "}]\n");
}

void page_write_nodes(Report *report, const bool *shown_nodes, const bool *shown_parts) {
  Output *output = &report->output;
  const ap_parts *parts = report->parts;
  size_t node_count = parts ? ap_parts_node_count(parts) : 0;
  json_key(output, "list");
  page_string(output, parts ? ap_parts_path(parts) : NULL);
  json_count(output, "nodeCount", node_count);
  output_text(output, ",\"nodes\":{");
  size_t written = 0;
  for (size_t node = 0; shown_nodes && node < node_count; node++) {
    if (shown_nodes[node]) {
      json_comma_unless_first(output, written++);
      write_node(output, parts, node, shown_parts);
    }
  }
  output_char(output, '}');
}
