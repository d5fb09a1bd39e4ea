/* Formulas with quantifiers anywhere in them, as in `a & forall x, y: exists z: x | y => z`.
 *
 * Each quantifier has variables of its own, whatever their names, and in the formula around it a
 * further variable stands in for it. So the store holds plain formulas only. */
#ifndef FORMULA_QUANTIFIED_H
#define FORMULA_QUANTIFIED_H

#include "base/names.h"
#include "base/text.h"
#include "formula/store.h"

typedef struct Quantifier {
  bool is_universal;
  int stand_in; /* the bound variables come right after it */
  int bound_count;
  Formula body;
} Quantifier;

typedef struct QuantifiedFormula {
  FormulaStore *store;
  Formula root;
  VECTOR(Quantifier) quantifiers; /* in the order written */
  Ints free;
  Names names;
  Sizes name_indices; /* by variable, from 1; AP_NONE for a stand-in */
} QuantifiedFormula;

/* The whole text is one formula. */
QuantifiedFormula quantified_parse(Region *region, Text text);

/* The quantifier that a formula stands in for, negated or not, or NULL. */
const Quantifier *quantified_find(const QuantifiedFormula *quantified, Formula formula);

/* A NameOf for a QuantifiedFormula's free and bound variables. */
const char *quantified_name(const void *quantified, int variable);

#endif
