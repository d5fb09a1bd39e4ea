/* Large numbers against their remainders by a prime, which machine arithmetic gives, and against
 * published digits. */
#include "base/natural.h"
#include "base/random.h"
#include "tests/support/test.h"

static const uint64_t prime = 1000000007;

static uint64_t remainder_of(const Natural *number) {
  EXPECT(number->count == 0 || LAST(number) != 0, "a zero at the top");
  uint64_t rest = 0;
  for (size_t i = number->count; i-- > 0;)
    rest = (rest << 32 | number->items[i]) % prime;
  return rest;
}

static uint64_t remainder_of_text(const char *decimals) {
  uint64_t rest = 0;
  for (; *decimals; decimals++)
    rest = (10 * rest + (uint64_t)(*decimals - '0')) % prime;
  return rest;
}

/* Many digits are 0 or the highest, where carries and borrows run far. */
static Natural random_natural(Region *region, Random *random) {
  Natural number = {0};
  for (uint32_t left = random_below(random, 6); left > 0; left--) {
    const uint32_t digits[] = {0, 1, UINT32_MAX, (uint32_t)random_bits(random)};
    PUSH(region, &number, digits[random_below(random, LENGTH(digits))]);
  }
  while (number.count > 0 && LAST(&number) == 0)
    number.count--;
  return number;
}

static void judge_arithmetic(Region *region, const Natural *a, const Natural *b, size_t bits) {
  Natural result = {0};
  natural_copy(region, &result, a);
  natural_add(region, &result, b);
  EXPECT(remainder_of(&result) == (remainder_of(a) + remainder_of(b)) % prime, "a wrong sum");
  EXPECT(natural_compare(&result, a) == (b->count > 0), "a sum is below its part");
  natural_subtract(&result, b);
  EXPECT(natural_compare(&result, a) == 0, "a wrong difference");

  natural_multiply(region, &result, b);
  EXPECT(remainder_of(&result) == remainder_of(a) * remainder_of(b) % prime, "a wrong product");
  EXPECT(remainder_of_text(natural_to_decimal(region, &result)) == remainder_of(&result),
         "wrong decimals");

  natural_copy(region, &result, a);
  natural_shift_left(region, &result, bits);
  uint64_t doubled = remainder_of(a);
  for (size_t i = 0; i < bits; i++)
    doubled = 2 * doubled % prime;
  EXPECT(remainder_of(&result) == doubled, "a wrong shift");
  for (size_t i = 0; i < bits; i++)
    natural_halve(&result);
  EXPECT(natural_compare(&result, a) == 0, "a wrong half");
}

TEST(arithmetic_agrees_with_that_of_the_remainders) {
  Random random = {1};
  for (int round = test_rounds(5000); round > 0; round--) {
    Natural a = random_natural(region, &random);
    Natural b = random_natural(region, &random);
    judge_arithmetic(region, &a, &b, random_below(&random, 100));
  }
}

TEST(the_factorial_of_thirty_has_its_known_digits) {
  Natural product = {0};
  Natural factor = {0};
  ck_assert_str_eq(natural_to_decimal(region, &product), "0");
  natural_set(region, &product, 1);
  for (uint64_t number = 2; number <= 30; number++) {
    natural_set(region, &factor, number);
    natural_multiply(region, &product, &factor);
  }
  ck_assert_str_eq(natural_to_decimal(region, &product), "265252859812191058636308480000000");
}

TEST(a_ratio_is_right_for_numbers_that_no_double_holds) {
  Natural part = {0};
  Natural whole = {0};
  natural_set(region, &part, 3);
  natural_set(region, &whole, 1);
  natural_shift_left(region, &part, 4094);
  natural_shift_left(region, &whole, 4096);
  ck_assert(natural_ratio(&part, &whole) == 0.75);
}

static void triple_for_ever(Region *region, void *unused) {
  (void)unused;
  Natural power = {0};
  Natural three = {0};
  natural_set(region, &power, 1);
  natural_set(region, &three, 3);
  for (;;)
    natural_multiply(region, &power, &three);
}

TEST(a_product_of_many_small_factors_stops_at_a_limit) {
  ap_context_cancel(region_context(region));
  ck_assert_int_eq(region_try(region, triple_for_ever, NULL), AP_UNKNOWN);
}
