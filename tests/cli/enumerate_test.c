/* enumerate, as users run it. */
#include "tests/support/program.h"

#include <unistd.h>

static Scratch *with_sample(Region *region) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "a.rules", "option: a, b, c\ninternal: i\na => i\ni => b\n");
  scratch_write(scratch, "types.rules",
                "type s: size=small\ntype l: size=large\noption: a, b\nsmall => ~a\n");
  scratch_write(scratch, "free.cnf", "p cnf 200 0\n");
  return scratch;
}

TEST(each_order_is_a_line_and_dropped_options_make_no_more) {
  Scratch *scratch = with_sample(region);
  EXPECT_IN(RUN(scratch, "enumerate", "a.rules").out, "Listed 8 orders of 1 type.\n");
  Outcome outcome = RUN(scratch, "enumerate", "a.rules", "--customer", "--drop", "c");
  EXPECT_EXIT(outcome, 0);
  EXPECT_IN(outcome.out, "(no option)\n");
  EXPECT_IN(outcome.out, "a, b\n");
  EXPECT_IN(outcome.out, "Listed 3 orders");
}

TEST(the_limit_holds_for_each_type_and_is_mentioned) {
  Scratch *scratch = with_sample(region);
  Outcome outcome = RUN(scratch, "enumerate", "types.rules", "--limit", "3");
  EXPECT_EXIT(outcome, 0);
  ck_assert_uint_eq(count_in(outcome.out, "s: "), 2);
  ck_assert_uint_eq(count_in(outcome.out, "l: "), 3);
  EXPECT_IN(outcome.out, "beyond --limit");
  EXPECT_IN(RUN(scratch, "enumerate", "types.rules", "--limit", "3", "--json").out,
            "\"result\":\"limited\"");
  EXPECT_NOT_IN(RUN(scratch, "enumerate", "types.rules", "--limit", "5").out, "--limit");
}

TEST(implicants_leave_free_options_out) {
  Scratch *scratch = with_sample(region);
  const char *json =
      RUN(scratch, "enumerate", "a.rules", "--customer", "--implicants", "--json").out;
  EXPECT_IN(json, "\"choices\":[\"~a\"]");
  EXPECT_IN(json, "\"choices\":[\"b\"]");
  ck_assert_uint_eq(count_in(json, "\"choices\""), 2);
  EXPECT_IN(RUN(scratch, "enumerate", "free.cnf", "--implicants").out, "(any choice)\nListed 1 ");
}

TEST(a_formula_gives_the_combinations_that_valid_orders_have) {
  Scratch *scratch = with_sample(region);
  Outcome outcome = RUN(scratch, "enumerate", "a.rules", "--dnf", "a | b");
  EXPECT_IN(outcome.out, "~a & b\n");
  EXPECT_NOT_IN(outcome.out, "~b");
  EXPECT_IN(outcome.out, "Listed 2 combinations");
  EXPECT_IN(RUN(scratch, "enumerate", "a.rules", "--dnf", "c | ~c").out, "Listed 2 combinations");
  ck_assert_str_eq(RUN(scratch, "enumerate", "types.rules", "--dnf", "a & large", "--csv").out,
                   "kind,type,choices\ncombination,l,a\n");
  EXPECT_EXIT(RUN(scratch, "enumerate", "a.rules", "--dnf", "a", "--keep", "b"), 2);
  EXPECT_EXIT(RUN(scratch, "enumerate", "a.rules", "--dnf", "a &"), 2);
}

TEST(only_a_type_without_orders_is_a_fault) {
  Scratch *scratch = with_sample(region);
  EXPECT_EXIT(RUN(scratch, "enumerate", "a.rules", "--dnf", "a & ~b"), 0);
  Outcome outcome = RUN(scratch, "enumerate", "a.rules", "--assume", "a & ~b");
  EXPECT_EXIT(outcome, 1);
  EXPECT_IN(outcome.out, "(cannot be built)");
}

TEST(an_endless_list_ends_with_its_pipe) {
  int ends[2];
  pipe_open(ends);
  Process process = START(with_sample(region), (Streams){.out = ends[1]}, "enumerate", "free.cnf");
  char first = 0;
  ck_assert_int_eq(read(ends[0], &first, 1), 1);
  close(ends[0]);
  EXPECT_EXIT(program_wait(process), 2);
}

TEST(a_long_list_needs_little_memory) {
  Outcome outcome =
      RUN(with_sample(region), "enumerate", "free.cnf", "--limit", "20000", "--max-memory", "1M");
  EXPECT_EXIT(outcome, 0);
  EXPECT_IN(outcome.out, "Listed 20,000 orders");
}
