/* A product as the analyses see it: clauses that belong to rules, and types that fix literals. */
#ifndef PRODUCT_PRODUCT_H
#define PRODUCT_PRODUCT_H

#include "cnf/dimacs.h"

#include <autoprove/product.h>

typedef struct Type {
  const char *name;
  Ints given; /* the literals that hold in this type without any rule */
} Type;

typedef struct NameIndex NameIndex;

struct ap_product {
  Region *region;
  const char *path;
  ap_format format;
  int variable_count; /* those that users know of; the clauses may have helpers above it */

  /* The clauses of all types. Those before the first rule's always hold, and are never cited. */
  Cnf cnf;
  size_t rule_count;
  uint32_t *first_clauses; /* of each rule, and then the end; NULL if rule i is clause i */

  VECTOR(Type) types;
  Calls calls;
  Projection projection;

  Legend legend;
  NameIndex *name_index;
  LineMap rule_lines;
};

static inline ap_role product_role(const ap_product *product, int variable) {
  bool is_helper =
      variable > product->variable_count || legend_is_helper(&product->legend, variable);
  return is_helper ? AP_ROLE_HELPER : AP_ROLE_OPTION;
}

/* Rule r has the clauses from product_first_clause(r) up to product_first_clause(r + 1). */
static inline size_t product_first_clause(const ap_product *product, size_t rule) {
  return product->first_clauses ? product->first_clauses[rule] : rule;
}

/* AP_NONE for a clause that belongs to no rule. */
size_t product_rule_of_clause(const ap_product *product, size_t clause);

/* An index that stays empty until ap_product_find needs it. */
NameIndex *name_index_new(Region *region);

#endif
