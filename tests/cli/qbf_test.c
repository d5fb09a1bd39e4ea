/* The qbf command, as users run it. */
#include "tests/support/program.h"

static Outcome decide(Region *region, const char *text, const char *option) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "f", text);
  return RUN(scratch, "qbf", "f", option);
}

static void expect_answer(Outcome outcome, int code, const char *out) {
  EXPECT_EXIT(outcome, code);
  ck_assert_str_eq(outcome.out, out);
}

static void expect_refusal(Region *region, const char *text, const char *message) {
  Outcome outcome = decide(region, text, NULL);
  expect_answer(outcome, 2, "");
  EXPECT_IN(outcome.err, message);
}

TEST(qdimacs_gives_a_verdict_and_the_values_of_a_winning_outermost_block) {
  expect_answer(decide(region, "p cnf 2 2\na 1 0\ne 2 0\n1 2 0\n-1 -2 0\n", NULL), 10, "s TRUE\n");
  expect_answer(decide(region, "p cnf 3 2\na 1 0\ne 2 0\n1 2 0\n1 -2 0\n", NULL), 20,
                "s FALSE\nv -1 0\n");
  expect_answer(decide(region, "p cnf 0 0\n", NULL), 10, "s TRUE\n");
  expect_answer(decide(region, "p cnf 1 1\ne 1 0\n0\n", NULL), 20, "s FALSE\n");
}

TEST(free_variables_of_qdimacs_are_outermost_and_existential) {
  expect_answer(decide(region, "p cnf 2 2\na 1 0\n1 2 0\n-1 -2 0\n", NULL), 20, "s FALSE\n");
  expect_answer(decide(region, "p cnf 2 1\na 1 0\n1 2 0\n", NULL), 10, "s TRUE\nv 2 0\n");
}

TEST(a_formula_is_answered_in_its_own_names_in_each_form) {
  const char *text = "// a comment\nexists x, \"=y\":\n  forall z: (x | z) & ~\"=y\"\n";
  expect_answer(decide(region, text, NULL), 10, "s TRUE\nv x ~=y\n");
  expect_answer(decide(region, text, "--csv"), 10,
                "result,equivalent,name,value\ntrue,,x,true\ntrue,,'=y,false\n");
  EXPECT_IN(decide(region, text, "--json").out,
            "{\"kind\":\"qbf\",\"result\":true,\"values\":{\"x\":true,\"=y\":false}}\n"
            "{\"kind\":\"summary\",\"complete\":true");
}

TEST(an_equivalent_can_be_read_again) {
  Outcome first = decide(region, "forall x: x | a & ~\"b c\"", NULL);
  expect_answer(first, 10, "a & ~\"b c\"\n");
  expect_answer(decide(region, first.out, NULL), 10, first.out);
}

TEST(a_limit_gives_unknown) {
  Output text = {.region = region};
  output_text(&text, "a0");
  for (int i = 1; i < 60; i++)
    output_format(&text, " <=> a%d", i);
  Outcome outcome = decide(region, output_string(&text), "--timeout=0.05");
  EXPECT_EXIT(outcome, 0);
  EXPECT_IN(outcome.out, "s UNKNOWN\n");
}

TEST(broken_quantifiers_are_refused_with_their_place) {
  expect_refusal(region, "p cnf 1 0\na 1 0\ne 1 0\n", "f:3: variable 1 is quantified on line 2");
  expect_refusal(region, "p cnf 2 1\n1 0\ne 2 0\n", "f:3:1: the quantifiers must stand before");
  expect_refusal(region, "p cnf 1 0\na -1 0\n", "f:2:3: a quantifier takes variables");
  expect_refusal(region, "p cnf 1 1\na 1\n1 0\n", "f:2:4: expected a variable's number");
  expect_refusal(region, "p cnf 1 1\na 1 0 1 0\n", "f:2:7: expected the end of the line");
  expect_refusal(region, "p inccnf\na 1 0\n", "f:1:3: QDIMACS has the header 'p cnf'");
  expect_refusal(region, "forall x y: x", "f:1:10: expected `,` or `:`");
  expect_refusal(region, "forall x, x: x", "f:1:11: this quantifier has `x` already");
  Output deep = {.region = region};
  for (int i = 0; i <= 1000; i++)
    output_text(&deep, "exists x: ");
  expect_refusal(region, output_string(&deep), "nested more than 1000 deep");
}

TEST(other_commands_refuse_qdimacs_by_name) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "f.qdimacs", "p cnf 1 1\na 1 0\n1 0\n");
  Outcome outcome = RUN(scratch, "solve", "f.qdimacs");
  EXPECT_EXIT(outcome, 2);
  EXPECT_IN(outcome.err, "'autoprove qbf' decides QDIMACS");
}
