/* Names for all variables of a product, no two alike, for formats that have only names. */
#ifndef PRODUCT_SPELLING_H
#define PRODUCT_SPELLING_H

#include "product/product.h"

/* By variable, from 1. A DIMACS variable without a name gets its number. Where a name is taken, `#`
 * and the number are added. */
const char **product_distinct_names(Region *region, const ap_product *product);

#endif
