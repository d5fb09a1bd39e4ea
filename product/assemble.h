/* Putting a product together from names and formulas, for every format but DIMACS. */
#ifndef PRODUCT_ASSEMBLE_H
#define PRODUCT_ASSEMBLE_H

#include "product/product.h"

/* An empty product, without any type, that owns this root region. */
ap_product *product_new(Region *region, const char *path);

/* Gives an empty product its store. */
void product_begin(ap_product *product, ap_format format);

/* The next variable. The caller sees to it that names differ. */
int product_add_variable(ap_product *product, const char *name, size_t length, ap_role role);

/* The rule's strings must live in the product's region. */
void product_add_rule(ap_product *product, Rule rule);

/* Once all variables, types, scopes and rules are there: gives each type its scope switches, and
 * encodes the rules. */
void product_finish(ap_product *product);

#endif
