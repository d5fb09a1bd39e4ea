/* Numbers as text, and text in Dot. */
#include "base/dot.h"
#include "base/output.h"
#include "base/random.h"
#include "tests/support/test.h"

#include <inttypes.h>

TEST(numbers_of_every_length_are_written_as_printf_writes_them) {
  Random random = {1};
  for (int round = 0; round < 20000; round++) {
    int64_t number = (int64_t)(random_bits(&random) >> (1 + round % 63)) * (round % 2 ? 1 : -1);
    char wanted[NUMBER_SIZE];
    char got[NUMBER_SIZE + 1];
    snprintf(wanted, sizeof wanted, "%" PRId64, number);
    *format_signed(got, number) = '\0';
    EXPECT(strcmp(got, wanted) == 0, "%s was written as %s", wanted, got);
  }
}

TEST(the_extreme_numbers_are_written_whole) {
  Output output = {.region = region};
  output_signed(&output, INT64_MIN);
  output_char(&output, ' ');
  output_unsigned(&output, UINT64_MAX);
  ck_assert_str_eq(output_string(&output), "-9223372036854775808 18446744073709551615");
}

TEST(a_label_cannot_end_its_string_or_its_line) {
  Output output = {.region = region};
  output_dot_string(&output, "a\"b\\\n&\x7f");
  ck_assert_str_eq(output_string(&output), "\"a\\\"b\\\\ &amp; \"");
}

TEST(a_label_keeps_letters_beyond_ascii_and_no_controls) {
  Output output = {.region = region};
  /* A u with two dots, the start of a terminal's command, a line separator, and a stray byte. */
  output_dot_string(&output, "\xc3\xbc|\xc2\x9b|\xe2\x80\xa8|\xff");
  ck_assert_str_eq(output_string(&output), "\"\xc3\xbc| | | \"");
}
