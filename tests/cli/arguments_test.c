/* The command line as people type it, and mistype it. */
#include "tests/cli/samples.h"

static void expect_refusal(Outcome outcome, const char *words) {
  EXPECT_EXIT(outcome, 2);
  EXPECT_IN(outcome.err, words);
  ck_assert_str_eq(outcome.out, "");
}

TEST(options_may_stand_anywhere_and_take_values_in_both_ways) {
  Scratch *scratch = samples(region);
  const char *expected = RUN(scratch, "check", "--json", "--jobs=2", "car.cnf").out;
  EXPECT_IN(expected, "Pedals");
  ck_assert_str_eq(RUN(scratch, "check", "car.cnf", "--jobs", "2", "--json").out, expected);
  ck_assert_str_eq(RUN(scratch, "--json", "-j2", "check", "--", "car.cnf").out, expected);
}

TEST(two_dashes_end_the_options) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "--json", "p cnf 1 1\n1 0\n");
  ck_assert_str_eq(RUN(scratch, "solve", "--", "--json").out, "s SATISFIABLE\nv 1 0\n");
}

TEST(a_slip_gets_a_suggestion) {
  Scratch *scratch = samples(region);
  expect_refusal(RUN(scratch, "chekc", "car.cnf"), "Did you mean 'check'?");
  expect_refusal(RUN(scratch, "car.cnf"), "Did you mean 'check car.cnf'?");
  expect_refusal(RUN(scratch, "check", "car.cnf", "--explian"), "Did you mean '--explain'?");
  expect_refusal(RUN(scratch, "check", "car.cnf", "--all"), "Did you mean '--all-variables'?");
  expect_refusal(RUN(scratch, "check", "car.cnf", "-json"), "Did you mean '--json'?");
  expect_refusal(RUN(scratch, "mus", "car.cnf", "-output"), "Did you mean '--output'?");
  expect_refusal(RUN(scratch, "check", "car.cnf", "--explain=prof"), "Did you mean 'proof'?");
  expect_refusal(RUN(scratch, "check", "car.cnf", "--fail-on=neccesary"), "mean 'necessary'?");
  expect_refusal(RUN(scratch, "check", "car.cnf", "--type=cra"), "you mean 'car'?");
}

TEST(a_bad_value_is_refused_by_name) {
  static const char *const bad[][2] = {
      {"--jobs", "0"},          {"--jobs", "-1"},
      {"--jobs", "2x"},         {"--jobs", ""},
      {"--timeout", "nan"},     {"--timeout", "-1"},
      {"--timeout", "1,5"},     {"--shard", "0/2"},
      {"--shard", "3/2"},       {"--shard", "1"},
      {"--max-memory", "1.5G"}, {"--max-memory", "99999999999T"},
      {"--type", ","},          {"--max-conflicts", "99999999999999999999"}};
  Scratch *scratch = samples(region);
  for (size_t i = 0; i < LENGTH(bad); i++)
    expect_refusal(RUN(scratch, "check", "car.cnf", bad[i][0], bad[i][1]), bad[i][0]);
}

TEST(a_command_line_that_makes_no_sense_says_why) {
  Scratch *scratch = samples(region);
  expect_refusal(RUN(scratch, "--json"), "a command is needed");
  expect_refusal(RUN(scratch, "check"), "check needs FILE");
  expect_refusal(RUN(scratch, "verify", "car.cnf"), "verify needs FILE PROOF");
  expect_refusal(RUN(scratch, "solve", "car.cnf", "broken.cnf"), "'broken.cnf' is one too many");
  expect_refusal(RUN(scratch, "check", "-", "-"), "only once");
  expect_refusal(RUN(scratch, "check", "car.cnf", "--proof=p"), "check does not take --proof");
  expect_refusal(RUN(scratch, "check", "car.cnf", "--json", "--csv"), "one of --json and --csv");
  expect_refusal(RUN(scratch, "check", "car.cnf", "--json=yes"), "takes no value");
  expect_refusal(RUN(scratch, "solve", "car.cnf", "--proof", "--json"), "--proof needs a value");
  expect_refusal(RUN(scratch, "solve", "car.cnf", "--proof-format=drat"), "needs --proof");
  expect_refusal(RUN(scratch, "check", "missing.cnf"), "missing.cnf: cannot open");
}

TEST(a_command_refuses_what_it_cannot_do) {
  Scratch *scratch = samples(region);
  expect_refusal(RUN(scratch, "check", "car.cnf", "--type=\"car\"x"), "enclose a whole name");
  expect_refusal(RUN(scratch, "check", "-", "--type=@-"), "only once");
  expect_refusal(RUN(scratch, "mus", "car.cnf", "--output="), "--output needs OUT");
  expect_refusal(RUN(scratch, "compile", "car.cnf"), "needs -o OUT");
  expect_refusal(RUN(scratch, "compile", "car.cnf", "-o", "a.nnf.gz"), "does not compress");
  expect_refusal(RUN(scratch, "compile", "car.cnf", "-o", "a", "--max-nodes=9"), "for --to bdd");
  expect_refusal(RUN(scratch, "convert", "car.cnf", "-o", "a.uvl"), "writes only DIMACS");
  expect_refusal(RUN(scratch, "convert", "car.cnf", "-o", "hard.cnf/"), "cannot make the folder");
  expect_refusal(RUN(scratch, "redundant", "car.cnf", "broken.cnf", "-o", "a"), "give it one FILE");
  expect_refusal(RUN(scratch, "bom", "p.csv", "car.cnf", "broken.cnf", "--propose"),
                 "takes one FILE");
  expect_refusal(RUN(scratch, "report", "car.cnf", "--parts=a", "--parts=b", "-o", "c"),
                 "one parts list");
  ck_assert_uint_eq(scratch_file_count(scratch), SAMPLE_COUNT);
}

TEST(each_command_in_the_help_has_a_help_with_an_example) {
  Scratch *scratch = scratch_new(region);
  Outcome overview = RUN(scratch, "--help");
  EXPECT_EXIT(overview, 0);
  const char *start = "\n  autoprove ";
  size_t count = 0;
  for (const char *line = overview.out; (line = strstr(line, start)); count++) {
    const char *example = region_string(region, line, 1 + strcspn(line + 1, "\n"));
    line += strlen(start);
    const char *name = region_string(region, line, strcspn(line, " "));
    Outcome help = RUN(scratch, name, "--help");
    EXPECT_EXIT(help, 0);
    EXPECT_IN(help.out, example);
    ck_assert_str_eq(RUN(scratch, "help", name).out, help.out);
  }
  ck_assert_uint_ge(count, 4);
  EXPECT_IN(RUN(scratch, "check", "-h").out, "--explain[=proof]");
  EXPECT_NOT_IN(RUN(scratch, "check", "-h").out, "--proof-format");
  EXPECT_IN(RUN(scratch, "--version").out, ap_version());
}
