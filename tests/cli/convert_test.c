/* `convert`: where results go, and what survives the way there and back. */
#include "tests/support/program.h"

static const char two_types[] = "type t1: engine=M1\ntype t2: engine=M2\nfamily G: a, b\n"
                                "option: \"heated seats\", 12\noption for t2: c\n"
                                "M1 => a\nM2 => \"heated seats\" & 12\nghost | ~c\n";

TEST(types_are_never_merged_or_dropped) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "car.rules", two_types);
  Outcome refused = RUN(scratch, "convert", "car.rules", "-o", "car.cnf");
  EXPECT_EXIT(refused, 2);
  EXPECT_IN(refused.err, "--type");
  ck_assert_uint_eq(scratch_file_count(scratch), 1);

  EXPECT_EXIT(RUN(scratch, "convert", "car.rules", "-o", "."), 0);
  ck_assert_str_eq(scratch_read(scratch, "car.t2.cnf"),
                   RUN(scratch, "convert", "car.rules", "--type=t2").out);
  const char *first = RUN(scratch, "check", "car.t1.cnf").out;
  EXPECT_IN(first, "(inadmissible): 1\n  b\n");
  EXPECT_IN(first, "(necessary): 1\n  a\n");
  EXPECT_IN(RUN(scratch, "check", "car.t2.cnf").out, "(necessary): 2\n  \"heated seats\", 12\n");
}

TEST(a_broken_file_or_a_clash_does_not_spoil_the_others) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "bad.dimacs", "p cnf 1 1\n1 x 0\n");
  scratch_write(scratch, "a.dimacs", "p cnf 1 1\n1 0\n");
  scratch_write(scratch, "a.txt", "p cnf 1 1\n-1 0\n");
  scratch_write(scratch, "b.dimacs", "p cnf 2 0\n");
  Outcome outcome = RUN(scratch, "convert", "bad.dimacs", "a.dimacs", "a.txt", "b.dimacs", "-o=.");
  EXPECT_EXIT(outcome, 2);
  EXPECT_IN(outcome.err, "a.cnf was just written from a.dimacs");
  ck_assert_str_eq(scratch_read(scratch, "a.cnf"), "p cnf 1 1\n1 0\n");
  ck_assert_str_eq(scratch_read(scratch, "b.cnf"), "p cnf 2 0\n");
  ck_assert_ptr_null(scratch_read(scratch, "bad.cnf"));
  EXPECT_EXIT(RUN(scratch, "convert", "a.dimacs", "b.dimacs"), 2);
}

TEST(a_name_that_dimacs_would_change_is_refused) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "a.rules", "\"padded \" | b\n");
  Outcome outcome = RUN(scratch, "convert", "a.rules");
  EXPECT_EXIT(outcome, 2);
  EXPECT_IN(outcome.err, "cannot hold the name");
}

TEST(narrowing_an_unnamed_file_marks_its_helpers) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "a.cnf", "p cnf 4 1\n1 2 3 4 0\n");
  EXPECT_IN(RUN(scratch, "convert", "a.cnf", "--max-width=3").out, "c 5$\np cnf 5 4\n");
  EXPECT_EXIT(RUN(scratch, "convert", "a.cnf", "--max-width=2"), 2);
}

TEST(findings_survive_the_way_through_each_format) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "car.rules", two_types);
  EXPECT_EXIT(RUN(scratch, "convert", "car.rules", "-o", "again.rules"), 0);
  ck_assert_str_eq(RUN(scratch, "check", "again.rules", "--csv").out,
                   RUN(scratch, "check", "car.rules", "--csv").out);
  EXPECT_EXIT(RUN(scratch, "convert", "car.rules", "--type=t1", "-o", "one.cnf"), 0);
  EXPECT_IN(RUN(scratch, "convert", "one.cnf", "-o", "one.rules").err, "become internal options");
  const char *findings = RUN(scratch, "check", "one.rules", "--csv").out;
  EXPECT_IN(findings, "inadmissible,one,b,");
  EXPECT_IN(findings, "necessary,one,a,");
  EXPECT_NOT_IN(findings, "heated seats");
  EXPECT_EXIT(RUN(scratch, "convert", "car.rules", "--to=rules", "--type=t1"), 2);
}
