/* The one table of commands.
 *
 * To add a command, write cli/NAME.c with a `const Command NAME_command`, as check.c does, and add
 * a row here. Parsing, help and suggestions follow. */
#ifndef CLI_COMMANDS_H
#define CLI_COMMANDS_H

#include "cli/options.h"

/* In the order of the help. */
#define COMMANDS(ROW)                                                                              \
  ROW(check_command)                                                                               \
  ROW(query_command)                                                                               \
  ROW(redundant_command)                                                                           \
  ROW(bom_command)                                                                                 \
  ROW(diff_command)                                                                                \
  ROW(report_command)                                                                              \
  ROW(count_command)                                                                               \
  ROW(compile_command)                                                                             \
  ROW(enumerate_command)                                                                           \
  ROW(project_command)                                                                             \
  ROW(simplify_command)                                                                            \
  ROW(convert_command)                                                                             \
  ROW(influence_command)                                                                           \
  ROW(orders_command)                                                                              \
  ROW(graph_command)                                                                               \
  ROW(serve_command)                                                                               \
  ROW(solve_command)                                                                               \
  ROW(qbf_command)                                                                                 \
  ROW(verify_command)                                                                              \
  ROW(mus_command)                                                                                 \
  ROW(example_command)

typedef enum ExitCode {
  EXIT_ANSWERED = 0,
  EXIT_FINDING = 1,
  EXIT_ERROR = 2,
  EXIT_STOPPED = 3,
  EXIT_SATISFIABLE = 10,
  EXIT_UNSATISFIABLE = 20
} ExitCode;

/* The findings that several commands make: those of `check`, and those about a parts list. */
#define KINDS_OF_CHECK                                                                             \
  (KIND_BIT(AP_KIND_UNSATISFIABLE) | KIND_BIT(AP_KIND_INADMISSIBLE) |                              \
   KIND_BIT(AP_KIND_NECESSARY) | KIND_BIT(AP_KIND_FALSE_OPTIONAL))
#define KINDS_OF_LISTS                                                                             \
  (KIND_BIT(AP_KIND_OVERLAP) | KIND_BIT(AP_KIND_GAP) | KIND_BIT(AP_KIND_SUPERFLUOUS) |             \
   KIND_BIT(AP_KIND_NECESSARY_PART))

typedef struct Session Session;

typedef struct Command {
  const char *name;
  const char *operands;    /* A word for each. If the last ends in "...", it may be repeated. */
  const char *summary;     /* one line */
  const char *description; /* one paragraph */
  const char *example;     /* what follows the command's name */
  const char *exit_codes;  /* NULL for those of session_finish */
  OptionSet options;       /* beside OPTIONS_ALWAYS */
  KindSet kinds;           /* what it can find */
  const Writer *writer;    /* without --json and --csv */
  ExitCode (*run)(Session *session);
} Command;

#define COMMAND_DECLARATION(command) extern const Command command;
COMMANDS(COMMAND_DECLARATION)
#undef COMMAND_DECLARATION

/* Ends in NULL. */
extern const Command *const commands[];

/* An unknown name fails with AP_ERROR_USAGE, and a suggestion. */
const Command *command_named(Region *region, const char *name);

bool command_takes(const Command *command, OptionId option);

#endif
