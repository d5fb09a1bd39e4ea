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
