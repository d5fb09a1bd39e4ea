/* An output file appears whole or not at all. */
#include "tests/cli/samples.h"

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

static struct stat status_of(const Scratch *scratch, const char *name) {
  struct stat status;
  ck_assert_int_eq(lstat(scratch_path(scratch, name), &status), 0);
  return status;
}

TEST(a_file_keeps_its_mode_and_a_link_stays_a_link) {
  Scratch *scratch = samples(region);
  scratch_write(scratch, "old", "old");
  ck_assert_int_eq(chmod(scratch_path(scratch, "old"), 0640), 0);
  ck_assert_int_eq(symlink("old", scratch_path(scratch, "link")), 0);
  ck_assert_int_eq(symlink("new", scratch_path(scratch, "dangling")), 0);
  umask(022);
  EXPECT_EXIT(RUN(scratch, "mus", "broken.cnf", "-o", "link"), 20);
  EXPECT_EXIT(RUN(scratch, "mus", "broken.cnf", "-o", "dangling"), 20);
  EXPECT_IN(scratch_read(scratch, "old"), "p cnf");
  EXPECT_IN(scratch_read(scratch, "new"), "p cnf");
  ck_assert(S_ISLNK(status_of(scratch, "link").st_mode));
  ck_assert_uint_eq(status_of(scratch, "old").st_mode & 0777, 0640);
  ck_assert_uint_eq(status_of(scratch, "new").st_mode & 0777, 0644);
  ck_assert_uint_eq(scratch_file_count(scratch), SAMPLE_COUNT + 4);
}

TEST(a_pipe_is_written_in_place) {
  Scratch *scratch = samples(region);
  ck_assert_int_eq(mkfifo(scratch_path(scratch, "pipe"), 0600), 0);
  Process process = START(scratch, (Streams){0}, "mus", "broken.cnf", "-o", "pipe");
  EXPECT_IN(read_to_end(region, open(scratch_path(scratch, "pipe"), O_RDONLY)), "p cnf");
  EXPECT_EXIT(program_wait(process), 20);
  ck_assert(S_ISFIFO(status_of(scratch, "pipe").st_mode));
}

TEST(a_path_to_standard_output_loses_nothing_of_it) {
  Scratch *scratch = samples(region);
  Streams streams = {.out = open(scratch_path(scratch, "log"), O_WRONLY | O_CREAT, 0600)};
  EXPECT_EXIT(program_wait(START(scratch, streams, "mus", "broken.cnf", "-o", "log")), 20);
  EXPECT_IN(scratch_read(scratch, "log"), "p cnf");
  EXPECT_IN(scratch_read(scratch, "log"), "s UNSATISFIABLE");
}

TEST(an_input_is_never_replaced) {
  Scratch *scratch = samples(region);
  const char *before = scratch_read(scratch, "broken.cnf");
  Outcome outcome = RUN(scratch, "mus", "broken.cnf", "-o", "./broken.cnf");
  EXPECT_EXIT(outcome, 2);
  EXPECT_IN(outcome.err, "also an input");
  ck_assert_str_eq(scratch_read(scratch, "broken.cnf"), before);
}

TEST(standard_input_and_a_file_of_names_are_inputs_too) {
  Scratch *scratch = samples(region);
  Streams streams = {.in = open(scratch_path(scratch, "broken.cnf"), O_RDONLY)};
  EXPECT_IN(program_wait(START(scratch, streams, "mus", "-", "-o", "broken.cnf")).err,
            "also an input");
  scratch_write(scratch, "names", "Radio\n");
  EXPECT_IN(RUN(scratch, "project", "car.cnf", "--keep=@names", "-o", "names").err,
            "also an input");
  ck_assert_str_eq(scratch_read(scratch, "names"), "Radio\n");
}

