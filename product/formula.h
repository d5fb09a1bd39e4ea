/* Formulas over a product's names: assumptions, queries and the constraints of parts lists. */
#ifndef PRODUCT_FORMULA_H
#define PRODUCT_FORMULA_H

#include "base/names.h"
#include "formula/store.h"
#include "product/product.h"

/* Reads any number of texts into one store. Set no field below `is_strict`. */
typedef struct ProductParser {
  const ap_product *product;
  FormulaStore *store;
  const ap_product *const *others; /* What one of these knows gets no warning. */
  size_t other_count;
  bool is_strict; /* The caller refuses what is warned of, though the store's context does not. */
  size_t suggestion_count;
  Names known; /* the names met so far */
  Formulas meanings;
  Names patterns; /* the same for wildcards */
  Formulas matches;
} ProductParser;

/* The formula of a text that begins at `place`. An unknown name is false, and so is a wildcard that
 * matches nothing. Each gets one warning from a parser, however often it occurs. */
Formula product_parse_formula(ProductParser *parser, const char *text, size_t length, Place place);

/* Whether the product or one of the others declares the name. */
bool product_parser_knows(const ProductParser *parser, const char *name);

/* Parses `text`, and appends its clauses to `cnf`, whose variable count the caller has set to that
 * of the product's clauses. A conjunction of literals becomes plain units. Helpers are functions
 * of the names, so counts stay right. Messages point into a file called "assumption". */
void product_encode_assumed(Region *region, const ap_product *product, const char *text, Cnf *cnf);

#endif
