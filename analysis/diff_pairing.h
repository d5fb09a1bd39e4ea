/* Which types and variables of two products are the same, going by their names. */
#ifndef ANALYSIS_DIFF_PAIRING_H
#define ANALYSIS_DIFF_PAIRING_H

#include "analysis/request.h"
#include "product/product.h"

typedef struct Side {
  const ap_product *product;
  const struct Side *other;
  Sizes types;        /* the selected ones, ascending */
  ap_request request; /* the caller's, for exactly those, and without shards */
  size_t *type_twins; /* by type: the other side's, or AP_NONE */
  const char **names; /* by variable, no two alike */
  int *twins;         /* by variable: the other side's of that name, whatever its role, or 0 */
} Side;

typedef struct Pairing {
  Side before;
  Side after;
} Pairing;

/* Fails if a product is NULL, or a pattern of the request matches no type on either side. */
Pairing *pairing_new(Region *region, const ap_product *before, const ap_product *after,
                     const ap_request *request);

static inline bool side_is_option(const Side *side, int variable) {
  return request_counts_as_option(&side->request, product_role(side->product, variable));
}

static inline bool side_is_helper(const Side *side, int variable) {
  return product_role(side->product, variable) == AP_ROLE_HELPER && !side->request.all_variables;
}

/* The other side's option of the same name, or 0. */
static inline int side_twin_option(const Side *side, int variable) {
  int twin = side->twins[variable];
  return twin && side_is_option(side->other, twin) ? twin : 0;
}

#endif
