/* Assembling products over letters. */
#include "tests/analysis/letters.h"

#include "tests/support/formulas.h"

ap_product *letters_product(Region *region, int option_count, size_t type_count) {
  ap_product *product = NEW(region, ap_product);
  *product =
      (ap_product){.region = region, .path = "letters", .name_index = name_index_new(region)};
  product_begin(product, AP_FORMAT_RULES);
  for (int i = 0; i < option_count; i++)
    product_add_variable(product, &(char){(char)('a' + i)}, 1, AP_ROLE_OPTION);
  for (size_t type = 0; type < type_count; type++) {
    const char *name = region_string(region, &(char){(char)('A' + type)}, 1);
    int own = product_add_variable(product, name, 1, AP_ROLE_TYPE_VALUE);
    Ints given = {0};
    for (int value = option_count + 1; value <= option_count + (int)type_count; value++)
      PUSH(region, &given, value == own ? value : -value);
    PUSH(region, &product->types, (Type){.name = name, .given = given});
    Sizes scope = {0};
    PUSH(region, &scope, type);
    PUSH(region, &product->scopes, scope);
  }
  return product;
}

void letters_add_rule(ap_product *product, const char *text, size_t scope) {
  product_add_rule(product, (Rule){.formula = parse_letters(product->store, text),
                                   .scope = scope,
                                   .text = text,
                                   .text_length = strlen(text)});
}
