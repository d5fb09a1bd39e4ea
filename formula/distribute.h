/* Normal forms by the distributive law, which need no helpers and can be exponentially large. */
#ifndef FORMULA_DISTRIBUTE_H
#define FORMULA_DISTRIBUTE_H

#include "formula/store.h"

/* The most literals that a DNF or a distributive CNF may take, with its intermediate results. */
enum {
  FORMULA_MAX_DISTRIBUTED = 10000000
};

/* A stretch of a distributor's `literals`: clauses, with a 0 after each. */
typedef struct ClauseRun {
  uint32_t start;
  uint32_t end;
} ClauseRun;

typedef struct Distributor {
  Region *region;
  FormulaStore *store;
  Ints literals;
  VECTOR(ClauseRun) runs; /* a stack of operands' results */
  Memo results;
  Memo signs; /* of the variables in one clause */
  size_t budget;
  bool is_over_budget;
} Distributor;

Distributor distributor_new(Region *region, FormulaStore *store);

/* The formula's clauses, without repeated literals or tautologies, valid until the next call.
 * Returns false, after work in proportion to `limit`, if they need more literals than that. */
bool distribute(Distributor *distributor, Formula formula, size_t limit, ClauseRun *clauses);

/* A disjunction of conjunctions of literals. Fails past FORMULA_MAX_DISTRIBUTED. */
Formula formula_dnf(FormulaStore *store, Formula formula);

#endif
