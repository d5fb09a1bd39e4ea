/* Clauses that say "the order is of one of these types". With them, one question to the solver
 * covers all types, and one refutation serves them all. */
#ifndef ANALYSIS_TYPE_CHOICE_H
#define ANALYSIS_TYPE_CHOICE_H

#include "analysis/inquiry.h"

typedef struct TypeChoice {
  Cnf cnf; /* its variables come after the inquiry's */
  int first_selector;
} TypeChoice;

/* For the inquiry's types, of which there must be at least one. */
TypeChoice type_choice_of(const Inquiry *inquiry);

/* The literal that picks the inquiry's type at this place. */
static inline int type_choice_selector(const TypeChoice *choice, size_t place) {
  return choice->first_selector + (int)place;
}

#endif
