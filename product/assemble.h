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

/* The clauses of all rules in another mode than the product's own, which is AP_CNF_AUTO. They use
 * the same scope switches, and have helpers of their own above those. For DIMACS, these are the
 * product's own clauses. Only read them. */
Cnf product_encode(Region *region, const ap_product *product, ap_cnf_mode mode);

#endif
