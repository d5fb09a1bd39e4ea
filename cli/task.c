/* The course of one task, and the guards that keep its failures apart from the library's. */
#include "cli/task.h"

#include "cli/loading.h"
#include "cli/messages.h"
#include "cli/request.h"
#include "cli/terminal.h"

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
  /* A long order takes as much time as many findings. */
  bool is_long = finding->order_count >= FINDINGS_BETWEEN_LOOKS;
  if (++task->findings_taken % FINDINGS_BETWEEN_LOOKS == 0 || is_long)
    session_keep_time(task->session, task->region, &task->report.totals);
  guard_leave(task->region);
  return true;
}

/* Among several files, a message that names none must say which one it is about. */
static const char *subject_of(const Task *task) {
  return task->session->style.several_files ? task->path : NULL;
}

static void compose_warning(Task *task, const ap_message *warning) {
  message_compose(&task->messages, warning, subject_of(task), warning->is_error ? "" : "warning: ");
  if (task->direct)
    messages_print(&task->messages);
}

static void take_warning(const ap_message *warning, void *data) {
  Task *task = data;
  if (task->mutes_warnings && !warning->is_error)
    return;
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
  task_require(task,
               analysis(task->context, task->product, task->request, task_take_finding, task));
}

static void make_request(Task *task) {
  const Style *style = &task->session->style;
  task->request = request_new(task->region, task->session);
  ap_request_jobs(task->request, task->threads);
  if (task->sharded)
    request_require(task->region,
                    ap_request_shard(task->request, style->shard, style->shard_count));
}

/* Puts --type into the request, and returns for each type whether it is selected, or NULL if none
 * is. The library refuses a pattern without a match, so it gets none that another file may have. */
static const bool *select_types(Task *task) {
  const Strings *patterns = &task->session->settings[OPTION_TYPE].list;
  size_t type_count = ap_product_type_count(task->product);
  bool *selected = NEW_ARRAY(task->region, bool, type_count);
  bool any = patterns->count == 0;
  memset(selected, any, type_count);
  for (size_t i = 0; i < patterns->count; i++) {
    for (size_t type = 0; type < type_count; type++) {
      bool matches = ap_product_type_matches(task->product, type, patterns->items[i]);
      selected[type] |= matches;
      task->matched[i] |= matches;
    }
    if (task->matched[i] || !task->session->style.several_files) {
      request_require(task->region, ap_request_select_types(task->request, patterns->items[i]));
      any = true;
    }
  }
  return any ? selected : NULL;
}

static void spare_imports(const Task *task) {
  const char *output = task->session->settings[OPTION_OUTPUT].text;
  for (size_t i = 0; output && ap_product_import(task->product, i); i++)
    output_file_spare_input(task->region, output, ap_product_import(task->product, i));
}

static void read_and_work(Region *region, void *data) {
  Task *task = data;
  region_poll(region);
  make_request(task);
  const ap_product *const *loaded = task->session->products;
  task->product = loaded ? loaded[task->file] : load_product(region, task->path);
  if (!task->product)
    return;
  spare_imports(task);
  report_set_product(&task->report, task->product);
  task->report.selected = select_types(task);
  if (!task->report.selected)
    return;
  report_begin(&task->report);
  task->begun = true;
  task->work(task);
}

static void note_error(Task *task, ap_status status) {
  /* The library knows a file that it writes only as a stream, and cannot name it. */
  const char *output_path = status == AP_ERROR_IO ? task->session->output_path : NULL;
  message_compose(&task->messages, ap_context_error(task->context),
                  output_path ? output_path : subject_of(task), "");
  Totals *totals = &task->report.totals;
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
    note_error(task, status);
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
