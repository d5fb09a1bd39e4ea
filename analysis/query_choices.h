/* A query as the choices that it is made of: its top-level conjuncts, in the user's own words. */
#ifndef ANALYSIS_QUERY_CHOICES_H
#define ANALYSIS_QUERY_CHOICES_H

#include "product/product.h"

typedef struct Choice {
  const char *text;
  Strings unknown_names; /* those in it that are false because the product lacks them */
  size_t first_clause;
  size_t end_clause;
} Choice;

/* No two choices share a helper, so any set of them is exactly the clauses of its members. */
typedef struct Choices {
  VECTOR(Choice) list;
  Cnf cnf;
} Choices;

/* Helpers come after `variable_count`. Messages point into a file called "query". */
Choices choices_parse(Region *region, const ap_product *product, const char *text,
                      int variable_count);

#endif
