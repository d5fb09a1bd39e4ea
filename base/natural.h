/* Natural numbers of any size. The calls that can take long poll the limits. */
#ifndef BASE_NATURAL_H
#define BASE_NATURAL_H

#include "base/vector.h"

/* Digits to the base 2^32, the lowest first, without zeros at the top. All zeros is 0. Like any
 * vector, a number stays with the region that it first grew in. */
typedef Words Natural;

void natural_set(Region *region, Natural *number, uint64_t value);
void natural_copy(Region *region, Natural *number, const Natural *value);

/* These change their first number, which must not be the second. */
void natural_add(Region *region, Natural *sum, const Natural *addend);
void natural_multiply(Region *region, Natural *product, const Natural *factor);
void natural_shift_left(Region *region, Natural *number, size_t bits);

/* The subtrahend must not be the greater number. Halving rounds down. */
void natural_subtract(Natural *difference, const Natural *subtrahend);
void natural_halve(Natural *number);

/* The quotient, rounded. `part` is at most `whole`, which is not 0. */
double natural_ratio(const Natural *part, const Natural *whole);

/* Below, at or above 0, like strcmp. */
int natural_compare(const Natural *left, const Natural *right);

char *natural_to_decimal(Region *region, const Natural *number);

#endif
