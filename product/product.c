/* What a product tells about itself. An index that is out of range gives NULL or 0. */
#include "product/product.h"

void ap_product_free(ap_product *product) {
  if (product)
    region_free(product->region);
}

const char *ap_product_path(const ap_product *product) {
  return product->path;
}

ap_format ap_product_format(const ap_product *product) {
  return product->format;
}

size_t ap_product_type_count(const ap_product *product) {
  return product->types.count;
}

const char *ap_product_type_name(const ap_product *product, size_t type) {
  return type < product->types.count ? product->types.items[type].name : NULL;
}

int ap_product_variable_count(const ap_product *product) {
  return product->variable_count;
}

ap_role ap_product_role(const ap_product *product, int variable) {
  return variable > 0 ? product_role(product, variable) : AP_ROLE_HELPER;
}

const char *ap_product_name(const ap_product *product, int variable) {
  return legend_name(&product->legend, variable);
}

size_t ap_product_rule_count(const ap_product *product) {
  return product->rule_count;
}

size_t ap_product_rule_line(const ap_product *product, size_t rule) {
  return rule < product->rule_count ? line_map_get(&product->rule_lines, rule) : 0;
}

/* Clauses and groups have numbers, but no names. */
const char *ap_product_rule_name(const ap_product *product, size_t rule) {
  (void)product;
  (void)rule;
  return NULL;
}

size_t ap_product_rule_number(const ap_product *product, size_t rule) {
  return rule < product->rule_count ? rule + 1 : 0;
}

size_t product_rule_of_clause(const ap_product *product, size_t clause) {
  if (clause < product_first_clause(product, 0) ||
      clause >= product_first_clause(product, product->rule_count))
    return AP_NONE;
  if (!product->first_clauses)
    return clause;
  size_t low = 0;
  size_t high = product->rule_count;
  while (high - low > 1) {
    size_t middle = low + (high - low) / 2;
    if (product->first_clauses[middle] <= clause)
      low = middle;
    else
      high = middle;
  }
  return low;
}
