/* The course of one task, and the guards that keep its failures apart from the library's. */
#include "cli/task.h"

#include "cli/messages.h"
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

/* For the calls that have no context to leave a message in. */
static void require_setting(Task *task, ap_status status) {
  if (status < 0)
    region_fail(task->region, status, NOWHERE, "%s", ap_status_text(status));
}

static void request_projection(Task *task) {
  const Setting *settings = task->session->settings;
  for (size_t i = 0; i < settings[OPTION_KEEP].list.count; i++)
    require_setting(task, ap_request_keep(task->request, settings[OPTION_KEEP].list.items[i]));
  for (size_t i = 0; i < settings[OPTION_DROP].list.count; i++)
    require_setting(task, ap_request_drop(task->request, settings[OPTION_DROP].list.items[i]));
  ap_request_customer_only(task->request, settings[OPTION_CUSTOMER].given);
}

static void make_request(Task *task) {
  /* In the order of the words of --cnf. */
  static const ap_cnf_mode modes[] = {AP_CNF_AUTO, AP_CNF_DISTRIBUTIVE, AP_CNF_TSEITIN, AP_CNF_PG};
  const Style *style = &task->session->style;
  task->request = ap_request_new();
  require_setting(task, task->request ? AP_OK : AP_ERROR_MEMORY);
  ap_request_explain(task->request, style->explain);
  ap_request_all_variables(task->request, task->session->settings[OPTION_ALL_VARIABLES].given);
  request_projection(task);
  ap_request_fixes(task->request, style->most_fixes);
  ap_request_jobs(task->request, task->threads);
  ap_request_cnf_mode(task->request, modes[task->session->settings[OPTION_CNF].number]);
  if (task->sharded)
    require_setting(task, ap_request_shard(task->request, style->shard, style->shard_count));
  for (size_t i = 0; i < style->assumptions.count; i++)
    require_setting(task, ap_request_assume(task->request, style->assumptions.items[i]));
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
      require_setting(task, ap_request_select_types(task->request, patterns->items[i]));
      any = true;
    }
  }
  return any ? selected : NULL;
}

static void free_handles(void *data) {
  Task *task = data;
  ap_request_free(task->request);
  ap_product_free(task->own_product);
}

static void spare_imports(const Task *task) {
  const char *output = task->session->settings[OPTION_OUTPUT].text;
  for (size_t i = 0; output && ap_product_import(task->product, i); i++)
    output_file_spare_input(task->region, output, ap_product_import(task->product, i));
}

static void read_and_work(Region *region, void *data) {
  Task *task = data;
  region_poll(region);
  region_defer(region, free_handles, task);
  make_request(task);
  if (!task->session->products)
    task_require(task, ap_product_read(task->context, task->path, &task->own_product));
  task->product = task->session->products ? task->session->products[task->file] : task->own_product;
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
