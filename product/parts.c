/* What the public calls tell of a parts list. */
#include "product/parts.h"

static const PartsNode *node_at(const ap_parts *parts, size_t node) {
  static const PartsNode none = {.first_part = AP_NONE};
  return node < parts->nodes.count ? &parts->nodes.items[node] : &none;
}

static const Part *part_at(const ap_parts *parts, size_t part) {
  static const Part none = {.node = AP_NONE};
  return part < parts->parts.count ? &parts->parts.items[part] : &none;
}

void ap_parts_free(ap_parts *parts) {
  if (parts)
    region_free(parts->region);
}

const char *ap_parts_path(const ap_parts *parts) {
  return parts->path;
}

char ap_parts_separator(const ap_parts *parts) {
  return parts->separator;
}

size_t ap_parts_column_count(const ap_parts *parts) {
  return parts->columns.count;
}

const char *ap_parts_column_name(const ap_parts *parts, size_t column) {
  return column < parts->columns.count ? parts->columns.items[column] : NULL;
}

size_t ap_parts_node_count(const ap_parts *parts) {
  return parts->nodes.count;
}

const char *ap_parts_node_name(const ap_parts *parts, size_t node) {
  return node_at(parts, node)->name;
}

const char *ap_parts_node_description(const ap_parts *parts, size_t node) {
  return node_at(parts, node)->description;
}

const char *ap_parts_node_path(const ap_parts *parts, size_t node) {
  return node_at(parts, node)->path;
}

const char *ap_parts_node_constraint(const ap_parts *parts, size_t node) {
  return node_at(parts, node)->guard_text;
}

size_t ap_parts_node_limit(const ap_parts *parts, size_t node) {
  return node_at(parts, node)->limit;
}

size_t ap_parts_node_line(const ap_parts *parts, size_t node) {
  return node_at(parts, node)->line;
}

size_t ap_parts_node_first_part(const ap_parts *parts, size_t node) {
  return node_at(parts, node)->first_part;
}

size_t ap_parts_node_part_count(const ap_parts *parts, size_t node) {
  return node_at(parts, node)->part_count;
}

size_t ap_parts_part_count(const ap_parts *parts) {
  return parts->parts.count;
}

const char *ap_parts_part_name(const ap_parts *parts, size_t part) {
  return part_at(parts, part)->name;
}

const char *ap_parts_part_description(const ap_parts *parts, size_t part) {
  return part_at(parts, part)->description;
}

const char *ap_parts_part_constraint(const ap_parts *parts, size_t part) {
  return part_at(parts, part)->text;
}

size_t ap_parts_part_node(const ap_parts *parts, size_t part) {
  return part_at(parts, part)->node;
}

size_t ap_parts_part_line(const ap_parts *parts, size_t part) {
  return part_at(parts, part)->line;
}

bool ap_parts_part_is_default(const ap_parts *parts, size_t part) {
  return part_at(parts, part)->is_default;
}
