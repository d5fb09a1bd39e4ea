/* DIMACS files as products, whose rules are their clauses or their groups. */
#ifndef PRODUCT_DIMACS_PRODUCT_H
#define PRODUCT_DIMACS_PRODUCT_H

#include "product/product.h"

/* Fills in the format, the variables and the rules. */
void dimacs_product_take(ap_product *product, Dimacs dimacs);

/* Writes only these rules, given in ascending order, and numbers them anew. */
void dimacs_product_write(Output *output, const ap_product *product, const size_t *rules,
                          size_t count);

#endif
