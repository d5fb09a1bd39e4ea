/* autoprove influence: how much each option decides, and how many others it shares a rule with. */
#include "cli/files.h"
#include "report/measures.h"

#include <autoprove/measures.h>

static void measure_product(Task *task) {
  task_analyse(task, ap_influence);
}

static ExitCode run(Session *session) {
  files_run(session, measure_product, NULL);
  return session_finish(session);
}

const Command influence_command = {
    .name = "influence",
    .operands = "FILE...",
    .summary = "Rank the options by how many others they decide.",
    .description = "For each option, tells how many other options are forced or forbidden once it "
                   "is chosen, and how many share a rule with it. The most influential come first.",
    .example = "car.rules",
    .options = OPTIONS_SCOPE | OPTIONS_FINDINGS | OPTION_BIT(OPTION_ALL_VARIABLES),
    .kinds = KIND_BIT(AP_KIND_UNSATISFIABLE) | KIND_BIT(AP_KIND_INFLUENCE),
    .writer = &measures_writer,
    .run = run,
};
