/* The backbone: the options that have the same value in every order. */
#ifndef ANALYSIS_BACKBONE_H
#define ANALYSIS_BACKBONE_H

#include "analysis/prover.h"

typedef enum Freedom {
  FREEDOM_UNKNOWN,
  FREEDOM_FREE,
  FREEDOM_NEVER,
  FREEDOM_ALWAYS
} Freedom;

/* The literal that all orders have, of a variable that is FREEDOM_NEVER or FREEDOM_ALWAYS. */
static inline int forced_literal(int variable, Freedom freedom) {
  return freedom == FREEDOM_ALWAYS ? variable : -variable;
}

/* An entry for each of the solver's variables, all unknown. */
uint8_t *freedoms_new(const Prover *prover);

/* Settles the Freedom of these options under the pushed literals. Entries that are not unknown are
 * trusted, and others than the options' may be settled as free on the way. The prover must just
 * have found an order with the pushed literals. Wherever it is stopped, the entries are right. */
void backbone_find(Prover *prover, const Ints *options, uint8_t *freedoms);

/* Appends a unit for each literal that all models have, and returns their number. If there is no
 * model, it appends the empty clause. The clauses lie in `region`. */
size_t backbone_add_units(Region *region, Cnf *cnf);

#endif
