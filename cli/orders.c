/* autoprove orders: the smallest and the largest order, or one of a given size. */
#include "cli/files.h"
#include "report/measures.h"

#include <autoprove/measures.h>

static void size_product(Task *task) {
  const Setting *size = &task->session->settings[OPTION_SIZE];
  if (size->given)
    task_require(task, ap_order_of_size(task->context, task->product, task->request, size->number,
                                        task_take_finding, task));
  else
    task_analyse(task, ap_extreme_orders);
}

static ExitCode run(Session *session) {
  if (!session->settings[OPTION_SIZE].given)
    session->style.kinds &= ~KIND_BIT(AP_KIND_IMPOSSIBLE_SIZE);
  files_run(session, size_product, NULL);
  return session_finish(session);
}

const Command orders_command = {
    .name = "orders",
    .operands = "FILE...",
    .summary = "Find an order with the fewest options, and one with the most.",
    .description = "Both are proved to be extreme. If a limit stops the search, the best orders so "
                   "far are shown, with a bound on how much better one could be. --size asks for "
                   "an order with exactly that many options.",
    .example = "car.rules --size 8",
    .options = OPTIONS_SCOPE | OPTIONS_FINDINGS | OPTION_BIT(OPTION_ALL_VARIABLES) |
               OPTION_BIT(OPTION_SIZE),
    .kinds = KIND_BIT(AP_KIND_UNSATISFIABLE) | KIND_BIT(AP_KIND_ORDER) |
             KIND_BIT(AP_KIND_IMPOSSIBLE_SIZE),
    .writer = &measures_writer,
    .run = run,
};
