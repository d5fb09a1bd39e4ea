/* Feature models in UVL, at its Boolean level. */
#ifndef PRODUCT_UVL_H
#define PRODUCT_UVL_H

#include "base/output.h"
#include "base/text.h"
#include "product/product.h"

/* A constraint of the product's own file, and what must go with it if it is left out. */
typedef struct UvlConstraint {
  size_t rule;
  const char *start;
  const char *end;
  const char *comma_before; /* in a list of attributes or constraints; else NULL */
  const char *comma_after;
  bool is_attribute;
} UvlConstraint;

/* The product's own file, kept for writing it again. */
struct UvlSource {
  Text text;
  const char *constraints_keyword; /* NULL without that section */
  bool has_imports;
  VECTOR(UvlConstraint) constraints;
};

/* Fills a product that has only its path and its type. The text is copied. */
void uvl_product_read(ap_product *product, Text text);

/* Writes the user's text without the constraints that are not among these ascending rules. The tree
 * and the imported files stay whole, and a comment says so if that keeps more than was asked. */
void uvl_product_write(Output *output, const ap_product *product, const size_t *rules,
                       size_t count);

#endif
