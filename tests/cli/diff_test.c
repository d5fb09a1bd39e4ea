/* `diff`, as a rule maintainer and a CI job meet it. */
#include "tests/support/program.h"

#include <fcntl.h>

#define CAR                                                                                        \
  "type petrol in Hatch: drive=fuel\ntype electric in Hatch: drive=battery\n"                      \
  "family Gearbox required: manual, automatic\noption: tow_bar, camera, sport, winter\n"           \
  "rule single_speed: battery => automatic\nrule towing: tow_bar => camera\n"

#define LIST "node,part,constraint\nHitch,H1,tow_bar\nHitch,H0,~tow_bar\n"

/* The edit frees `sport`, and takes the tow bar from the electric car. */
static Scratch *edited_car(Region *region) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "old.rules", CAR "rule a: sport => winter\nrule b: sport => ~winter\n");
  scratch_write(scratch, "new.rules", CAR "rule a: sport => winter\nrule c: camera => manual\n");
  scratch_write(scratch, "old.csv", LIST);
  scratch_write(scratch, "new.csv", LIST "Hitch,H2,tow_bar & winter\n");
  return scratch;
}

TEST(an_edit_shows_a_lost_and_a_gained_order_with_the_rules_of_the_other_side) {
  Scratch *scratch = edited_car(region);
  Outcome text = RUN(scratch, "diff", "old.rules", "new.rules");
  EXPECT_EXIT(text, 0);
  EXPECT_IN(text.out, "forbidden in new.rules, by:\n      line 8, rule c: camera => manual\n");
  EXPECT_IN(text.out, "forbidden before, in old.rules, by:\n      line 8, rule b:");
  EXPECT_IN(text.out, "from old.rules\n\nOptions that can never be chosen (inadmissible): 1\n"
                      "  in all types:\n    sport\n");
  const char *json = RUN(scratch, "diff", "old.rules", "new.rules", "--json", "--explain").out;
  EXPECT_IN(json, "{\"kind\":\"change\",\"type\":\"petrol\",\"orders\":\"different\",\"lost\":[");
  EXPECT_IN(json, "\"change\":\"new\",\"type\":\"electric\",\"option\":\"tow_bar\",\"because\":[");
  EXPECT_IN(json, "\"change\":\"gone\",\"type\":\"petrol\",\"option\":\"sport\",\"because\":[");
  EXPECT_IN(json, "\"new\":2,\"gone\":2,");
  EXPECT_IN(RUN(scratch, "diff", "old.rules", "new.rules", "--csv").out,
            "\ninadmissible,new,electric,camera,");
}

TEST(only_new_findings_fail_unless_lost_orders_are_asked_for) {
  Scratch *scratch = edited_car(region);
  scratch_write(scratch, "free.rules", CAR);
  EXPECT_EXIT(RUN(scratch, "diff", "old.rules", "new.rules", "--fail-on=inadmissible"), 1);
  EXPECT_EXIT(RUN(scratch, "diff", "old.rules", "new.rules", "--fail-on=all", "--type=petrol"), 0);
  EXPECT_EXIT(RUN(scratch, "diff", "old.rules", "old.rules", "--fail-on=all", "--fail-on-lost"), 0);
  EXPECT_EXIT(RUN(scratch, "diff", "old.rules", "free.rules", "--fail-on=all", "--fail-on-lost"),
              0);
  EXPECT_EXIT(RUN(scratch, "diff", "free.rules", "old.rules", "--fail-on-lost"), 1);
}

TEST(parts_takes_one_list_or_two_wherever_it_stands) {
  Scratch *scratch = edited_car(region);
  const char *overlap = "{\"kind\":\"overlap\",\"change\":\"new\",\"type\":\"petrol\"";
  EXPECT_IN(
      RUN(scratch, "diff", "old.rules", "new.rules", "--parts", "old.csv", "new.csv", "--json").out,
      overlap);
  EXPECT_IN(
      RUN(scratch, "diff", "--parts", "old.csv", "new.csv", "old.rules", "new.rules", "--json").out,
      overlap);
  Streams list = {.in = open(scratch_path(scratch, "new.csv"), O_RDONLY)};
  Outcome one = program_wait(
      START(scratch, list, "diff", "--parts", "-", "old.rules", "new.rules", "--json"));
  EXPECT_IN(one.out, "{\"kind\":\"overlap\",\"change\":\"gone\",\"type\":\"electric\"");
  EXPECT_NOT_IN(one.out, overlap);
  EXPECT_EXIT(RUN(scratch, "diff", "old.rules", "new.rules", "new.csv", "--parts", "old.csv"), 2);
  EXPECT_EXIT(
      RUN(scratch, "diff", "old.rules", "new.rules", "--parts=a", "--parts=b", "c", "--parts=d"),
      2);
}

