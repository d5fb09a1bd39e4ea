/* autoprove query: an order that satisfies a formula, or what forbids it. */
#include "base/names.h"
#include "cli/files.h"

/* Hundreds of types can each have a long order of their own, which nobody would read. */
enum {
  MOST_ORDERS_IN_TEXT = 3
};

typedef struct Asking {
  Task *task;
  Names shown_orders;
} Asking;

static bool shows_order(Region *region, Asking *asking, const ap_finding *finding) {
  const char *bytes = (const char *)finding->order;
  size_t size = finding->order_count * sizeof *finding->order;
  if (names_count(&asking->shown_orders) < MOST_ORDERS_IN_TEXT)
    names_add(region, &asking->shown_orders, bytes, size);
  return names_find(&asking->shown_orders, bytes, size) != AP_NONE;
}

static bool take_answer(const ap_finding *finding, void *data) {
  Asking *asking = data;
  Task *task = asking->task;
  if (finding->kind != AP_KIND_ALLOWED || task->session->style.writer != &text_writer)
    return task_take_finding(finding, task);
  Guard guard;
  if (FAILED(task->region, &guard)) {
    task->failure = guard_status(task->region);
    return false;
  }
  bool is_shown = shows_order(task->region, asking, finding);
  guard_leave(task->region);
  ap_finding brief = {.kind = finding->kind, .type = finding->type, .query = finding->query};
  return task_take_finding(is_shown ? finding : &brief, task);
}

static void ask(Task *task) {
  const char *formula = task->session->arguments->operands.items[1];
  Asking asking = {.task = task};
  task_require(
      task, ap_query(task->context, task->product, task->request, formula, take_answer, &asking));
}

static ExitCode run(Session *session) {
  session->file_count = 1;
  session->style.explain = MAX(session->style.explain, AP_EXPLAIN_RULES);
  files_run(session, ask, NULL);
  return session_finish(session);
}

const Command query_command = {
    .name = "query",
    .operands = "FILE FORMULA",
    .summary = "Find an order that satisfies a formula, or the rules that forbid it.",
    .description = "For each type, prints a valid order that satisfies the formula. If there is "
                   "none, prints the few of your choices that clash, and the rules that make them "
                   "clash. The choices are the parts of the formula that & joins.",
    .example = "car.rules 'Diesel & Towbar & ~Automatic'",
    .options = OPTIONS_FIX | OPTIONS_SCOPE | OPTIONS_FINDINGS | OPTION_BIT(OPTION_EXPLAIN) |
               OPTION_BIT(OPTION_ALL_VARIABLES),
    .kinds =
        KIND_BIT(AP_KIND_UNSATISFIABLE) | KIND_BIT(AP_KIND_ALLOWED) | KIND_BIT(AP_KIND_FORBIDDEN),
    .writer = &text_writer,
    .run = run,
};
