/* One run of a command: what its options come to, its totals, and how it ends. */
#ifndef CLI_SESSION_H
#define CLI_SESSION_H

#include "cli/arguments.h"
#include "cli/output_file.h"

#include <autoprove/analysis.h>

struct Session {
  Region *region;
  const Arguments *arguments;
  const Setting *settings; /* the arguments' */
  Style style;
  Output output; /* standard output */

  /* The products to read: all operands, unless the command narrows this. */
  const char *const *files;
  size_t file_count;
  bool files_in_turn;       /* The work on two files must not run at the same time. */
  bool shards_within_files; /* Every shard takes every file, and the library does --shard. */

  /* After load_products: the product of each file, or NULL where it could not be read. */
  const ap_product **products;

  const char *output_path; /* of the file that session_open_output opened, or NULL */
  Totals totals;
  ap_status verdict; /* what the last analysis returned */
  double start;
};

/* Sets the limits of the region's context, and makes signals cancel it. */
Session *session_new(Region *region, const Arguments *arguments);

/* The library hands over all that it knows, even past a limit, and a million findings take seconds
 * to print. So their takers call this now and then. It raises a stop once the time is well over,
 * and it stops the analyses early enough to write the faults that the text holds back. */
void session_keep_time(const Session *session, Region *region, const Totals *so_far);

enum {
  FINDINGS_BETWEEN_LOOKS = 1024
};

/* Warns of each kind in --fail-on that is not among those that decide the exit code. A script may
 * give one list to several commands, so this is no error, even with --strict. */
void session_warn_of_idle_kinds(const Session *session, KindSet judged);

/* Prints what comes before the first report. The style must be final. */
void session_begin_output(Session *session);

/* The file that an option names, or NULL if the option was not given. */
OutputFile *session_open_output(Session *session, OptionId option);

/* Commits a file that shows unsatisfiability, if the run did that, or else says why there is no
 * such `thing`. Accepts NULL. */
void session_settle_refutation(Session *session, OutputFile *file, const char *thing);

/* Whether the totals have a finding of a kind that --fail-on names. */
bool session_fails_on(const Session *session, const Totals *totals);

/* Both print the summary and give the exit code: by --fail-on, or by the verdict as solvers do. */
ExitCode session_finish(Session *session);
ExitCode session_finish_as_solver(Session *session);

#define SOLVER_EXIT_CODES                                                                          \
  "10 satisfiable; 20 unsatisfiable; 0 stopped by a limit; 2 bad usage or input; 3 stopped by a "  \
  "signal."

#define WRITER_EXIT_CODES                                                                          \
  "0 all was written; 2 bad usage or input, or output could not be written; 3 stopped by a limit " \
  "or a signal."

#endif
