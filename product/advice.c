/* People write types, categories and constants where a formula takes only options and values. */
#include "product/advice.h"

#include "base/output.h"

#include <strings.h>

static bool advise_on_constant(Output *advice, const char *name) {
  bool means_true = strcasecmp(name, "true") == 0 || strcasecmp(name, "always") == 0;
  if (!means_true && strcasecmp(name, "false") != 0 && strcasecmp(name, "never") != 0)
    return false;
  output_format(advice, "; the constant is written `$%s`", means_true ? "true" : "false");
  return true;
}

static bool advise_on_type(Output *advice, const ap_product *product, const Type *type,
                           const char *name) {
  for (size_t i = 0; i < type->values.count; i++) {
    TypeValue value = type->values.items[i];
    if (strcmp(value.category, name) == 0) {
      output_format(advice, "; write a value of this category by itself, such as `%s`",
                    ap_product_name(product, value.variable));
      return true;
    }
  }
  if (type->values.count == 0 || !type_is_called(type, name))
    return false;
  output_format(advice,
                "; a type, series or line is no option, so name its values, such as `%s`, or "
                "select it with `for` or --type",
                ap_product_name(product, type->values.items[0].variable));
  return true;
}

const char *product_advice_on_name(Region *region, const ap_product *product, const char *name) {
  Output advice = {.region = region};
  bool is_advised = advise_on_constant(&advice, name);
  for (size_t type = 0; !is_advised && type < product->types.count; type++)
    is_advised = advise_on_type(&advice, product, &product->types.items[type], name);
  const char *nearest = is_advised ? NULL : product_nearest_name(product, name);
  if (nearest)
    output_format(&advice, "; did you mean `%s`?", nearest);
  return output_string(&advice);
}
