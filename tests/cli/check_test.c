/* `check` over one file and over many. */
#include "tests/cli/samples.h"

#include <fcntl.h>

TEST(fail_on_decides_between_exit_codes_0_and_1) {
  Scratch *scratch = samples(region);
  EXPECT_EXIT(RUN(scratch, "check", "car.cnf"), 0);
  EXPECT_EXIT(RUN(scratch, "check", "broken.cnf"), 1);
  EXPECT_EXIT(RUN(scratch, "check", "car.cnf", "--fail-on", "unsatisfiable,inadmissible"), 1);
  EXPECT_EXIT(RUN(scratch, "check", "car.cnf", "--fail-on=all"), 1);
  EXPECT_EXIT(RUN(scratch, "check", "broken.cnf", "--fail-on=necessary"), 0);
  EXPECT_EXIT(RUN(scratch, "check", "broken.cnf", "--fail-on=none"), 0);
}

TEST(a_kind_that_cannot_fail_the_run_is_accepted_with_a_warning) {
  Scratch *scratch = samples(region);
  Outcome outcome = RUN(scratch, "check", "car.cnf", "--fail-on=gap,false-optional", "--strict");
  EXPECT_EXIT(outcome, 0);
  ck_assert_uint_eq(count_in(outcome.err, "warning"), 1);
  EXPECT_IN(outcome.err, "--fail-on gap has no effect");
  EXPECT_IN(RUN(scratch, "report", "car.cnf", "-o", "a.html", "--fail-on=gap").err, "no effect");
  EXPECT_IN(RUN(scratch, "diff", "car.cnf", "car.cnf", "--fail-on=removed-type").err, "no effect");
  ck_assert_str_eq(RUN(scratch, "count", "car.cnf", "--fail-on=all").err, "");
  ck_assert_str_eq(RUN(scratch, "count", "car.cnf").err, "");
}

TEST(helpers_are_skipped_unless_asked_for) {
  Scratch *scratch = samples(region);
  EXPECT_NOT_IN(RUN(scratch, "check", "car.cnf", "--json").out, "\"variable\":5");
  EXPECT_IN(RUN(scratch, "check", "car.cnf", "--json", "--all-variables").out, "\"variable\":5");
}

TEST(a_dash_is_standard_input) {
  Scratch *scratch = samples(region);
  Streams streams = {.in = open(scratch_path(scratch, "car.cnf"), O_RDONLY)};
  EXPECT_IN(program_wait(START(scratch, streams, "check", "-")).out, "Pedals");
}

TEST(strict_turns_a_warning_into_an_error) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "short.cnf", "p cnf 1 2\n1 0\n");
  Outcome lenient = RUN(scratch, "check", "short.cnf");
  EXPECT_EXIT(lenient, 0);
  EXPECT_IN(lenient.err, ": warning: ");
  EXPECT_EXIT(RUN(scratch, "check", "short.cnf", "--strict"), 2);
}

TEST(a_broken_file_among_many_is_named_and_the_others_are_checked) {
  Scratch *scratch = samples(region);
  scratch_write(scratch, "bad.cnf", "p cnf 1 1\n1 x 0\n");
  Outcome outcome = RUN(scratch, "check", "broken.cnf", "bad.cnf", "car.cnf", "--json");
  EXPECT_EXIT(outcome, 2);
  EXPECT_IN(outcome.err, "bad.cnf:2:3: ");
  EXPECT_IN(outcome.out, "\"file\":\"car.cnf\",\"type\":\"car\",\"option\":\"Pedals\"");
  EXPECT_IN(outcome.out, "\"complete\":false,\"errors\":1");
  EXPECT_IN(RUN(scratch, "check", "bad.cnf", "car.cnf").out, "Incomplete");
}

TEST(output_and_messages_do_not_depend_on_jobs) {
  static const char *const forms[] = {"--json", "--csv", "--explain=proof"};
  static const char *const jobs[] = {"-j2", "-j5", "-j9"};
  Scratch *scratch = samples(region);
  scratch_write(scratch, "a.cnf", "p cnf 1 2\n1 0\n");
  scratch_write(scratch, "b.cnf", "p cnf 1 1\n?\n");
#define FILES "car.cnf", "a.cnf", "b.cnf", "broken.cnf", "a.cnf"
  for (size_t form = 0; form < LENGTH(forms); form++) {
    Outcome one = RUN(scratch, "check", FILES, forms[form], "-j1");
    EXPECT_IN(one.out, "Pedals");
    for (size_t i = 0; i < LENGTH(jobs); i++) {
      Outcome many = RUN(scratch, "check", FILES, forms[form], jobs[i]);
      ck_assert_str_eq(many.out, one.out);
      ck_assert_str_eq(many.err, one.err);
    }
  }
}

TEST(shards_together_have_each_finding_once) {
  Scratch *scratch = samples(region);
  for (int count = 1; count <= 4; count++) {
    Output all = {.region = region};
    for (int index = 1; index <= count; index++) {
      Output shard = {.region = region};
      output_format(&shard, "--shard=%d/%d", index, count);
      output_text(
          &all, RUN(scratch, "check", "car.cnf", "broken.cnf", "--csv", output_string(&shard)).out);
    }
    ck_assert_uint_eq(count_in(output_string(&all), "Pedals"), 1);
    ck_assert_uint_eq(count_in(output_string(&all), "Engine"), 1);
    ck_assert_uint_eq(count_in(output_string(&all), "unsatisfiable"), 1);
  }
}

TEST(types_are_chosen_by_list_wildcard_or_file) {
  static const char *const choices[] = {"car", "c*", " car , \"car\"", "@types.txt"};
  Scratch *scratch = samples(region);
  scratch_write(scratch, "types.txt", "\xef\xbb\xbf\r\ncar\r\n");
  for (size_t i = 0; i < LENGTH(choices); i++) {
    Outcome outcome = RUN(scratch, "check", "broken.cnf", "car.cnf", "--type", choices[i]);
    EXPECT_EXIT(outcome, 0);
    EXPECT_IN(outcome.out, "Pedals");
    EXPECT_NOT_IN(outcome.out, "broken");
  }
  Outcome both = RUN(scratch, "check", "broken.cnf", "car.cnf", "--type=car,broken");
  EXPECT_EXIT(both, 1);
  EXPECT_IN(both.out, "Pedals");
  Outcome slip = RUN(scratch, "check", "broken.cnf", "car.cnf", "--type=car,bus");
  EXPECT_EXIT(slip, 2);
  EXPECT_IN(slip.err, "matches 'bus'");
}

TEST(statistics_go_to_standard_error) {
  Scratch *scratch = samples(region);
  Outcome outcome = RUN(scratch, "check", "car.cnf", "--stats");
  EXPECT_IN(outcome.err, "\nconflicts ");
  ck_assert_str_eq(outcome.out, RUN(scratch, "check", "car.cnf").out);
}
