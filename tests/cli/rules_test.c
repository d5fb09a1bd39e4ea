/* Rule files as users meet them, with the worked examples of Zengler's dissertation. */
#include "tests/support/program.h"

#define OPTIONS "family G: o1, o2, o3\nfamily E: o4, o5\ninternal: o6, o7\noption: o8\n"

static Scratch *with_file(Region *region, const char *text) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "a.rules", text);
  return scratch;
}

TEST(the_types_and_rules_of_examples_3_1_to_3_8) {
  Scratch *scratch =
      with_file(region, "type t1 in SER1: engine=MOT1, steering=LH, transmission=AUTO\n"
                        "type t2 in SER1: engine=MOT2, steering=RH, transmission=AUTO\n"
                        "type t3 in SER1: engine=MOT1, steering=LH, transmission=MANUAL\n"
                        "type t4 in SER2: engine=MOT3, steering=LH, transmission=AUTO\n"
                        "type t5 in SER2: engine=MOT3, steering=RH, transmission=AUTO\n" OPTIONS
                        "o1 => o4\no4 => ~o2\no5 => ~o3\no6 <=> ~o7\no8 => o1 & o4\n");
  EXPECT_IN(RUN(scratch, "check", "a.rules", "--strict").out, "Nothing was found");
  ck_assert_str_eq(RUN(scratch, "check", "a.rules", "--csv", "--type=SER2", "--assume=LH").out,
                   RUN(scratch, "check", "a.rules", "--csv", "--type=t4,t5", "--assume=LH").out);
  Outcome left = RUN(scratch, "solve", "a.rules", "--type=SER2", "--assume=LH & o8 & o6");
  ck_assert_str_eq(left.out, "c type t4\ns SATISFIABLE\nv o1\nv o4\nv o6\nv o8\n"
                             "c type t5\ns UNSATISFIABLE\n");
}

TEST(example_4_1_has_one_inadmissible_and_one_necessary_option) {
  Scratch *scratch = with_file(region, OPTIONS "rule r1: o1 => o4\nrule r2: o4 => o6 | o7\n"
                                               "rule r3: o6 | o7 => // why\n  ~o1\n"
                                               "o1 | o2 | o3 => o8\n~o1 => o2 | o3\n");
  const char *json = RUN(scratch, "check", "a.rules", "--json").out;
  ck_assert_uint_eq(count_in(json, "\"option\":"), 2);
  EXPECT_IN(json, "\"inadmissible\",\"type\":\"a\",\"option\":\"o1\"");
  EXPECT_IN(json, "\"necessary\",\"type\":\"a\",\"option\":\"o8\"");
  ck_assert_str_eq(RUN(scratch, "mus", "a.rules", "--assume=o1").out,
                   "s UNSATISFIABLE\nv line 5, rule r1: o1 => o4\n"
                   "v line 6, rule r2: o4 => o6 | o7\nv line 7, rule r3: o6 | o7 => ~o1\n");
  EXPECT_EXIT(RUN(scratch, "solve", "a.rules", "--assume=o1 & o3"), 20);
  EXPECT_EXIT(RUN(scratch, "solve", "a.rules", "--assume=o4 & o6"), 10);
  EXPECT_EXIT(RUN(scratch, "solve", "a.rules", "--proof=p"), 2);
  EXPECT_IN(RUN(scratch, "verify", "a.rules", "a.rules").err, "needs a DIMACS file");
}

TEST(wildcards_see_later_options_and_undeclared_names_are_false) {
  Scratch *scratch = with_file(region, "~any(\"S*A\")\ntype => radoi\noption: S1A, type, radio\n");
  Outcome outcome = RUN(scratch, "check", "a.rules", "--csv");
  EXPECT_IN(outcome.out, "inadmissible,a,S1A");
  EXPECT_IN(outcome.out, "inadmissible,a,type");
  EXPECT_IN(outcome.err, "a.rules:2:9");
  EXPECT_IN(outcome.err, "did you mean `radio`?");
}

TEST(mistakes_are_refused_with_their_cause) {
  static const char *const cases[][2] = {
      {"option: a\noption: a", ":2:9: `a` is already an option, on line 1"},
      {"rule r: a\nrule r: b", "already the name of a rule"},
      {"type t1: x=a\nrule for t2: b", "did you mean `t1`?"},
      {"family F default c: a, b", "the default `c` is not"},
      {"type s: x=a\ntype t: x=a", "have the same values"},
      {"type s: x=a, x=b", "already has a value"},
      {"options: a", "did you mean `option`?"},
      {"option a, b", "expected `:`"},
      {"option: a,\nrule r: a", "the comma at the end"},
      {"// nothing", "neither a rule nor a declaration"},
  };
  for (size_t i = 0; i < LENGTH(cases); i++) {
    Outcome outcome = RUN(with_file(region, cases[i][0]), "check", "a.rules");
    EXPECT_EXIT(outcome, 2);
    EXPECT_IN(outcome.err, cases[i][1]);
  }
}

TEST(without_an_ending_the_content_tells_the_format) {
  static const char *const texts[] = {"c\nc 1 c\np cnf 1 1\n1 0\n", "c\nc | d\n",
                                      "// model\nfeatures\n  c\n", "features | d\nc\n"};
  Scratch *scratch = scratch_new(region);
  for (size_t i = 0; i < LENGTH(texts); i++) {
    scratch_write(scratch, "a", texts[i]);
    const char *out = RUN(scratch, "check", "a", "--csv", "--strict").out;
    EXPECT_IN(out, "necessary,a,c");
    ck_assert_uint_eq(count_in(out, "necessary"), 1);
  }
}

TEST(a_written_core_keeps_comments_and_options) {
  static const char *const cases[][2] = {
      {"// top\na // first\n(b |\n c)\n\n~a\n", "// top\na // first\n\n~a\noption: a, b, c\n"},
      {"family F: a, b\na\n~a\n", "a\n~a\noption: a, b\n"},
      {"family F: a, b\nF\n~F\n", "family F: a, b\nF\n~F\n"},
  };
  for (size_t i = 0; i < LENGTH(cases); i++) {
    Scratch *scratch = with_file(region, cases[i][0]);
    EXPECT_EXIT(RUN(scratch, "mus", "a.rules", "-o", "core.rules"), 20);
    ck_assert_str_eq(scratch_read(scratch, "core.rules"), cases[i][1]);
  }
}

TEST(proofs_cite_rules_in_place_of_helpers) {
  Scratch *scratch = with_file(region, "type s: x=u\ntype t: x=v\nrule r for s: u => ~a\n");
  const char *text = RUN(scratch, "check", "a.rules", "--explain=proof").out;
  EXPECT_IN(text, "u   (in this type)");
  EXPECT_IN(text, "; line 3, rule r");
  EXPECT_NOT_IN(text, ". 4");
  EXPECT_NOT_IN(text, "~4");
  EXPECT_IN(RUN(scratch, "check", "a.rules", "--explain=proof", "--json").out, "\"inference\"");
}
