/* `query`, and `check` on a partial order. */
#include "tests/support/dissertation.h"
#include "tests/support/program.h"

static Scratch *example(Region *region) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "car.rules", EXAMPLE_4_1);
  return scratch;
}

TEST(the_queries_of_example_4_1) {
  Scratch *scratch = example(region);
  EXPECT_EXIT(RUN(scratch, "query", "car.rules", "o1 & o3"), 0);
  EXPECT_EXIT(RUN(scratch, "query", "car.rules", "o1 & o3", "--fail-on=forbidden"), 1);
  Outcome allowed = RUN(scratch, "query", "car.rules", "o4 & o6", "--fail-on=forbidden");
  EXPECT_EXIT(allowed, 0);
  EXPECT_IN(allowed.out, "o4, o6");
  EXPECT_IN(RUN(scratch, "query", "car.rules", "o1", "--explain=proof").out, "contradiction");
}

TEST(choices_are_the_outermost_conjuncts_as_written) {
  Scratch *scratch = example(region);
  EXPECT_IN(RUN(scratch, "query", "car.rules", "(o2 & (o6|o7)) & !o5 & (o3)", "--json").out,
            "\"choices\":[\"o2\",\"(o3)\"],\"because\":[{\"line\":1,");
  EXPECT_IN(RUN(scratch, "query", "car.rules", "o6 & o8 & ~o6", "--json").out,
            "\"choices\":[\"o6\",\"~o6\"],\"because\":[]");
  EXPECT_IN(RUN(scratch, "query", "car.rules", "o2 & o3 | o4 & o5", "--json").out,
            "\"choices\":[\"o2 & o3 | o4 & o5\"]");
  EXPECT_IN(RUN(scratch, "query", "car.rules", "o6 & o4 + o5 = 2", "--csv").out, "o4 + o5 = 2,");
}

TEST(an_unknown_name_is_named_only_where_it_is_the_cause) {
  Scratch *scratch = example(region);
  Outcome outcome = RUN(scratch, "query", "car.rules", "o6 & o99 & ~o98", "--json");
  EXPECT_IN(outcome.out, "\"choices\":[\"o99\"],\"unknown\":[\"o99\"]");
  ck_assert_uint_eq(count_in(outcome.err, "warning"), 2);
  EXPECT_NOT_IN(RUN(scratch, "query", "car.rules", "o1 & ~o99", "--json").out, "unknown");
}

TEST(a_broken_query_is_an_error_with_its_column) {
  Scratch *scratch = example(region);
  Outcome outcome = RUN(scratch, "query", "car.rules", "o1 & & o2");
  EXPECT_EXIT(outcome, 2);
  EXPECT_IN(outcome.err, "query:1:");
  EXPECT_EXIT(RUN(scratch, "query", "car.rules", ""), 2);
}

TEST(many_types_give_a_short_text_whatever_the_jobs) {
  Scratch *scratch = scratch_new(region);
  Output file = {.region = region};
  output_text(&file, "option: a, b\nrule all: a => b\n");
  for (int i = 0; i < 100; i++)
    output_format(&file, "type t%d: k=K%d\noption: x%d\nx%d <=> K%d\n", i, i, i, i, i);
  scratch_write(scratch, "line.rules", output_string(&file));
  const char *forbidden = RUN(scratch, "query", "line.rules", "a & ~b").out;
  EXPECT_IN(forbidden, "in all types:");
  EXPECT_IN(forbidden, "0 allowed, 100 forbidden");
  const char *allowed = RUN(scratch, "query", "line.rules", "a", "-j1").out;
  ck_assert_uint_eq(count_in(allowed, "order:"), 3);
  ck_assert_str_eq(allowed, RUN(scratch, "query", "line.rules", "a", "-j3").out);
  const char *shard = RUN(scratch, "query", "line.rules", "a", "--json", "--shard=2/4").out;
  ck_assert_uint_eq(count_in(shard, "\"order\":"), 25);
}

TEST(check_tells_assumed_choices_from_their_consequences) {
  Scratch *scratch = example(region);
  const char *text = RUN(scratch, "check", "car.rules", "--assume", "o4 & ~o6").out;
  EXPECT_IN(text, "o1, o5, o6 (assumed)\n");
  EXPECT_IN(text, "o4 (assumed), o7, o8\n");
  Outcome clash = RUN(scratch, "check", "car.rules", "--assume", "o2 & o3", "--explain");
  EXPECT_EXIT(clash, 1);
  EXPECT_IN(clash.out, "cannot be built with what is assumed");
  EXPECT_IN(clash.out, "family G");
}
