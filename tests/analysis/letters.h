/* Products over the letters of tests/support/formulas.h, put together without a reader. */
#ifndef TESTS_ANALYSIS_LETTERS_H
#define TESTS_ANALYSIS_LETTERS_H

#include "product/assemble.h"

/* The options are the first letters, and each type has a value of its own after those. Scope
 * t + 1 is type t alone. The product lies in the region. Add rules, and call product_finish. */
ap_product *letters_product(Region *region, int option_count, size_t type_count);

void letters_add_rule(ap_product *product, const char *text, size_t scope);

#endif
