/* autoprove enumerate: the orders of each type, one line at a time. */
#include "cli/files.h"

#include <autoprove/project.h>

typedef struct Tally {
  size_t type;
  uint64_t count; /* of that type's lines */
  bool reached_limit;
} Tally;

static void count_line(Task *task, const ap_finding *finding) {
  Tally *tally = task->data;
  tally->count = finding->type == tally->type ? tally->count + 1 : 1;
  tally->type = finding->type;
  tally->reached_limit |= finding->kind != AP_KIND_UNSATISFIABLE &&
                          tally->count == task->session->settings[OPTION_LIMIT].number;
}

static void list_product(Task *task) {
  const Setting *settings = task->session->settings;
  ((Tally *)task->data)->count = 0;
  task->inspect = count_line;
  /* The next order may be long in coming, so a pipe gets each at once too. */
  task->live = true;
  ap_listing listing = settings[OPTION_IMPLICANTS].given ? AP_LIST_IMPLICANTS : AP_LIST_ORDERS;
  task_require(task, ap_enumerate(task->context, task->product, task->request, listing,
                                  settings[OPTION_DNF].text, settings[OPTION_LIMIT].number,
                                  task_take_finding, task));
}

static ExitCode run(Session *session) {
  bool combines = session->settings[OPTION_IMPLICANTS].given || session->settings[OPTION_DNF].given;
  session->style.kinds &= ~KIND_BIT(combines ? AP_KIND_LISTED_ORDER : AP_KIND_COMBINATION);
  session->files_in_turn = true;
  Tally tally = {0};
  files_run(session, list_product, &tally);
  if (tally.reached_limit)
    session->totals.result = "limited";
  return session_finish(session);
}

const Command enumerate_command = {
    .name = "enumerate",
    .operands = "FILE...",
    .summary = "List the valid orders of each type.",
    .description = "Prints each valid order as soon as it is found, as the options that it has. "
                   "With --keep, --drop or --customer, orders that differ only in dropped options "
                   "are one. Most products have too many orders to list, so give --limit.",
    .example = "car.rules --keep 'seats_*,wheels_*' --limit 20",
    .options = OPTIONS_SCOPE | OPTIONS_PROJECTION | OPTIONS_FINDINGS | OPTION_BIT(OPTION_LIMIT) |
               OPTION_BIT(OPTION_IMPLICANTS) | OPTION_BIT(OPTION_DNF),
    .kinds = KIND_BIT(AP_KIND_UNSATISFIABLE) | KIND_BIT(AP_KIND_LISTED_ORDER) |
             KIND_BIT(AP_KIND_COMBINATION),
    .writer = &listing_writer,
    .run = run,
};
