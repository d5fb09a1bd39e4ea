/* What a product tells about itself. An index that is out of range gives NULL or 0. */
#include "product/product.h"

#include "cnf/as_formula.h"

/* NULL for the rules of a DIMACS file too. */
static const Rule *rule_at(const ap_product *product, size_t rule) {
  return rule < product->rules.count ? &product->rules.items[rule] : NULL;
}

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

static Feature feature_of(const ap_product *product, int variable) {
  bool exists = variable > 0 && (size_t)variable < product->features.count;
  return exists ? product->features.items[variable] : (Feature){0};
}

int ap_product_parent(const ap_product *product, int variable) {
  return feature_of(product, variable).parent;
}

bool ap_product_is_mandatory(const ap_product *product, int variable) {
  return feature_of(product, variable).is_mandatory;
}

size_t ap_product_rule_count(const ap_product *product) {
  return product->rule_count;
}

size_t ap_product_rule_line(const ap_product *product, size_t rule) {
  if (rule_at(product, rule))
    return rule_at(product, rule)->place.line;
  return rule < product->rule_count ? line_map_get(&product->rule_lines, rule) : 0;
}

ap_rule_kind ap_product_rule_kind(const ap_product *product, size_t rule) {
  return rule_at(product, rule) ? rule_at(product, rule)->kind : AP_RULE_PLAIN;
}

const char *ap_product_import(const ap_product *product, size_t index) {
  return index < product->imports.count ? product->imports.items[index] : NULL;
}

const char *ap_product_rule_file(const ap_product *product, size_t rule) {
  return rule_at(product, rule) ? rule_at(product, rule)->place.file : NULL;
}

bool ap_product_rule_applies(const ap_product *product, size_t rule, size_t type) {
  if (rule >= product->rule_count || type >= product->types.count)
    return false;
  size_t scope = rule_at(product, rule) ? rule_at(product, rule)->scope : 0;
  return scope == 0 || scope_has(&product->scopes.items[scope - 1], type);
}

const char *ap_product_rule_name(const ap_product *product, size_t rule) {
  return rule_at(product, rule) ? rule_at(product, rule)->name : NULL;
}

size_t ap_product_rule_number(const ap_product *product, size_t rule) {
  return rule < product->rule_count && !product->store ? rule + 1 : 0;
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

Formula product_rule_formula(const ap_product *product, FormulaStore *store, size_t rule) {
  if (product->store)
    return product->rules.items[rule].formula;
  return clauses_formula(store, &product->cnf, product_first_clause(product, rule),
                         product_first_clause(product, rule + 1));
}
