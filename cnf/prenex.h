/* From a formula with quantifiers anywhere to clauses with quantifiers in front, in linear size. */
#ifndef CNF_PRENEX_H
#define CNF_PRENEX_H

#include "cnf/qbf.h"
#include "formula/quantified.h"

/* The formula or its negation. Variables keep their numbers. The outer ones are the free ones, as
 * existential, or without those the ones of the like quantifiers that the formula starts with. */
Qbf prenex_form(Region *region, const QuantifiedFormula *formula, bool negate);

#endif
