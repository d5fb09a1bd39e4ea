/* autoprove convert: products as named DIMACS or as rule files, into one file or a folder. */
#include "cli/files.h"
#include "cli/target.h"

static const Writer silent_writer = {0};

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
    region_fail(region, AP_ERROR_USAGE, NOWHERE, "--max-width needs 3 or more, not '%s'",
                width->text);
  for (size_t i = 0; target->as_rules && i < LENGTH(only_for_dimacs); i++)
    if (session->settings[only_for_dimacs[i]].given)
      region_fail(region, AP_ERROR_USAGE, NOWHERE, "--%s is for DIMACS, and not for a rule file",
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
    .exit_codes = "0 all was written; 2 bad usage or input, or output could not be written; 3 "
                  "stopped by a limit or a signal.",
    .options = OPTIONS_SCOPE | OPTION_BIT(OPTION_OUTPUT) | OPTION_BIT(OPTION_TO) |
               OPTION_BIT(OPTION_CNF) | OPTION_BIT(OPTION_MAX_WIDTH),
    .writer = &silent_writer,
    .run = run,
};
