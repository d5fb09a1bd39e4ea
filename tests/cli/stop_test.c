/* Limits and signals: what was printed is right, and the run says that it is incomplete. */
#define _GNU_SOURCE // NOLINT(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)
#include "tests/cli/samples.h"

#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

static void nap(void) {
  nanosleep(&(struct timespec){.tv_nsec = 10000000}, NULL);
}

/* The search never ends, and has begun once the warning on the file's header is out. */
static Process start_proving(const Scratch *scratch, int *messages) {
  Output longer = {.region = scratch->region};
  output_format(&longer, "%s1 2 0\n", scratch_read(scratch, "hard.cnf"));
  scratch_write(scratch, "hard.cnf", output_string(&longer));
  int err[2];
  pipe_open(err);
  Process process = START(scratch, (Streams){.err = err[1]}, "solve", "hard.cnf", "--proof", "p");
  char first = 0;
  ck_assert_int_eq(read(err[0], &first, 1), 1);
  *messages = err[0];
  return process;
}

static bool has_ended(Process process) {
  siginfo_t end = {0};
  ck_assert_int_eq(waitid(P_PID, (id_t)process.id, &end, WEXITED | WNOHANG | WNOWAIT), 0);
  return end.si_pid != 0;
}

/* Afterwards the next write to it blocks. */
static void fill_pipe(int descriptor) {
  int flags = fcntl(descriptor, F_GETFL);
  fcntl(descriptor, F_SETFL, flags | O_NONBLOCK);
  static const char block[PIPE_BUF];
  while (write(descriptor, block, sizeof block) > 0)
    continue;
  fcntl(descriptor, F_SETFL, flags);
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
    int messages;
    Process process = start_proving(scratch, &messages);
    kill(process.id, signals[i]);
    EXPECT_IN(read_to_end(region, messages), "no proof was written");
    Outcome outcome = program_wait(process);
    EXPECT_EXIT(outcome, 3);
    EXPECT_IN(outcome.out, "s UNKNOWN\n");
    ck_assert_uint_eq(scratch_file_count(scratch), SAMPLE_COUNT);
  }
}

static bool has_nameless_files(const Scratch *scratch) {
#ifdef O_TMPFILE
  int descriptor = open(scratch->folder, O_TMPFILE | O_WRONLY, S_IWUSR);
  return descriptor >= 0 && close(descriptor) == 0 && access("/proc/self/fd", F_OK) == 0;
#else
  return false;
#endif
}

TEST(a_killed_run_spares_the_old_file_and_leaves_no_other_where_files_can_be_nameless) {
  Scratch *scratch = samples(region);
  scratch_write(scratch, "p", "old");
  int messages;
  Process process = start_proving(scratch, &messages);
  kill(process.id, SIGKILL);
  program_wait(process);
  close(messages);
  ck_assert_str_eq(scratch_read(scratch, "p"), "old");
  ck_assert_uint_eq(scratch_file_count(scratch),
                    SAMPLE_COUNT + (has_nameless_files(scratch) ? 1 : 2));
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
  while (!has_ended(process)) {
    kill(process.id, SIGINT);
    nap();
  }
  EXPECT_EXIT(program_wait(process), 3);
  ck_assert_uint_eq(scratch_file_count(scratch), 1);
  close(out[0]);
}

/* Nobody ever reads these pipes, so a run that waited for them would never end. */
TEST(a_timeout_ends_a_run_whose_output_is_not_read) {
  Scratch *scratch = samples(region);
  int out[2];
  int err[2];
  pipe_open(out);
  pipe_open(err);
  fill_pipe(out[1]);
  fill_pipe(err[1]);
  const char *named_pipe = scratch_path(scratch, "pipe");
  ck_assert_int_eq(mkfifo(named_pipe, S_IRUSR | S_IWUSR), 0);
  int idle_reader = open(named_pipe, O_RDWR);
  fill_pipe(idle_reader);

  Process printing =
      START(scratch, (Streams){.out = out[1]}, "solve", "hard.cnf", "--proof=p", "--timeout=0.1");
  Process warning =
      START(scratch, (Streams){.err = err[1]}, "check", "missing.cnf", "--stats", "--timeout=0.1");
  Process writing =
      START(scratch, (Streams){0}, "report", "car.cnf", "-o", "pipe", "--timeout=0.1");
  Outcome printed = program_wait(printing);
  EXPECT_EXIT(printed, 2);
  EXPECT_IN(printed.err, "the time limit was reached before the output was read");
  EXPECT_EXIT(program_wait(warning), 2);
  EXPECT_EXIT(program_wait(writing), 2);
  ck_assert_uint_eq(scratch_file_count(scratch), SAMPLE_COUNT + 1);
  close(idle_reader);
  close(out[0]);
  close(err[0]);
}

TEST(a_timeout_ends_the_wait_for_the_other_end_of_a_named_pipe) {
  Scratch *scratch = samples(region);
  ck_assert_int_eq(mkfifo(scratch_path(scratch, "pipe"), S_IRUSR | S_IWUSR), 0);
  EXPECT_EXIT(RUN(scratch, "check", "pipe", "--timeout", "0.1"), 3);
  Outcome counted = RUN(scratch, "count", "car.cnf", "--keep=@pipe", "--json", "--timeout=0.1");
  EXPECT_EXIT(counted, 3);
  EXPECT_NOT_IN(counted.out, "\"kind\":\"count\"");
  EXPECT_EXIT(RUN(scratch, "diff", "car.cnf", "car.cnf", "--type=@pipe", "--timeout=0.1"), 3);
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
