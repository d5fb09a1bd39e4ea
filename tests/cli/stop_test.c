/* Limits and signals: what was printed is right, and the run says that it is incomplete. */
#include "tests/cli/samples.h"

#include <signal.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

static void nap(void) {
  nanosleep(&(struct timespec){.tv_nsec = 10000000}, NULL);
}

/* The program makes its temporary file after it has set its handlers. */
static void await_files(const Scratch *scratch, size_t count) {
  while (scratch_file_count(scratch) < count)
    nap();
}

TEST(a_limit_gives_3_even_after_a_failing_finding) {
  Scratch *scratch = samples(region);
  Outcome outcome =
      RUN(scratch, "check", "broken.cnf", "hard.cnf", "--max-conflicts=99", "-j1", "--json");
  EXPECT_EXIT(outcome, 3);
  EXPECT_IN(outcome.out, "{\"kind\":\"unsatisfiable\"");
  EXPECT_IN(outcome.out, "\"complete\":false,\"stopped\":\"conflicts\"");
}

TEST(each_form_of_output_tells_which_limit_was_met) {
  Scratch *scratch = samples(region);
  Outcome text = RUN(scratch, "check", "hard.cnf", "--timeout=0.05");
  EXPECT_EXIT(text, 3);
  EXPECT_IN(text.out, "Incomplete: the time limit");
  EXPECT_NOT_IN(text.out, "Nothing was found");
  Outcome table = RUN(scratch, "check", "hard.cnf", "--max-memory=1K", "--csv");
  EXPECT_EXIT(table, 3);
  EXPECT_IN(table.err, "incomplete: the memory limit");
  Outcome solved = RUN(scratch, "solve", "hard.cnf", "--timeout=0.05");
  EXPECT_EXIT(solved, 0);
  ck_assert_str_eq(solved.out, "c incomplete: the time limit was reached\ns UNKNOWN\n");
}

TEST(a_signal_stops_the_search_and_leaves_no_file) {
  static const int signals[] = {SIGINT, SIGTERM};
  Scratch *scratch = samples(region);
  for (size_t i = 0; i < LENGTH(signals); i++) {
    Process process = START(scratch, (Streams){0}, "solve", "hard.cnf", "--proof", "p");
    await_files(scratch, SAMPLE_COUNT + 1);
    kill(process.id, signals[i]);
    Outcome outcome = program_wait(process);
    EXPECT_EXIT(outcome, 3);
    EXPECT_IN(outcome.out, "s UNKNOWN\n");
    ck_assert_uint_eq(scratch_file_count(scratch), SAMPLE_COUNT);
  }
}

TEST(a_signal_ends_the_wait_for_standard_input_and_keeps_earlier_findings) {
  int in[2];
  int out[2];
  pipe_open(in);
  pipe_open(out);
  Streams streams = {.in = in[0], .out = out[1]};
  Process process = START(samples(region), streams, "check", "car.cnf", "-", "-j1");
  char first = 0;
  ck_assert_int_eq(read(out[0], &first, 1), 1);
  kill(process.id, SIGINT);
  const char *rest = read_to_end(region, out[0]);
  EXPECT_EXIT(program_wait(process), 3);
  EXPECT_IN(rest, "Pedals");
  EXPECT_IN(rest, "Incomplete: the run was interrupted");
  close(in[1]);
}

TEST(a_second_signal_ends_a_program_that_cannot_print) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "wide.cnf", "p cnf 300000 0\n");
  int out[2];
  pipe_open(out);
  Process process = START(scratch, (Streams){.out = out[1]}, "solve", "wide.cnf", "--proof", "p");
  char first = 0;
  ck_assert_int_eq(read(out[0], &first, 1), 1);
  while (scratch_file_count(scratch) > 1) {
    kill(process.id, SIGINT);
    nap();
  }
  EXPECT_EXIT(program_wait(process), 3);
  close(out[0]);
}

TEST(a_timeout_ends_the_wait_for_the_other_end_of_a_named_pipe) {
  Scratch *scratch = samples(region);
  ck_assert_int_eq(mkfifo(scratch_path(scratch, "pipe"), S_IRUSR | S_IWUSR), 0);
  EXPECT_EXIT(RUN(scratch, "check", "pipe", "--timeout", "0.1"), 3);
  Outcome outcome = RUN(scratch, "simplify", "car.cnf", "-o", "pipe", "--timeout", "0.1");
  EXPECT_EXIT(outcome, 2);
  EXPECT_IN(outcome.err, "no program opened this named pipe");
}

TEST(a_named_pipe_is_read_when_its_writer_comes_late) {
  Scratch *scratch = samples(region);
  ck_assert_int_eq(mkfifo(scratch_path(scratch, "pipe"), S_IRUSR | S_IWUSR), 0);
  Process process = START(scratch, (Streams){0}, "solve", "pipe");
  for (int i = 0; i < 10; i++)
    nap();
  scratch_write(scratch, "pipe", "p cnf 1 2\n1 0\n-1 0\n");
  EXPECT_EXIT(program_wait(process), 20);
}
