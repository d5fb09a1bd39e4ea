/* One order, from the few choices that a person names. The options that a customer could have named
 * and did not are left out. All else is left to the rules. */
#ifndef ANALYSIS_NAMED_ORDER_H
#define ANALYSIS_NAMED_ORDER_H

#include "analysis/prover.h"

typedef struct Order {
  const char *text; /* the choices between commas */
  Ints named;       /* ascending */
} Order;

/* Each choice is a name, or `~` and a name. An unknown one fails with AP_ERROR_USAGE. */
Order order_of(Region *region, const ap_product *product, const char *const *choices, size_t count);

/* Whether the type has each type value that the order names, and none that it denies. */
bool order_fits_type(const Order *order, const ap_product *product, size_t type);

/* Selects the type and pushes the order. Returns whether the rules allow it. */
bool order_select(const Order *order, Prover *prover, size_t type);

/* After order_select has returned true. The result has a Freedom for each variable. */
const uint8_t *order_complete(Prover *prover);

/* What the rules choose for the selected order, and what they leave open. */
ap_finding order_as_valid(const Order *order, Prover *prover, const uint8_t *freedoms);

/* After order_select has returned false on a traced prover: why. */
ap_finding order_as_invalid(const Order *order, Prover *prover);

#endif