TEST(types_and_options_that_came_or_went_are_listed) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "a.rules", "type t1: x=u\ntype t2: x=v\noption: radio, tape\n");
  scratch_write(scratch, "b.rules", "type t3: x=w\ntype t1: x=u\noption: radio, usb\n");
  const char *json = RUN(scratch, "diff", "a.rules", "b.rules", "--json").out;
  EXPECT_IN(json, "{\"kind\":\"removed-type\",\"type\":\"t2\"}\n"
                  "{\"kind\":\"removed-option\",\"option\":\"tape\"}\n"
                  "{\"kind\":\"added-type\",\"type\":\"t3\"}\n"
                  "{\"kind\":\"added-option\",\"option\":\"usb\"}\n");
  EXPECT_IN(json, "\"lost_missing\":[\"tape\"]");
  EXPECT_EXIT(RUN(scratch, "diff", "a.rules", "b.rules", "--type=t2", "--fail-on-lost"), 1);
  EXPECT_EXIT(RUN(scratch, "diff", "a.rules", "b.rules", "--type=t9"), 2);
}

TEST(files_without_types_are_one_type_across_formats) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "a.uvl",
                "features\n  R\n    optional\n      A\n        optional\n"
                "          B\nconstraints\n  A => B\n");
  scratch_write(scratch, "b.cnf", "c 1 B\nc 2 A\nc 3 R\np cnf 3 3\n3 0\n-1 2 0\n1 -2 0\n");
  const char *json = RUN(scratch, "diff", "a.uvl", "b.cnf", "--json").out;
  EXPECT_IN(json, "{\"kind\":\"change\",\"type\":\"b\",\"orders\":\"same\"}\n"
                  "{\"kind\":\"false-optional\",\"change\":\"gone\",\"type\":\"b\",");
  scratch_write(scratch, "c.cnf", "p cnf 2 1\n1 2 0\n");
  scratch_write(scratch, "d.cnf", "p cnf 2 1\n2 0\n");
  EXPECT_IN(RUN(scratch, "diff", "c.cnf", "d.cnf", "--json").out,
            "\"orders\":\"fewer\",\"lost\":[\"1\"],\"lost_choices\":[\"~2\"]");
}

/* Each helper copies an option, and one more ties them together: 2^12 values, none like another. */
TEST(helpers_that_stop_the_comparison_give_no_verdict) {
  enum {
    OPTIONS = 12
  };
  Output names = {.region = region};
  Output clauses = {.region = region};
  for (int i = 1; i <= OPTIONS; i++) {
    output_format(&names, "c %d o%d\n", i, i);
    output_format(&clauses, "%d -%d 25 0\n-%d %d 0\n", i, i + OPTIONS, i, i + OPTIONS);
  }
  Output file = {.region = region};
  Scratch *scratch = scratch_new(region);
  output_format(&file, "%sp cnf 12 0\n", output_string(&names));
  scratch_write(scratch, "free.cnf", output_string(&file));
  file.buffer.count = 0;
  output_format(&file, "%sp cnf 25 25\n%s-25 0\n", output_string(&names), output_string(&clauses));
  scratch_write(scratch, "tied.cnf", output_string(&file));
  Outcome outcome = RUN(scratch, "diff", "free.cnf", "tied.cnf", "--json", "--fail-on-lost");
  EXPECT_EXIT(outcome, 1);
  EXPECT_IN(outcome.out, "\"undecided\":\"helper");
  EXPECT_NOT_IN(outcome.out, "\"orders\"");
  EXPECT_IN(RUN(scratch, "diff", "free.cnf", "tied.cnf").out, "No verdict");
  EXPECT_IN(RUN(scratch, "diff", "tied.cnf", "tied.cnf", "--json").out, "\"orders\":\"same\"");
}

TEST(a_broken_side_gives_an_error_and_no_comparison) {
  Scratch *scratch = edited_car(region);
  scratch_write(scratch, "bad.rules", "rule r: a =>\n");
  Outcome outcome = RUN(scratch, "diff", "old.rules", "bad.rules", "--json");
  EXPECT_EXIT(outcome, 2);
  EXPECT_IN(outcome.err, "bad.rules:");
  EXPECT_IN(outcome.out, "\"complete\":false");
  ck_assert_uint_eq(count_in(outcome.out, "\n"), 1);
}

TEST(an_edit_that_makes_a_contradiction_loses_every_order) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "old.rules", "option: a\n");
  scratch_write(scratch, "new.rules", "option: a\nrule never: $false\n");
  EXPECT_IN(RUN(scratch, "diff", "old.rules", "new.rules").out,
            "Lost: every order\n    forbidden in new.rules, by:\n      line 2, rule never:");
  EXPECT_IN(RUN(scratch, "diff", "new.rules", "old.rules").out, "Gained: every order\n");
}
