/* Rule files. doc/formats.md describes them. */
#ifndef PRODUCT_RULES_READ_H
#define PRODUCT_RULES_READ_H

#include "product/product.h"

/* The product arrives with its path and its one type. It keeps a copy of the text. */
void rules_product_read(ap_product *product, Text text);

/* Sets the rule's text to these tokens on one line, without the comments between them. They must
 * live in `region`. */
void rule_set_text(Region *region, Rule *rule, const char *start, const char *end);

#endif
