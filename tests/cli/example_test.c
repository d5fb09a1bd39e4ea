/* autoprove example. The installed copy's test compares what it writes with examples/. */
#include "tests/support/program.h"

TEST(the_written_examples_can_be_checked) {
  Scratch *scratch = scratch_new(region);
  EXPECT_EXIT(RUN(scratch, "example", "."), 0);
  EXPECT_IN(RUN(scratch, "bom", "parts.csv", "car.rules").out, "cause: roof_rails, sunroof");
}

TEST(one_file_in_the_way_stops_all_writing) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "parts.csv", "mine");
  Outcome outcome = RUN(scratch, "example", ".");
  EXPECT_EXIT(outcome, 2);
  EXPECT_IN(outcome.err, "parts.csv: this exists already");
  ck_assert_str_eq(scratch_read(scratch, "parts.csv"), "mine");
  ck_assert_uint_eq(scratch_file_count(scratch), 1);
}
