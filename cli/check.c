/* autoprove check: types that cannot be built, and options that leave no choice. */
#include "cli/files.h"

static void count_options(Task *task) {
  Totals *totals = &task->report.totals;
  bool with_helpers = task->session->settings[OPTION_ALL_VARIABLES].given;
  int variable_count = ap_product_variable_count(task->product);
  for (int variable = 1; variable <= variable_count; variable++) {
    ap_role role = ap_product_role(task->product, variable);
    totals->options += role == AP_ROLE_OPTION || role == AP_ROLE_INTERNAL ||
                       (role == AP_ROLE_HELPER && with_helpers);
    totals->skipped_helpers += role == AP_ROLE_HELPER && !with_helpers;
  }
}

static void check_product(Task *task) {
  count_options(task);
  task_analyse(task, ap_check);
}

static ExitCode run(Session *session) {
  files_run(session, check_product, NULL);
  return session_finish(session);
}

const Command check_command = {
    .name = "check",
    .operands = "FILE...",
    .summary = "Find the options that can never be chosen, or never be left out.",
    .description = "Tells whether each type can be built at all, which options no valid order "
                   "has, and which options every valid order has.",
    .example = "car.cnf --explain",
    .options = OPTIONS_FIX | OPTIONS_SCOPE | OPTIONS_FINDINGS | OPTION_BIT(OPTION_EXPLAIN) |
               OPTION_BIT(OPTION_ALL_VARIABLES),
    .kinds = KINDS_OF_CHECK,
    .writer = &text_writer,
    .run = run,
};