TEST(a_compiled_form_stays_as_it_was_if_its_names_cannot_be_written) {
  Scratch *scratch = samples(region);
  scratch_write(scratch, "a.nnf", "old");
  ck_assert_int_eq(symlink("a.nnf.names", scratch_path(scratch, "a.nnf.names")), 0);
  Outcome outcome = RUN(scratch, "compile", "car.cnf", "-o", "a.nnf");
  EXPECT_EXIT(outcome, 2);
  EXPECT_IN(outcome.err, "a.nnf.names: cannot write");
  ck_assert_str_eq(scratch_read(scratch, "a.nnf"), "old");
}

TEST(a_full_disk_is_named_as_the_cause) {
  Outcome outcome = RUN(samples(region), "convert", "car.cnf", "-o", "/dev/full");
  EXPECT_EXIT(outcome, 2);
  EXPECT_IN(outcome.err, "/dev/full: cannot write: No space left");
}

TEST(without_a_refutation_no_proof_appears_and_an_old_one_stays) {
  Scratch *scratch = samples(region);
  Outcome satisfiable = RUN(scratch, "solve", "car.cnf", "--proof", "new");
  EXPECT_EXIT(satisfiable, 10);
  EXPECT_IN(satisfiable.err, "no proof was written to new");
  EXPECT_IN(RUN(scratch, "solve", "car.cnf", "--proof", "-").err, "what went to - is no proof");
  scratch_write(scratch, "old", "old");
  Outcome stopped = RUN(scratch, "solve", "hard.cnf", "--proof", "old", "--max-conflicts=50");
  EXPECT_EXIT(stopped, 0);
  EXPECT_IN(stopped.err, "older file of that name is unchanged");
  EXPECT_EXIT(RUN(scratch, "solve", "missing.cnf", "--proof", "old"), 2);
  ck_assert_str_eq(scratch_read(scratch, "old"), "old");
  ck_assert_uint_eq(scratch_file_count(scratch), SAMPLE_COUNT + 1);
}

TEST(a_write_that_fails_midway_leaves_the_old_file) {
  Scratch *scratch = samples(region);
  scratch_write(scratch, "old", "old");
  struct rlimit before;
  ck_assert_int_eq(getrlimit(RLIMIT_FSIZE, &before), 0);
  ck_assert_int_eq(setrlimit(RLIMIT_FSIZE, &(struct rlimit){1 << 18, before.rlim_max}), 0);
  Outcome outcome = RUN(scratch, "solve", "hard.cnf", "--proof", "old");
  setrlimit(RLIMIT_FSIZE, &before);
  EXPECT_EXIT(outcome, 2);
  EXPECT_IN(outcome.err, "old: cannot write");
  ck_assert_str_eq(scratch_read(scratch, "old"), "old");
  ck_assert_uint_eq(scratch_file_count(scratch), SAMPLE_COUNT + 1);
}

TEST(a_missing_folder_is_told_before_the_work) {
  Outcome outcome = RUN(samples(region), "solve", "hard.cnf", "--proof", "nowhere/p");
  EXPECT_EXIT(outcome, 2);
  EXPECT_IN(outcome.err, "nowhere/p: cannot write");
}

TEST(a_closed_pipe_is_an_error) {
  int ends[2];
  pipe_open(ends);
  close(ends[0]);
  Outcome outcome =
      program_wait(START(samples(region), (Streams){.out = ends[1]}, "check", "car.cnf"));
  EXPECT_EXIT(outcome, 2);
  EXPECT_IN(outcome.err, "standard output: cannot write");
}

TEST(an_imported_file_is_an_input_too) {
  static const char *const commands[] = {"mus", "redundant", "simplify", "compile", "report"};
  const char *lamp = "features\n  Lamp\n";
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "lamp.uvl", lamp);
  scratch_write(scratch, "bike.uvl",
                "imports\n  lamp as l\nfeatures\n  Bike\n    mandatory\n      l.Lamp\n"
                "constraints\n  !l.Lamp\n");
  for (size_t i = 0; i < LENGTH(commands); i++) {
    Outcome outcome = RUN(scratch, commands[i], "bike.uvl", "-o", "lamp.uvl");
    EXPECT_EXIT(outcome, 2);
    EXPECT_IN(outcome.err, "also an input");
    ck_assert_str_eq(scratch_read(scratch, "lamp.uvl"), lamp);
  }
}
