/* autoprove mus: a minimal set of rules that contradict one another. */
#include "cli/files.h"
#include "cli/messages.h"

/* What -o needs: the core of the first type that has one. */
typedef struct Core {
  OutputFile *file;
  size_t types; /* how many have a core */
  Sizes rules;
} Core;

static void keep_first_core(Task *task, const ap_finding *finding) {
  Core *core = task->data;
  if (finding->kind != AP_KIND_UNSATISFIABLE || core->types++ > 0)
    return;
  core->rules.items = COPY_ARRAY(task->region, size_t, finding->because, finding->because_count);
  core->rules.count = finding->because_count;
}

static void find_cores(Task *task) {
  Core *core = task->data;
  task->inspect = keep_first_core;
  task_analyse(task, ap_mus);
  if (core->file && core->types > 0)
    task_require(task, ap_product_write(task->context, task->product, core->rules.items,
                                        core->rules.count, core->file->stream));
}

static ExitCode run(Session *session) {
  Core core = {.file = session_open_output(session, OPTION_OUTPUT)};
  files_run(session, find_cores, &core);
  session_settle_refutation(session, core.file, "core");
  if (core.file && core.types > 1 && totals_are_complete(&session->totals))
    message_note(session->region, "%s has the first of %zu cores. Choose another with --type",
                 core.file->path, core.types);
  return session_finish_as_solver(session);
}

const Command mus_command = {
    .name = "mus",
    .operands = "FILE",
    .summary = "Find a minimal set of rules that contradict one another.",
    .description = "If nothing can be built, prints the numbers of a few rules that cause it, on v "
                   "lines. Without any one of them, the others can be satisfied. --explain shows "
                   "the rules themselves, and -o writes them as a file of their own.",
    .example = "broken.cnf --explain -o core.cnf",
    .exit_codes = SOLVER_EXIT_CODES,
    .options = OPTIONS_FIX | OPTIONS_SCOPE | OPTION_BIT(OPTION_JSON) |
               OPTION_BIT(OPTION_ALL_VARIABLES) | OPTION_BIT(OPTION_EXPLAIN) |
               OPTION_BIT(OPTION_OUTPUT),
    .kinds = KIND_BIT(AP_KIND_UNSATISFIABLE) | KIND_BIT(AP_KIND_SATISFIABLE),
    .writer = &core_writer,
    .run = run,
};
