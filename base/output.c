/* Buffered output, and decimal numbers without printf. */
#include "base/output.h"

#include <assert.h>
#include <errno.h>

/* A buffer starts small, since most outputs are, and is written out once it has this size. */
enum {
  FIRST_BUFFER = 256,
  FULL_BUFFER = 1 << 16,
  ERROR_TEXT_SIZE = 128
};

static const uint64_t eight_digit_limit = 100000000;

/* The eight digits of a number below 10^8 as values from 0 to 9, the first in the lowest byte.
 * Each round splits all groups of digits in half at once, by multiplying with a reciprocal. */
static uint64_t eight_digits(uint64_t number) {
  uint64_t fours = number / 10000 | (number % 10000) << 32;
  uint64_t high_pairs = (fours * 10486 >> 20) & 0x0000007f0000007fU;
  uint64_t pairs = high_pairs | (fours - 100 * high_pairs) << 16;
  uint64_t tens = (pairs * 103 >> 10) & 0x000f000f000f000fU;
  return tens | (pairs - 10 * tens) << 8;
}

static void store_digits(char *target, uint64_t digits) {
  uint64_t characters = digits | 0x3030303030303030U;
#if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
  characters = __builtin_bswap64(characters);
#endif
  memcpy(target, &characters, sizeof characters);
}

char *format_unsigned(char *target, uint64_t number) {
  if (number >= eight_digit_limit) {
    target = format_unsigned(target, number / eight_digit_limit);
    store_digits(target, eight_digits(number % eight_digit_limit));
    return target + 8;
  }
  uint64_t digits = eight_digits(number);
  int leading_zeros = __builtin_ctzll(digits | (uint64_t)1 << 56) / 8;
  store_digits(target, digits >> 8 * leading_zeros);
  return target + 8 - leading_zeros;
}

char *format_signed(char *target, int64_t number) {
  *target = '-';
  return format_unsigned(target + (number < 0), number < 0 ? -(uint64_t)number : (uint64_t)number);
}

void fail_with_errno(Region *region, const char *name, const char *action, int error) {
  char words[ERROR_TEXT_SIZE];
  if (strerror_r(error, words, sizeof words) != 0)
    snprintf(words, sizeof words, "error %d", error);
  region_fail(region, AP_ERROR_IO, (Place){.file = name}, "%s: %s", action, words);
}

void output_flush(Output *output) {
  assert(output->file);
  size_t size = output->buffer.count;
  output->buffer.count = 0;
  if ((size && fwrite(output->buffer.items, 1, size, output->file) != size) || fflush(output->file))
    fail_with_errno(output->region, output->name, "cannot write", errno);
}

void output_make_room(Output *output, size_t size) {
  if (output->file && output->buffer.capacity >= FULL_BUFFER)
    output_flush(output);
  RESERVE(output->region, &output->buffer, MAX(output->buffer.count + size + 1, FIRST_BUFFER));
}

void output_format(Output *output, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  int length = vsnprintf(NULL, 0, format, arguments);
  va_end(arguments);
  if (length < 0)
    fail_with_errno(output->region, output->name, "cannot write", errno);
  char *target = output_room(output, (size_t)length);
  va_start(arguments, format);
  vsnprintf(target, (size_t)length + 1, format, arguments);
  va_end(arguments);
  output_commit(output, target + length);
}

const char *output_string(Output *output) {
  assert(!output->file);
  *output_room(output, 0) = '\0';
  return output->buffer.items;
}
