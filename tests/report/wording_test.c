/* Where the text sums up, rounds or leaves out, what it says must still be true. */
#include "tests/cli/samples.h"

/* Types t0 to t11, with the values v0 to v11. */
static Scratch *with_twelve_types(Region *region, const char *rules) {
  Output text = {.region = region};
  for (int i = 0; i < 12; i++)
    output_format(&text, "type t%d: key=v%d\n", i, i);
  output_text(&text, rules);
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "a.rules", output_string(&text));
  return scratch;
}

TEST(types_are_named_as_all_or_by_their_exceptions_and_the_most_come_first) {
  Scratch *scratch = with_twelve_types(
      region, "option: few, most, all\n~v0\n~all\nmost => v4 | v7\nv1 | v2 => ~few\n");
  EXPECT_IN(RUN(scratch, "check", "a.rules").out,
            "  in all types that can be built:\n    all\n"
            "  in all types that can be built except t4, t7:\n    most\n"
            "  in t1, t2:\n    few\n");
  EXPECT_IN(RUN(scratch, "check", "a.rules", "--type=t3,t5").out,
            "  in all selected types:\n    most, all\n");
}

TEST(a_shard_claims_nothing_of_the_types_of_others) {
  Scratch *scratch = with_twelve_types(region, "option: most\nmost => v4\n");
  const char *text = RUN(scratch, "check", "a.rules", "--shard=1/2").out;
  EXPECT_NOT_IN(text, "all types");
  EXPECT_IN(text, "Total (shard 1/2) for");
}

TEST(the_cause_of_most_types_comes_first) {
  Scratch *scratch = with_twelve_types(region, "option: a, b\n");
  scratch_write(scratch, "p.csv", "node,part,constraint\nn,1,$true\nn,2,v0 & a | ~v0 & b\n");
  EXPECT_IN(RUN(scratch, "bom", "p.csv", "a.rules").out,
            "cause in t1 and 10 more: b\n      cause in t0: a\n");
}

TEST(a_rank_names_a_type_only_where_the_fault_has_several) {
  Scratch *scratch = with_twelve_types(region, "option: a, b\n~v3 => ~b\n");
  scratch_write(scratch, "p.csv", "node,part,constraint\nmany,1,a\none,2,~v5 | a\n");
  const char *text = RUN(scratch, "bom", "p.csv", "a.rules", "--rank").out;
  EXPECT_IN(text, "    in all types:\n      worst in t3: hits 2 orders\n");
  EXPECT_IN(text, "    in t5:\n      hits 1 order\n");
}

/* Of the 2^20 + 1 orders, one has `rare`, and all others have `usual`. */
TEST(a_share_is_never_rounded_to_none_or_all) {
  Output text = {.region = region};
  output_text(&text, "option: rare, usual\nrare <=> ~usual\n");
  for (int i = 0; i < 20; i++)
    output_format(&text, "option: x%d\nrare => x%d\n", i, i);
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "a.rules", output_string(&text));
  EXPECT_IN(RUN(scratch, "count", "a.rules", "--per-option").out,
            "  <0.01%  rare: 1\n >99.99%  usual: 1,048,576\n");
}

/* 2^93 is 9.90 x 10^27, and 2^485 is 9.99 x 10^145. */
TEST(a_magnitude_that_rounds_up_to_ten_carries) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "a.cnf", "p cnf 93 0\n");
  scratch_write(scratch, "b.cnf", "p cnf 485 0\n");
  const char *text = RUN(scratch, "count", "a.cnf", "b.cnf").out;
  EXPECT_IN(text, "(about 9.9 x 10^27)\nb.cnf: b: 99,");
  EXPECT_IN(text, "(about 1.0 x 10^146)\n");
}

TEST(a_rule_of_an_imported_file_is_cited_with_that_file) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "lamp.uvl",
                "features\n  Lamp\n    optional\n      Led\nconstraints\n  !Led\n");
  scratch_write(scratch, "bike.uvl",
                "imports\n  lamp as l\nfeatures\n  Bike\n    mandatory\n      l.Lamp\n");
  const char *text = RUN(scratch, "check", "bike.uvl", "--explain").out;
  EXPECT_IN(text, "  l.Led\n      lamp.uvl, line 6: !Led\n");
  EXPECT_IN(text, "  Bike\n      line 4: ");
  EXPECT_IN(RUN(scratch, "check", "bike.uvl", "--explain", "--json").out,
            "\"because\":[{\"line\":6,\"source\":\"lamp.uvl\",\"text\":\"!Led\"}]");
}

TEST(a_query_that_is_false_by_itself_has_a_proof_of_one_step) {
  Scratch *scratch = samples(region);
  EXPECT_IN(RUN(scratch, "query", "car.cnf", "Radio & Sofa", "--explain=proof").out,
            "      proof:\n        1. contradiction   (what is supposed can never hold)\n\n");
  EXPECT_IN(RUN(scratch, "query", "car.cnf", "Sofa", "--explain=proof", "--json").out,
            "\"proof\":[{\"step\":1,\"literals\":[],\"origin\":\"assumption\"}]}");
}

TEST(fixes_start_with_the_rule_behind_most_findings_and_say_where_none_helps) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "a.rules",
                "family F required: only\noption: a, b, c\n~a\nb => a\nc => a\n");
  const char *text = RUN(scratch, "check", "a.rules", "--fix").out;
  EXPECT_IN(text, "Where to start:\n  the rule at line 3 takes part in 3 of these: ~a\n\n");
  EXPECT_IN(text, "        remove line 3: ~a\n        or remove line 4: b => a\n");
  EXPECT_IN(text, "removing rules does not help");
}

TEST(a_run_that_was_cut_short_says_so_in_each_text) {
  Scratch *scratch = samples(region);
  EXPECT_IN(RUN(scratch, "check", "car.cnf", "hard.cnf", "-j1", "--max-conflicts=9").out,
            "This file was not finished.");
  EXPECT_IN(RUN(scratch, "enumerate", "hard.cnf", "--max-conflicts=9").out,
            "Incomplete: the limit on conflicts");
  EXPECT_IN(RUN(scratch, "diff", "hard.cnf", "hard.cnf", "--max-conflicts=9").out,
            "Incomplete: the limit on conflicts");
}

TEST(diff_shortens_a_long_order) {
  Output text = {.region = region};
  for (int i = 0; i < 30; i++)
    output_format(&text, "x%d\n", i);
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "old.rules", output_string(&text));
  output_text(&text, "~x0\n");
  scratch_write(scratch, "new.rules", output_string(&text));
  const char *out = RUN(scratch, "diff", "old.rules", "new.rules").out;
  EXPECT_IN(out, "x23, and 6 more");
  EXPECT_IN(out, "Fewer orders than before\n  Lost");
}

TEST(a_long_solution_goes_on_over_several_lines) {
  Output text = {.region = region};
  output_text(&text, "p cnf 30 30\n");
  for (int i = 1; i <= 30; i++)
    output_format(&text, "%d 0\n", i);
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "a.cnf", output_string(&text));
  EXPECT_IN(RUN(scratch, "solve", "a.cnf").out, " 27 28\nv 29 30 0\n");
}
