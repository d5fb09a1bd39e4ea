/* autoprove project: the rules of each type over fewer options. */
#include "cli/messages.h"
#include "cli/target.h"

#include <autoprove/project.h>

static void note_unsatisfiable(Task *task, const ap_finding *finding) {
  message_note(task->region, "type %s cannot be built, so its projection has no order",
               ap_product_type_name(task->product, finding->type));
}

static ap_status write_projection(Task *task, size_t type, FILE *file) {
  const Target *target = task->data;
  task->inspect = note_unsatisfiable;
  return ap_project(task->context, task->product, task->request, type,
                    (ap_method)task->session->settings[OPTION_METHOD].number,
                    target->as_rules ? AP_FORMAT_RULES : AP_FORMAT_DIMACS, file, task_take_finding,
                    task);
}

static ExitCode run(Session *session) {
  Target target = target_of(session, true);
  target.one_type_in = "a projection";
  target.write = write_projection;
  return target_run(session, &target);
}

const Command project_command = {
    .name = "project",
    .operands = "FILE...",
    .summary = "Write the rules that hold among some of the options.",
    .description = "Writes rules over the kept options alone, which allow exactly the choices that "
                   "some valid order has. The result is a rule file, or DIMACS if OUT ends in .cnf "
                   "or .dimacs. It holds one type: choose it with --type, or give a folder as OUT. "
                   "Without -o, the one result is printed.",
    .example = "car.rules --type estate_diesel --customer -o customer.rules",
    .options = OPTIONS_SCOPE | OPTIONS_PROJECTION | OPTION_BIT(OPTION_METHOD) |
               OPTION_BIT(OPTION_OUTPUT) | OPTION_BIT(OPTION_TO) | OPTION_BIT(OPTION_FAIL_ON),
    .kinds = KIND_BIT(AP_KIND_UNSATISFIABLE),
    .writer = &silent_writer,
    .run = run,
};
