/* The course of one task, and the guards that keep its failures apart from the library's. */
#include "cli/task.h"

#include "base/names.h"
#include "cli/messages.h"
#include "cli/terminal.h"
#include "report/escape.h"

static void show_at_once(Task *task, const ap_finding *finding) {
  progress_pause();
  report_add(&task->report, finding);
  output_flush(&task->report.output);
  progress_resume();
}

/* A callback must return: a jump would skip the library's own clean-up. */
bool task_take_finding(const ap_finding *finding, void *data) {
  Task *task = data;
  Guard guard;
  if (FAILED(task->region, &guard)) {
    task->failure = guard_status(task->region);
    return false;
  }
  if (task->inspect)
    task->inspect(task, finding);
  if (task->live)
    show_at_once(task, finding);
  else
    report_add(&task->report, finding);
  guard_leave(task->region);
  return true;
}

static void compose_warning(Task *task, const ap_message *warning) {
  message_compose(&task->messages, warning, "warning: ");
  if (task->direct)
    messages_print(&task->messages);
}

static void take_warning(const ap_message *warning, void *data) {
  Task *task = data;
  Guard guard;
  if (FAILED(task->region, &guard)) {
    task->failure = guard_status(task->region);
    return;
  }
  compose_warning(task, warning);
  guard_leave(task->region);
}

void task_require(Task *task, ap_status status) {
  if (task->failure != AP_OK)
    region_raise(task->region, task->failure);
  if (status < 0 || status == AP_UNKNOWN)
    region_raise(task->region, status);
  if (status != AP_OK)
    task->verdict = status;
}

void task_analyse(Task *task, Analysis analysis) {
  task_require(task, analysis(task->context, task->product, task->session->request,
                              task_take_finding, task));
}

static _Noreturn void fail_for_pattern(Task *task, const char *pattern) {
  Suggestion suggestion = {.word = pattern};
  for (size_t type = 0; type < ap_product_type_count(task->product); type++)
    suggestion_consider(&suggestion, ap_product_type_name(task->product, type));
  region_fail(task->region, AP_ERROR_USAGE, (Place){.file = ap_product_path(task->product)},
              "no type matches '%s'%s", pattern, did_you_mean(task->region, "", suggestion.best));
}

/* For each type, whether --type selects it. NULL if it selects none, which is no error while
 * another file may have such a type. */
static const bool *select_types(Task *task) {
  const Strings *patterns = &task->session->settings[OPTION_TYPE].list;
  size_t type_count = ap_product_type_count(task->product);
  bool *selected = NEW_ARRAY(task->region, bool, type_count);
  bool any = patterns->count == 0;
  memset(selected, any, type_count);
  for (size_t i = 0; i < patterns->count; i++) {
    for (size_t type = 0; type < type_count; type++) {
      bool matches = name_matches(patterns->items[i], ap_product_type_name(task->product, type));
      selected[type] |= matches;
      task->matched[i] |= matches;
    }
    if (!task->matched[i] && !task->session->style.several_files)
      fail_for_pattern(task, patterns->items[i]);
    any |= task->matched[i];
  }
  return any ? selected : NULL;
}

static void free_product(void *task) {
  ap_product_free(((Task *)task)->product);
}

static void read_and_work(Region *region, void *data) {
  Task *task = data;
  region_poll(region);
  region_defer(region, free_product, task);
  task_require(task, ap_product_read(task->context, task->path, &task->product));
  task->report.product = task->product;
  task->report.selected = select_types(task);
  if (!task->report.selected)
    return;
  report_begin(&task->report);
  task->begun = true;
  task->work(task);
}

static void note_error(Task *task) {
  const ap_message *error = ap_context_error(task->context);
  Totals *totals = &task->report.totals;
  const char *path = task->product ? ap_product_path(task->product) : error->file;
  if (task->session->style.several_files && strcmp(error->file, path) != 0) {
    escape_for_terminal(&task->messages, path);
    output_text(&task->messages, ": ");
  }
  message_compose(&task->messages, error, "");
  if (!totals_have_findings(totals)) {
    *totals = (Totals){0};
    task->begun = false;
  }
  totals->errors++;
}

void task_run(Task *task) {
  ap_context_on_warning(task->context, take_warning, task);
  ap_status status = region_try(task->region, read_and_work, task);
  if (task->failure < 0)
    region_raise(task->region, task->failure);
  if (status == AP_UNKNOWN) {
    ap_stop stop = ap_context_stop(task->context);
    task->report.totals.stop = stop == AP_STOP_NONE ? AP_STOP_CANCELLED : stop;
  } else if (status < 0) {
    note_error(task);
  }
  if (!task->begun)
    return;
  if (task->direct)
    progress_pause();
  report_end(&task->report);
  if (task->direct) {
    output_flush(&task->report.output);
    progress_resume();
  }
}
