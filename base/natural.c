/* Schoolbook arithmetic. A count of orders seldom has more than a few dozen digits of this size. */
#include "base/natural.h"

#include <assert.h>

enum {
  DIGIT_BITS = 32,
  DECIMALS_PER_CHUNK = 9,
  CHUNK = 1000000000,
  MOST_DECIMALS_PER_DIGIT = 10
};

static void trim(Natural *number) {
  while (number->count && LAST(number) == 0)
    number->count--;
}

void natural_set(Region *region, Natural *number, uint64_t value) {
  for (number->count = 0; value; value >>= DIGIT_BITS)
    PUSH(region, number, (uint32_t)value);
}

void natural_copy(Region *region, Natural *number, const Natural *value) {
  number->count = 0;
  APPEND(region, number, value->items, value->count);
}

/* Adds `factor` times the digits to those at `target`, which must have room for the carry. */
static void add_multiple(uint32_t *target, const Natural *digits, uint32_t factor) {
  uint64_t carry = 0;
  for (size_t i = 0; i < digits->count; i++) {
    carry += (uint64_t)digits->items[i] * factor + *target;
    *target++ = (uint32_t)carry;
    carry >>= DIGIT_BITS;
  }
  for (; carry; carry >>= DIGIT_BITS) {
    carry += *target;
    *target++ = (uint32_t)carry;
  }
}

void natural_add(Region *region, Natural *sum, const Natural *addend) {
  assert(sum != addend);
  EXTEND(region, sum, MAX(sum->count, addend->count) + 1);
  add_multiple(sum->items, addend, 1);
  trim(sum);
  region_spend(region, addend->count);
}

static void multiply_by_digit(Region *region, Natural *product, uint32_t digit) {
  uint64_t carry = 0;
  for (size_t i = 0; i < product->count; i++) {
    carry += (uint64_t)product->items[i] * digit;
    product->items[i] = (uint32_t)carry;
    carry >>= DIGIT_BITS;
  }
  if (carry)
    PUSH(region, product, (uint32_t)carry);
  region_spend(region, product->count);
}

/* From the top digit down, so that each is read before anything lands on it. */
static void multiply_by_digits(Region *region, Natural *product, const Natural *factor) {
  size_t count = product->count;
  EXTEND(region, product, count + factor->count);
  for (size_t i = count; i-- > 0;) {
    uint32_t digit = product->items[i];
    product->items[i] = 0;
    if (digit)
      add_multiple(product->items + i, factor, digit);
    region_spend(region, factor->count);
  }
  trim(product);
}

void natural_multiply(Region *region, Natural *product, const Natural *factor) {
  assert(product != factor);
  if (factor->count == 1)
    multiply_by_digit(region, product, factor->items[0]);
  else
    multiply_by_digits(region, product, factor);
}

void natural_shift_left(Region *region, Natural *number, size_t bits) {
  if (number->count == 0 || bits == 0)
    return;
  size_t count = number->count;
  size_t whole = bits / DIGIT_BITS;
  EXTEND(region, number, count + whole + 1);
  for (size_t i = count; i-- > 0;) {
    uint64_t moved = (uint64_t)number->items[i] << bits % DIGIT_BITS;
    number->items[i] = 0;
    number->items[i + whole + 1] |= (uint32_t)(moved >> DIGIT_BITS);
    number->items[i + whole] = (uint32_t)moved;
  }
  trim(number);
}

void natural_subtract(Natural *difference, const Natural *subtrahend) {
  assert(natural_compare(difference, subtrahend) >= 0);
  uint64_t borrow = 0;
  for (size_t i = 0; i < difference->count; i++) {
    uint64_t taken = borrow + (i < subtrahend->count ? subtrahend->items[i] : 0);
    borrow = taken > difference->items[i];
    difference->items[i] -= (uint32_t)taken;
  }
  trim(difference);
}

void natural_halve(Natural *number) {
  for (size_t i = 0; i < number->count; i++) {
    uint32_t above = i + 1 < number->count ? number->items[i + 1] : 0;
    number->items[i] = number->items[i] >> 1 | above << (DIGIT_BITS - 1);
  }
  trim(number);
}

/* The number divided by the base to the power `places`. */
static double scaled_down(const Natural *number, size_t places) {
  double value = 0;
  for (size_t i = 0; i < places; i++)
    value = (value + (i < number->count ? number->items[i] : 0)) / ((double)UINT32_MAX + 1);
  return value;
}

double natural_ratio(const Natural *part, const Natural *whole) {
  return scaled_down(part, whole->count) / scaled_down(whole, whole->count);
}

int natural_compare(const Natural *left, const Natural *right) {
  if (left->count != right->count)
    return COMPARE(left->count, right->count);
  for (size_t i = left->count; i-- > 0;)
    if (left->items[i] != right->items[i])
      return COMPARE(left->items[i], right->items[i]);
  return 0;
}

/* Returns the remainder. */
static uint32_t divide_by_chunk(Natural *number) {
  uint64_t rest = 0;
  for (size_t i = number->count; i-- > 0;) {
    rest = rest << DIGIT_BITS | number->items[i];
    number->items[i] = (uint32_t)(rest / CHUNK);
    rest %= CHUNK;
  }
  trim(number);
  return (uint32_t)rest;
}

char *natural_to_decimal(Region *region, const Natural *number) {
  /* The last chunk is written in full. */
  size_t size = MOST_DECIMALS_PER_DIGIT * number->count + DECIMALS_PER_CHUNK + 1;
  char *text = NEW_ARRAY(region, char, size);
  char *first = text + size - 1;
  Natural rest = {0};
  natural_copy(region, &rest, number);
  do {
    uint32_t chunk = divide_by_chunk(&rest);
    for (int i = 0; i < DECIMALS_PER_CHUNK; i++, chunk /= 10)
      *--first = (char)('0' + chunk % 10);
    region_spend(region, rest.count);
  } while (rest.count);
  region_release(region, rest.items);
  while (first[0] == '0' && first[1])
    first++;
  return memmove(text, first, strlen(first) + 1);
}
