/* Colour, width and progress appear on a terminal, and nowhere else. */
#include "tests/cli/samples.h"
#include "tests/cli/terminal.h"

#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

static const char *check_on_terminal(Scratch *scratch, const char *file) {
  Terminal terminal = terminal_open(40);
  Process process = START(scratch, (Streams){.out = terminal.program}, "check", file);
  const char *seen = read_to_end(scratch->region, terminal.screen);
  EXPECT_EXIT(program_wait(process), 0);
  return seen;
}

TEST(colour_needs_a_terminal_and_yields_to_no_color) {
  Scratch *scratch = samples(region);
  unsetenv("NO_COLOR");
  EXPECT_IN(check_on_terminal(scratch, "car.cnf"), "\033[1mOptions that can never be chosen");
  EXPECT_NOT_IN(RUN(scratch, "check", "car.cnf").out, "\033");
  setenv("NO_COLOR", "1", true);
  EXPECT_NOT_IN(check_on_terminal(scratch, "car.cnf"), "\033");
}

TEST(lists_wrap_at_the_width_of_the_terminal) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "long.cnf",
                "c 1 Panoramic_sunroof\nc 2 Leather_upholstery\nc 3 Tow\n"
                "p cnf 3 3\n1 0\n2 0\n3 0\n");
  EXPECT_IN(check_on_terminal(scratch, "long.cnf"),
            "  Panoramic_sunroof, Leather_upholstery,\r\n  Tow\r\n");
}

TEST(long_work_shows_progress_and_erases_it) {
  Scratch *scratch = samples(region);
  Terminal terminal = terminal_open(80);
  Process process = START(scratch, (Streams){.err = terminal.program}, "solve", "hard.cnf");
  char first = 0;
  ck_assert_int_eq(read(terminal.screen, &first, 1), 1);
  kill(process.id, SIGINT);
  const char *seen = read_to_end(region, terminal.screen);
  EXPECT_EXIT(program_wait(process), 3);
  EXPECT_IN(seen, " s, ");
  ck_assert_str_eq(strrchr(seen, '\r'), "\r\033[K");
  ck_assert_str_eq(RUN(scratch, "solve", "hard.cnf", "--timeout=0.6").err, "");
}
