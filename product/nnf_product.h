/* A compiled form as a product. */
#ifndef PRODUCT_NNF_PRODUCT_H
#define PRODUCT_NNF_PRODUCT_H

#include "product/product.h"

/* With `has_path`, the names beside the product's path are read too, if they are there. */
void nnf_product_read(ap_product *product, Text text, bool has_path);

#endif
