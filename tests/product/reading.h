/* Reading products from text and writing them to text, with all that is said on the way. */
#ifndef TESTS_PRODUCT_READING_H
#define TESTS_PRODUCT_READING_H

#include "product/product.h"
#include "tests/support/program.h"

#include <autoprove/builder.h>

typedef struct Reading {
  ap_status status;
  ap_product *product;  /* freed with the region */
  const char *messages; /* one a line, the warnings after "warning: " */
} Reading;

/* Under the region's context. The name's ending tells the format. */
Reading reading_of(Region *region, const char *name, const char *text);

/* The same for a text that must be read without a message. */
ap_product *clean_product(Region *region, const char *name, const char *text);

/* The builder's product, which is freed with the region. */
ap_product *built_product(Region *region, ap_builder *builder);

typedef struct Mistake {
  const char *text;
  const char *message; /* a part of it */
} Mistake;

void expect_refused(Region *region, const char *name, Mistake mistake);

/* What ap_product_write gives for these rules, and what ap_write_rules gives. */
const char *written_with(Region *region, const ap_product *product, const size_t *rules,
                         size_t count);
const char *written_as_rules(Region *region, const ap_product *product);

/* NULL if the type is refused. */
const char *written_as_dimacs(Region *region, const ap_product *product, size_t type);

#endif
