/* Writing the declarations of a rule file. */
#ifndef PRODUCT_DECLARATIONS_H
#define PRODUCT_DECLARATIONS_H

#include "base/output.h"
#include "product/product.h"

void declarations_write_types(Output *output, const ap_product *product);

/* Writes `option` and `internal` lines for those options and helpers that are `wanted`, or for all
 * if that is NULL. Both arrays go by variable. */
void declarations_write_options(Output *output, const ap_product *product, const char *const *names,
                                const bool *wanted);

/* Writes " for" and these types, unless they are all. */
void declarations_write_scope(Output *output, const ap_product *product, const Sizes *types);

#endif
