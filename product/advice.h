/* What somebody may have meant by a name that a product does not know. */
#ifndef PRODUCT_ADVICE_H
#define PRODUCT_ADVICE_H

#include "product/product.h"

/* The end of a message, from its "; ", or "" if nothing comes to mind. It costs a pass over all
 * names and types. */
const char *product_advice_on_name(Region *region, const ap_product *product, const char *name);

#endif
