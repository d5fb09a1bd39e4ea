/* autoprove graph: which options share rules, as a list or as Dot. */
#include "cli/files.h"
#include "cli/messages.h"
#include "report/measures.h"

#include <autoprove/measures.h>

static void draw_product(Task *task) {
  const char *around = task->session->settings[OPTION_AROUND].text;
  task_require(
      task, ap_graph(task->context, task->product, task->request, around, task_take_finding, task));
}

static ExitCode run(Session *session) {
  if (session->settings[OPTION_DOT].given) {
    if (session->style.writer != graph_command.writer)
      USAGE_ERROR(session->region,
                  "--dot is a format of its own, so it goes with neither --json nor --csv");
    session->style.writer = &graph_dot_writer;
  }
  files_run(session, draw_product, NULL);
  return session_finish(session);
}

const Command graph_command = {
    .name = "graph",
    .operands = "FILE...",
    .summary = "Show which options share a rule.",
    .description = "Two options are neighbours if a rule names both. Lists the components of that "
                   "graph, the largest first, with each option's number of neighbours. Options of "
                   "different components never affect one another.",
    .example = "car.rules --around Towbar --dot",
    .options = OPTION_BIT(OPTION_TYPE) | OPTION_BIT(OPTION_JSON) | OPTION_BIT(OPTION_CSV) |
               OPTION_BIT(OPTION_SHARD) | OPTION_BIT(OPTION_ALL_VARIABLES) |
               OPTION_BIT(OPTION_AROUND) | OPTION_BIT(OPTION_DOT),
    .kinds = KIND_BIT(AP_KIND_VERTEX),
    .writer = &measures_writer,
    .run = run,
};
