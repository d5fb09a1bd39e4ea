/* What a product tells about its types and families. */
#include "base/names.h"
#include "product/product.h"

static const Type *type_at(const ap_product *product, size_t type) {
  static const Type none;
  return type < product->types.count ? &product->types.items[type] : &none;
}

const char *ap_product_type_line(const ap_product *product, size_t type) {
  return type_at(product, type)->line;
}

const char *ap_product_type_series(const ap_product *product, size_t type) {
  return type_at(product, type)->series;
}

bool type_is_called(const Type *type, const char *word) {
  const char *names[] = {type->name, type->series, type->line};
  for (size_t i = 0; i < LENGTH(names); i++)
    if (names[i] && strcmp(names[i], word) == 0)
      return true;
  return false;
}

bool ap_product_type_matches(const ap_product *product, size_t type, const char *pattern) {
  const Type *found = type_at(product, type);
  const char *names[] = {found->name, found->series, found->line};
  for (size_t i = 0; i < LENGTH(names); i++)
    if (names[i] && name_matches(pattern, names[i]))
      return true;
  return false;
}

size_t ap_product_type_value_count(const ap_product *product, size_t type) {
  return type_at(product, type)->values.count;
}

int ap_product_type_value(const ap_product *product, size_t type, size_t index) {
  const Type *found = type_at(product, type);
  return index < found->values.count ? found->values.items[index].variable : 0;
}

const char *ap_product_type_category(const ap_product *product, size_t type, size_t index) {
  const Type *found = type_at(product, type);
  return index < found->values.count ? found->values.items[index].category : NULL;
}

/* A bisection of the given literals, which ascend by variable after the type's own values. */
bool ap_product_type_has(const ap_product *product, size_t type, int variable) {
  if (type >= product->types.count || variable < 1 || variable > product->variable_count)
    return false;
  const Ints *given = &product->types.items[type].given;
  size_t low = 0;
  size_t high = given->count;
  while (low < high) {
    size_t middle = low + (high - low) / 2;
    int literal = given->items[middle];
    if (literal == -variable)
      return false;
    bool is_own_value = literal > 0 && literal <= product->variable_count;
    if (is_own_value || abs(literal) < variable)
      low = middle + 1;
    else
      high = middle;
  }
  return true;
}

size_t ap_product_family_count(const ap_product *product) {
  return product->families.count;
}

const ap_family *ap_product_family(const ap_product *product, size_t family) {
  return family < product->families.count ? &product->families.items[family] : NULL;
}
