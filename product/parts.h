/* A parts list as the analyses see it: constraints over one product's variables. */
#ifndef PRODUCT_PARTS_H
#define PRODUCT_PARTS_H

#include "product/product.h"

#include <autoprove/parts.h>

/* Searches for too many parts recurse this deep. */
enum {
  PARTS_MAX_LIMIT = 1000
};

typedef struct Part {
  const char *name;
  const char *description; /* may be NULL */
  const char *text;        /* the constraint as written */
  size_t node;
  size_t line;
  bool is_default;
  Formula constraint; /* of a default: that no other part of the node is taken */
} Part;

/* A row without a node gets a node of its own, without a name. */
typedef struct PartsNode {
  const char *name;
  const char *description; /* may be NULL, like the next two */
  const char *path;
  const char *guard_text;
  size_t line;
  Formula guard; /* the completeness constraint; AP_TRUE if there is none */
  size_t limit;
  size_t first_part; /* Its parts are neighbours, in the order of their rows. */
  size_t part_count;
} PartsNode;

struct ap_parts {
  Region *region;
  const ap_product *product;
  const char *path;
  char separator;
  Strings columns;         /* the name of each, or NULL */
  FormulaStore *store;     /* lies over the product's */
  VECTOR(PartsNode) nodes; /* in the order of their first rows */
  VECTOR(Part) parts;
};

/* True for the orders that need a part of the node and take none. `store` lies over the list's. */
Formula parts_gap_formula(const ap_parts *parts, FormulaStore *store, const PartsNode *node);

/* True for the orders that take all of these parts. */
Formula parts_together_formula(const ap_parts *parts, FormulaStore *store, const Sizes *together);

#endif
