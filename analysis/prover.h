/* A solver that holds a product's rules and what the request assumes, for one type at a time.
 *
 * A type's values are assumptions, so all types share one load of the rules. What the solver learns
 * names the values that it used, and serves every later type that has them. */
#ifndef ANALYSIS_PROVER_H
#define ANALYSIS_PROVER_H

#include "analysis/clauses.h"
#include "analysis/inquiry.h"

#include <assert.h>

typedef struct Explainer Explainer;
typedef struct Fixer Fixer;

typedef struct Prover {
  Region *region;
  const Inquiry *inquiry;
  Solver *solver; /* NULL until loaded; clause i of the product is its clause i */
  size_t type;
  Ints assumptions; /* the type's given literals, and then those pushed */
  size_t given_count;
  Explainer *explainer; /* made when first needed */
  Fixer *fixer;         /* likewise */
} Prover;

/* Makes the solver, unless it exists. `traced` turns its log on, which explaining needs. */
void prover_load(Prover *prover, bool traced);

/* The second half of loading, for a caller that has set up an empty solver itself. */
void prover_add_rules(Prover *prover);

/* Drops all pushed literals. */
void prover_select_type(Prover *prover, size_t type);

static inline void prover_push(Prover *prover, int literal) {
  PUSH(prover->region, &prover->assumptions, literal);
}

static inline void prover_pop(Prover *prover) {
  prover->assumptions.count--;
}

/* Whether the type has an order with the pushed literals. */
static inline bool prover_has_order(Prover *prover) {
  return solver_satisfiable(prover->solver, prover->assumptions.items, prover->assumptions.count);
}

/* The same with one more literal. */
static inline bool prover_allows(Prover *prover, int literal) {
  prover_push(prover, literal);
  bool allowed = prover_has_order(prover);
  prover_pop(prover);
  return allowed;
}

/* Only propagates. Returns false if that refutes the literals, and else solver_implies tells what
 * followed. */
static inline bool prover_propagate(Prover *prover) {
  return solver_propagate(prover->solver, prover->assumptions.items, prover->assumptions.count);
}

/* These two ask a question whose answer is known, for the model or the refutation that it leaves in
 * the solver. */
static inline void prover_find_order(Prover *prover) {
  bool has_order = prover_has_order(prover);
  assert(has_order);
  (void)has_order;
}

static inline void prover_refute(Prover *prover) {
  bool has_order = prover_has_order(prover);
  assert(!has_order);
  (void)has_order;
}

/* A further solver in the prover's region, for work that needs full propagation: it has the type's
 * values as units, and no dormant clause. */
Solver *prover_solver_of_type(const Prover *prover);

/* Sets the finding's `order` to the solver's last model, in memory of the prover's region. */
void prover_read_order(const Prover *prover, ap_finding *finding);

#endif
