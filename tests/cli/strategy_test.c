/* solve --strategy and --restarts, as users run them. */
#include "tests/support/program.h"

TEST(the_backbone_strategy_solves_its_published_example) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "a.cnf", "p cnf 4 4\n1 2 0\n1 0\n-2 3 0\n3 4 0\n");
  Outcome outcome = RUN(scratch, "solve", "a.cnf", "--strategy", "backbone", "--restarts", "luby");
  EXPECT_EXIT(outcome, 10);
  EXPECT_IN(outcome.out, "v 1 ");
  EXPECT_EXIT(RUN(scratch, "solve", "a.cnf", "--strategy", "guess"), 2);
}

TEST(a_guided_search_writes_a_proof_that_holds) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "a.cnf", "p cnf 2 4\n1 2 0\n1 -2 0\n-1 2 0\n-1 -2 0\n");
  EXPECT_EXIT(RUN(scratch, "solve", "a.cnf", "--strategy", "backbone", "--proof", "a.lrat"), 20);
  EXPECT_EXIT(RUN(scratch, "verify", "a.cnf", "a.lrat"), 0);
}

TEST(guided_calls_of_an_incremental_file_get_the_usual_verdicts) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "a.icnf", "p inccnf\n1 2 0\na -1 0\n-2 3 0\na -1 -3 0\n");
  Outcome outcome = RUN(scratch, "solve", "a.icnf", "--strategy", "backbone");
  EXPECT_EXIT(outcome, 20);
  EXPECT_IN(outcome.out, "s SATISFIABLE\nv -1 2 ");
}

TEST(each_type_of_a_rule_file_gets_its_own_guided_verdict) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "a.rules",
                "type t1: steering=LH\ntype t2: steering=RH\noption: a\n"
                "rule r1 for t1: ~a\nrule r2: a\n");
  Outcome outcome = RUN(scratch, "solve", "a.rules", "--strategy", "backbone");
  EXPECT_IN(outcome.out, "c type t1\ns UNSATISFIABLE\nc type t2\ns SATISFIABLE\n");
}
