/* autoprove convert: products as named DIMACS or as rule files, into one file or a folder. */
#include "cli/messages.h"
#include "cli/target.h"

static ap_status write_converted(Task *task, size_t type, FILE *file) {
  const Target *target = task->data;
  ap_request_max_width(task->request, task->session->settings[OPTION_MAX_WIDTH].number);
  return target->as_rules
             ? ap_write_rules(task->context, task->product, file)
             : ap_write_dimacs(task->context, task->product, task->request, type, file);
}

static void check_settings(const Session *session, const Target *target) {
  static const OptionId only_for_dimacs[] = {OPTION_CNF, OPTION_MAX_WIDTH, OPTION_TYPE,
                                             OPTION_ASSUME};
  Region *region = session->region;
  const Setting *width = &session->settings[OPTION_MAX_WIDTH];
  if (width->given && width->number < 3)
    USAGE_ERROR(region, "--max-width needs 3 or more, not '%s'", width->text);
  for (size_t i = 0; target->as_rules && i < LENGTH(only_for_dimacs); i++)
    if (session->settings[only_for_dimacs[i]].given)
      USAGE_ERROR(region, "--%s is for DIMACS, and not for a rule file",
                  options[only_for_dimacs[i]].name);
}

static ExitCode run(Session *session) {
  Target target = target_of(session, false);
  target.one_type_in = target.as_rules ? NULL : "a DIMACS file";
  target.write = write_converted;
  check_settings(session, &target);
  return target_run(session, &target);
}

const Command convert_command = {
    .name = "convert",
    .operands = "FILE...",
    .summary = "Write products as named DIMACS, or as rule files.",
    .description = "A DIMACS file holds one type: choose it with --type, or get a file for each. "
                   "For several files or types, OUT is a folder. Without -o, the one result is "
                   "printed.",
    .example = "car.uvl -o car.cnf --cnf tseitin --max-width 3",
    .exit_codes = WRITER_EXIT_CODES,
    .options = OPTIONS_SCOPE | OPTION_BIT(OPTION_OUTPUT) | OPTION_BIT(OPTION_TO) |
               OPTION_BIT(OPTION_CNF) | OPTION_BIT(OPTION_MAX_WIDTH),
    .writer = &silent_writer,
    .run = run,
};
