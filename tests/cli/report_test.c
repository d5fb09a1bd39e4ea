/* report, as users run it. tests/page/ tries the page itself. */
#include "tests/cli/samples.h"

TEST(the_page_does_not_depend_on_the_jobs) {
  Scratch *scratch = samples(region);
  scratch_write(scratch, "parts.csv", "node,part,constraint\nDash,A,Radio\nDash,B,Aerial\n");
  Outcome one = RUN(scratch, "report", "--parts", "parts.csv", "car.cnf", "-o", "-", "-j1");
  EXPECT_EXIT(one, 0);
  EXPECT_IN(one.out, ",\"overlap\",0,[0,1],");
  EXPECT_EXIT(RUN(scratch, "report", "car.cnf", "--parts", "parts.csv", "-o", "p.html", "-j3"), 0);
  ck_assert(strcmp(one.out, scratch_read(scratch, "p.html")) == 0);
}

TEST(a_failing_finding_or_a_limit_still_gives_a_page) {
  Scratch *scratch = samples(region);
  EXPECT_EXIT(RUN(scratch, "report", "broken.cnf", "-o", "a.html"), 1);
  EXPECT_IN(scratch_read(scratch, "a.html"), "\"stop\":\"\"");
  Outcome cut = RUN(scratch, "report", "car.cnf", "hard.cnf", "-o", "b.html", "--max-conflicts=99");
  EXPECT_EXIT(cut, 3);
  EXPECT_IN(cut.err, "b.html is incomplete");
  EXPECT_IN(scratch_read(scratch, "b.html"), "\"stop\":\"the limit on conflicts was reached\"");
}

TEST(an_error_gives_no_page_and_no_input_is_replaced) {
  Scratch *scratch = samples(region);
  EXPECT_IN(RUN(scratch, "report", "car.cnf").err, "add -o report.html");
  EXPECT_EXIT(RUN(scratch, "report", "car.cnf", "missing.cnf", "-o", "a.html"), 2);
  EXPECT_EXIT(RUN(scratch, "report", "car.cnf", "--parts", "missing.csv", "-o", "a.html"), 2);
  ck_assert_uint_eq(scratch_file_count(scratch), SAMPLE_COUNT);
  const char *list = "node,part,constraint\nDash,A,Radio\n";
  scratch_write(scratch, "parts.csv", list);
  EXPECT_EXIT(RUN(scratch, "report", "car.cnf", "--parts", "parts.csv", "-o", "parts.csv"), 2);
  ck_assert_str_eq(scratch_read(scratch, "parts.csv"), list);
}
