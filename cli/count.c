/* autoprove count: the number of orders of each type, and of those with each option. */
#include "cli/files.h"

static void count_product(Task *task) {
  ap_request_per_option(task->request, task->session->settings[OPTION_PER_OPTION].given);
  task_analyse(task, ap_count);
}

static ExitCode run(Session *session) {
  if (!session->settings[OPTION_PER_OPTION].given)
    session->style.kinds &= ~KIND_BIT(AP_KIND_OPTION_COUNT);
  files_run(session, count_product, NULL);
  if (session->totals.stop)
    session->totals.result = "unknown";
  return session_finish(session);
}

const Command count_command = {
    .name = "count",
    .operands = "FILE...",
    .summary = "Count the valid orders of each type, exactly.",
    .description = "Prints the exact number of valid orders of each type. With --keep, --drop or "
                   "--customer, orders that differ only in dropped options count as one. A type "
                   "that a limit stops gets no number.",
    .example = "car.rules --customer --per-option",
    .options = OPTIONS_SCOPE | OPTIONS_PROJECTION | OPTIONS_FINDINGS |
               OPTION_BIT(OPTION_PER_OPTION) | OPTION_BIT(OPTION_ALL_VARIABLES),
    .kinds = KIND_BIT(AP_KIND_COUNT) | KIND_BIT(AP_KIND_OPTION_COUNT),
    .writer = &count_writer,
    .run = run,
};
