/* `solve`, `verify` and `mus`. */
#include "tests/cli/samples.h"

TEST(solve_prints_a_value_for_each_variable) {
  Scratch *scratch = samples(region);
  scratch_write(scratch, "one.cnf", "p cnf 3 3\n1 0\n-2 0\n2 3 0\n");
  Outcome outcome = RUN(scratch, "solve", "one.cnf");
  EXPECT_EXIT(outcome, 10);
  ck_assert_str_eq(outcome.out, "s SATISFIABLE\nv 1 -2 3 0\n");
  EXPECT_IN(RUN(scratch, "solve", "one.cnf", "--json").out,
            "{\"kind\":\"satisfiable\",\"type\":\"one\",\"order\":[\"1\",\"3\"],"
            "\"variables\":[1,3]}\n");
  outcome = RUN(scratch, "solve", "broken.cnf");
  EXPECT_EXIT(outcome, 20);
  ck_assert_str_eq(outcome.out, "s UNSATISFIABLE\n");
}

TEST(an_incremental_file_gets_a_verdict_for_each_call) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "calls.icnf", "p inccnf\n1 2 0\na -1 0\n-2 0\na -1 0\n");
  Outcome outcome = RUN(scratch, "solve", "calls.icnf");
  EXPECT_EXIT(outcome, 20);
  ck_assert_str_eq(outcome.out, "s SATISFIABLE\nv -1 2 0\ns UNSATISFIABLE\nf -1 0\n");
}

TEST(verify_takes_a_proof_only_for_the_file_that_it_refutes) {
  Scratch *scratch = samples(region);
  EXPECT_EXIT(RUN(scratch, "solve", "broken.cnf", "--proof", "p.lrat"), 20);
  Outcome right = RUN(scratch, "verify", "broken.cnf", "p.lrat");
  EXPECT_EXIT(right, 0);
  ck_assert_str_eq(right.out, "s VERIFIED\n");
  Outcome wrong = RUN(scratch, "verify", "car.cnf", "p.lrat");
  EXPECT_EXIT(wrong, 1);
  EXPECT_IN(wrong.out, "c p.lrat:");
  EXPECT_IN(wrong.out, "\ns NOT VERIFIED\n");
  EXPECT_IN(RUN(scratch, "verify", "car.cnf", "p.lrat", "--json").out, "\"not verified\"");
  EXPECT_EXIT(RUN(scratch, "verify", "broken.cnf", "missing.lrat"), 2);
}

TEST(mus_prints_the_numbers_of_the_core_and_on_request_its_rules) {
  Scratch *scratch = samples(region);
  Outcome outcome = RUN(scratch, "mus", "broken.cnf");
  EXPECT_EXIT(outcome, 20);
  ck_assert_str_eq(outcome.out, "s UNSATISFIABLE\nv 1 3 4 0\n");
  EXPECT_IN(RUN(scratch, "mus", "broken.cnf", "--explain").out, "\nc line 4, clause 3: 1 => 2\n");
  EXPECT_IN(RUN(scratch, "mus", "broken.cnf", "--explain=proof").out, ". contradiction");
  outcome = RUN(scratch, "mus", "car.cnf");
  EXPECT_EXIT(outcome, 10);
  ck_assert_str_eq(outcome.out, "s SATISFIABLE\n");
}

TEST(a_written_core_is_its_own_core) {
  Scratch *scratch = samples(region);
  EXPECT_EXIT(RUN(scratch, "mus", "broken.cnf", "-o", "core.cnf"), 20);
  ck_assert_str_eq(RUN(scratch, "mus", "core.cnf", "--strict").out, "s UNSATISFIABLE\nv 1 2 3 0\n");
}

TEST(of_several_cores_the_first_is_written_with_a_note) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "a.rules", "type s: key=u\ntype t: key=v\n~u\n~v\n");
  Outcome outcome = RUN(scratch, "mus", "a.rules", "-o", "core.rules");
  EXPECT_EXIT(outcome, 20);
  EXPECT_IN(outcome.err, "the first of 2 cores");
  EXPECT_IN(scratch_read(scratch, "core.rules"), "~u\n");
  EXPECT_NOT_IN(scratch_read(scratch, "core.rules"), "~v");
}
