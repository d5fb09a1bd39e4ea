/* Runs the real program, of the same build as the tests, in a scratch folder.
 *
 *   Scratch *scratch = scratch_new(region);
 *   scratch_write(scratch, "a.cnf", "p cnf 1 1\n1 0\n");
 *   Outcome outcome = RUN(scratch, "check", "a.cnf", "--json");
 *   EXPECT_EXIT(outcome, 0);
 *   EXPECT_IN(outcome.out, "necessary"); */
#ifndef TESTS_SUPPORT_PROGRAM_H
#define TESTS_SUPPORT_PROGRAM_H

#include "base/output.h"
#include "tests/support/test.h"

#include <sys/types.h>

/* A folder for plain files, removed with the region. */
typedef struct Scratch {
  Region *region;
  const char *folder;
} Scratch;

Scratch *scratch_new(Region *region);
const char *scratch_path(const Scratch *scratch, const char *name);
void scratch_write(const Scratch *scratch, const char *name, const char *text);

/* NULL if there is no such file. */
const char *scratch_read(const Scratch *scratch, const char *name);

/* Hidden files included. */
size_t scratch_file_count(const Scratch *scratch);

typedef struct Outcome {
  int code; /* 128 and the signal's number if one killed the program */
  const char *out;
  const char *err;
} Outcome;

/* Descriptors for the program's streams, which starting it closes. Where one is 0, input is empty
 * and output is caught for the outcome. */
typedef struct Streams {
  int in;
  int out;
  int err;
} Streams;

typedef struct Process {
  Region *region;
  pid_t id;
  FILE *out;
  FILE *err;
} Process;

/* `words` follow the program's name, and end in NULL. */
Process program_start(const Scratch *scratch, Streams streams, const char *const *words);
Outcome program_wait(Process process);

/* A pipe whose ends no program inherits unasked. */
void pipe_open(int ends[2]);

/* Reads up to the end, and closes the descriptor. */
const char *read_to_end(Region *region, int descriptor);

size_t count_in(const char *text, const char *part);

#define START(scratch, streams, ...)                                                               \
  program_start(scratch, streams, (const char *const[]){__VA_ARGS__, NULL})
#define RUN(scratch, ...) program_wait(START(scratch, (Streams){0}, __VA_ARGS__))

void expect_exit(Outcome outcome, int code, const char *file, int line);
void expect_in(const char *text, const char *part, bool wanted, const char *file, int line);

#define EXPECT_EXIT(outcome, code) expect_exit(outcome, code, __FILE__, __LINE__)
#define EXPECT_IN(text, part) expect_in(text, part, true, __FILE__, __LINE__)
#define EXPECT_NOT_IN(text, part) expect_in(text, part, false, __FILE__, __LINE__)

#endif
