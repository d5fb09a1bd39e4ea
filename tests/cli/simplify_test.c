/* simplify, as users run it. */
#include "tests/support/program.h"

static Scratch *with_sample(Region *region) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "a.cnf",
                "c 1 Diesel\nc 2 Petrol\nc p show 1 2 0\n"
                "p cnf 5 4\n1 2 0\n1 2 3 0\n4 3 0\n4 -3 0\n");
  return scratch;
}

TEST(the_file_keeps_its_variables_names_and_projection) {
  Scratch *scratch = with_sample(region);
  Outcome outcome = RUN(scratch, "simplify", "a.cnf", "-o", "b.cnf");
  EXPECT_EXIT(outcome, 0);
  EXPECT_IN(outcome.out, "From 4 clauses with 9 literals to 2 clauses with 3 literals");
  const char *text = scratch_read(scratch, "b.cnf");
  EXPECT_IN(text, "p cnf 5 2\n");
  EXPECT_IN(text, "\n4 0\n1 2 0\n");
  EXPECT_IN(text, "c 2 Petrol\n");
  EXPECT_IN(text, "c p show 1 2 0\n");
}

TEST(json_and_csv_give_the_figures) {
  Scratch *scratch = with_sample(region);
  EXPECT_IN(RUN(scratch, "simplify", "a.cnf", "-o", "b.cnf", "--json").out,
            "\"literals_after\":3,\"fixed_variables\":1,\"subsumed_clauses\":1");
  EXPECT_IN(RUN(scratch, "simplify", "a.cnf", "-o", "b.cnf", "--csv").out, ",4,2,9,3,1,1,");
}

TEST(on_standard_output_the_line_is_a_comment) {
  Scratch *scratch = with_sample(region);
  EXPECT_IN(RUN(scratch, "simplify", "a.cnf", "-o", "-").out, "1 2 0\nc From 4 ");
  EXPECT_IN(RUN(scratch, "simplify", "a.cnf", "-o", "/dev/stdout").out, "1 2 0\nc From 4 ");
}

TEST(no_solution_gives_the_empty_clause_and_a_limit_gives_no_file) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "a.cnf",
                "p cnf 3 8\n1 2 3 0\n1 -2 3 0\n-1 2 3 0\n-1 -2 3 0\n"
                "1 2 -3 0\n1 -2 -3 0\n-1 2 -3 0\n-1 -2 -3 0\n");
  Outcome stopped = RUN(scratch, "simplify", "a.cnf", "-o", "b.cnf", "--max-conflicts", "1");
  EXPECT_EXIT(stopped, 3);
  EXPECT_IN(stopped.err, "no simplified file");
  ck_assert_uint_eq(scratch_file_count(scratch), 1);
  EXPECT_EXIT(RUN(scratch, "simplify", "a.cnf", "-o", "b.cnf"), 1);
  EXPECT_IN(scratch_read(scratch, "b.cnf"), "p cnf 3 1\n0\n");
}

TEST(bad_usage_is_refused) {
  Scratch *scratch = with_sample(region);
  EXPECT_EXIT(RUN(scratch, "simplify", "a.cnf"), 2);
  EXPECT_EXIT(RUN(scratch, "simplify", "a.cnf", "-o", "-", "--json"), 2);
  scratch_write(scratch, "a.icnf", "p inccnf\n1 2 0\na -1 0\n");
  EXPECT_IN(RUN(scratch, "simplify", "a.icnf", "-o", "b.cnf").err, "incremental");
}

TEST(a_rule_file_is_simplified_for_one_type) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "a.rules",
                "type t1: steering=LH\ntype t2: steering=RH\noption: a, b\n"
                "rule r1 for t1: a\nrule r2 for t2: ~a\nrule r3: a => b\n");
  Outcome refused = RUN(scratch, "simplify", "a.rules", "-o", "b.cnf");
  EXPECT_EXIT(refused, 2);
  EXPECT_IN(refused.err, "one type");
  EXPECT_EXIT(RUN(scratch, "simplify", "a.rules", "-o", "b.cnf", "--type", "t1"), 0);
  const char *findings = RUN(scratch, "check", "b.cnf", "--json").out;
  EXPECT_IN(findings, "\"option\":\"b\"");
  EXPECT_IN(findings, "\"inadmissible\":0,\"necessary\":2");
}
