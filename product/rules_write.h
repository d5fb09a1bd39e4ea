/* Writing a product of any format as a rule file with the same orders. */
#ifndef PRODUCT_RULES_WRITE_H
#define PRODUCT_RULES_WRITE_H

#include "base/output.h"
#include "product/product.h"

/* The helpers of a DIMACS file become internal options. The caller flushes the output. */
void product_write_as_rules(Output *output, const ap_product *product);

/* Writes a product of AP_FORMAT_RULES with only these rules, given in ascending order, and with all
 * its options. A family stays also if one of those rules uses its name. What came from a file keeps
 * its comments and layout. */
void rules_product_write(Output *output, const ap_product *product, const size_t *rules,
                         size_t count);

#endif
