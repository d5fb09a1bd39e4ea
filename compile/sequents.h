/* Dependency sequents (Goldberg and Manolios, as told in Zengler's section 2.6.1).
 *
 * A sequent says: where this condition holds, the clauses of that quantified variable can go
 * without changing the projection. The condition is part of the current assignment. */
#ifndef COMPILE_SEQUENTS_H
#define COMPILE_SEQUENTS_H

#include "cnf/cnf.h"

typedef struct Sequent {
  int variable;
  Ints condition; /* ascending literals */
} Sequent;

typedef VECTOR(Sequent) Sequents;

typedef struct Derivation {
  Region *region;
  Cnf cnf; /* grows by resolvents */
  const bool *kept;
  Words *occurrences; /* by literal_index */
  int8_t *values;     /* by variable: 1, -1 or 0 */
  Sequents active;    /* at most one for a variable, which is then not assigned */
  size_t *places;     /* by variable: 1 plus the place of its sequent in `active`, or 0 */
  Ints condition;     /* of the sequent in the making */
  Ints conflict;      /* the clause that was last found false */
  uint64_t ticks;
} Derivation;

Derivation derivation_new(Region *region, const Cnf *cnf, const bool *kept);
void derivation_add_clause(Derivation *derivation, Literals clause);

static inline int derivation_value(const Derivation *derivation, int literal) {
  return literal < 0 ? -derivation->values[-literal] : derivation->values[literal];
}

/* Whether the variable is quantified, and has neither a value nor a sequent. */
static inline bool derivation_is_open(const Derivation *derivation, int variable) {
  return !derivation->kept[variable] && !derivation->values[variable] &&
         !derivation->places[variable];
}

/* Why the clause does not count: a true literal of it, or else one whose variable has a sequent. If
 * there is none, the result is 0 and the clause is "live". */
int derivation_excuse(Derivation *derivation, Literals clause);

/* Takes out the sequents from place `first` on whose condition has the literal, or all for 0. */
Sequents sequents_withdraw(Derivation *derivation, size_t first, int literal);
void sequents_release(Derivation *derivation, Sequents *sequents);

/* Where a clause is false, every open variable is redundant. */
void sequents_from_conflict(Derivation *derivation, Literals falsified);

/* An open variable is redundant if no two of its live clauses resolve on it. Returns whether so. */
bool sequents_from_blocked(Derivation *derivation, int variable);

/* Joins a sequent that needs `literal` with the active one for its variable, if that needs the
 * opposite. The result needs neither. */
void sequents_join(Derivation *derivation, const Sequent *other, int literal);

#endif
