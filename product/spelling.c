/* Distinct names. A variable that a name finds keeps that name. */
#include "product/spelling.h"

#include "base/output.h"

static bool means_another(const ap_product *product, const char *name, int variable) {
  int holder = ap_product_find(product, name);
  return holder && holder != variable;
}

const char **product_distinct_names(Region *region, const ap_product *product) {
  const char **names = NEW_ARRAY(region, const char *, (size_t)product->variable_count + 1);
  Output made = {.region = region};
  for (int variable = 1; variable <= product->variable_count; variable++) {
    region_poll_step(region, (size_t)variable);
    const char *own = ap_product_name(product, variable);
    if (own && (product->store || ap_product_find(product, own) == variable)) {
      names[variable] = own;
      continue;
    }
    made.buffer.count = 0;
    if (own)
      output_format(&made, "%s#", own);
    output_signed(&made, variable);
    while (means_another(product, output_string(&made), variable))
      output_format(&made, "#%d", variable);
    names[variable] = region_string(region, output_string(&made), made.buffer.count);
  }
  return names;
}
