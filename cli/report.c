/* autoprove report: all the main analyses, as one web page. */
#include "cli/files.h"
#include "cli/messages.h"
#include "cli/parts_file.h"
#include "report/page.h"

#include <autoprove/measures.h>

enum {
  DEFAULT_BUDGET = 15,
  LARGEST_BUDGET = 1000000000
};

/* An analysis that the page can do without. Its steps normally run out well before its time, so
 * that the same input gives the same page. The clock is for inputs whose steps are very dear. */
typedef struct Extra {
  const char *name;
  Analysis analysis;
  double steps_per_second;
} Extra;

static ap_status whole_graph(ap_context *context, const ap_product *product,
                             const ap_request *request, ap_finding_callback callback, void *data) {
  return ap_graph(context, product, request, NULL, callback, data);
}

static const Extra extras[] = {
    {"graph", whole_graph, 120000},
    {"influence", ap_influence, 4000},
    {"count", ap_count, 16000},
};

/* Only the check tells which types cannot be built. The other analyses would repeat it. */
static bool take_new_finding(const ap_finding *finding, void *data) {
  return finding->kind == AP_KIND_UNSATISFIABLE || task_take_finding(finding, data);
}

static void free_context(void *data) {
  ap_context_free(*(ap_context **)data);
}

/* Returns the outcome, as page_note takes it. */
static const char *run_extra(Task *task, const Extra *extra, double seconds) {
  ap_context **context = NEW(task->region, ap_context *);
  region_defer(task->region, free_context, context);
  *context = context_new_within(task->context, 1 + (uint64_t)(seconds * extra->steps_per_second));
  if (!*context)
    region_fail(task->region, AP_ERROR_MEMORY, NOWHERE, "%s", ap_status_text(AP_ERROR_MEMORY));
  ap_context_limit_time(*context, seconds);
  ap_status status =
      extra->analysis(*context, task->product, task->request, take_new_finding, task);
  if (status < 0)
    context_copy_error(task->context, *context);
  task_require(task, status == AP_UNKNOWN ? AP_OK : status);
  if (status != AP_UNKNOWN)
    return "done";
  region_poll(task->region);
  ap_stop stop = ap_context_stop(*context);
  return stop == AP_STOP_CONFLICTS ? "steps" : stop_name(stop);
}

static void run_extras(Task *task) {
  const Setting *budget = &task->session->settings[OPTION_BUDGET];
  uint64_t total = budget->given ? MIN(budget->number, LARGEST_BUDGET) : DEFAULT_BUDGET;
  size_t shares = LENGTH(extras) * task->session->file_count;
  double seconds = (double)total / (double)shares;
  ap_request_explain(task->request, AP_EXPLAIN_NOTHING);
  ap_request_jobs(task->request, 1); /* Threads would spend the steps in no fixed order. */
  for (const Extra *extra = extras; extra < extras + LENGTH(extras); extra++)
    page_note(&task->report, extra->name, total ? run_extra(task, extra, seconds) : "steps");
}

static void analyse_product(Task *task) {
  const PartsFile *list = task->data;
  if (list)
    task->report.parts = parts_file_for(task, list);
  task_analyse(task, ap_check);
  page_note(&task->report, "check", "done");

  /* What is doubtful about --assume has been said by now. */
  task->mutes_warnings = true;
  if (list) {
    parts_file_check(list, task);
    page_note(&task->report, "parts", "done");
  }
  task_require(task,
               ap_redundant(task->context, task->product, task->request, take_new_finding, task));
  page_note(&task->report, "redundant", "done");
  run_extras(task);
}

static OutputFile *open_page(Session *session) {
  const Setting *settings = session->settings;
  if (!settings[OPTION_OUTPUT].given)
    USAGE_ERROR(session->region, "report needs a file to write: add -o report.html");
  if (settings[OPTION_PARTS].list.count > 1)
    USAGE_ERROR(session->region, "report takes one parts list");
  OutputFile *file =
      output_file_open(session->region, settings[OPTION_OUTPUT].text, &session->arguments->inputs);
  session->output.file = file->stream;
  session->output.name = file->path;
  session->style.page = &session->output;
  return file;
}

static ExitCode run(Session *session) {
  OutputFile *file = open_page(session);
  session->style.explain = AP_EXPLAIN_RULES;
  session->files_in_turn = true;
  const char *list_path = session->settings[OPTION_PARTS].text;
  if (!list_path)
    session->style.kinds &= ~KINDS_OF_LISTS;
  PartsFile *list = list_path ? parts_file_load(session, list_path) : NULL;
  files_run(session, analyse_product, list);
  if (list)
    parts_file_finish(list);
  ExitCode code = session_finish(session);
  if (session->totals.errors > 0) {
    output_file_abandon(file, "report", "there were errors");
    return code;
  }
  output_file_commit(file);
  if (session->totals.stop)
    message_note(session->region, "%s is incomplete, and says so: %s", file->path,
                 stop_phrase(session->totals.stop));
  return code;
}

const Command report_command = {
    .name = "report",
    .operands = "FILE...",
    .summary = "Write the findings as one web page, to explore or to mail.",
    .description = "Runs check and redundant with explanations, and with --parts also bom. Adds "
                   "neighbours, influence and counts as far as the budget goes. The page needs no "
                   "network and no server.",
    .example = "car.rules --parts parts.csv -o report.html",
    .options = OPTIONS_SCOPE | OPTION_BIT(OPTION_PARTS) | OPTION_BIT(OPTION_BUDGET) |
               OPTION_BIT(OPTION_FAIL_ON) | OPTION_BIT(OPTION_OUTPUT),
    .kinds = KINDS_OF_CHECK | KIND_BIT(AP_KIND_REDUNDANT) | KINDS_OF_LISTS |
             KIND_BIT(AP_KIND_VERTEX) | KIND_BIT(AP_KIND_INFLUENCE) | KIND_BIT(AP_KIND_COUNT),
    .writer = &page_writer,
    .run = run,
};
