/* Threads and shards divide the files where there are enough of them, since that shares nothing.
 * Otherwise the files go one by one, and the library divides the work within each. */
#include "cli/files.h"

#include "base/jobs.h"
#include "cli/messages.h"
#include "cli/terminal.h"

#include <unistd.h>

typedef struct Batch {
  Session *session;
  TaskWork work;
  void *data;
  size_t first; /* The batch has every `stride`-th file from this one. */
  size_t stride;
  size_t count;
  size_t threads;
  size_t threads_in_file;
  bool on_terminal;
  bool *matched; /* for each pattern of --type, whether a file had such a type */
} Batch;

static void divide_shards(Batch *batch) {
  const Session *session = batch->session;
  const Style *style = &session->style;
  batch->stride = 1;
  if (style->shard && !session->shards_within_files && session->file_count >= style->shard_count) {
    batch->first = style->shard - 1;
    batch->stride = style->shard_count;
  }
  batch->count = (session->file_count - batch->first + batch->stride - 1) / batch->stride;
}

static void divide_threads(Batch *batch) {
  size_t threads = jobs_thread_count(batch->session->settings[OPTION_JOBS].number);
  bool by_files = batch->count >= threads && !batch->session->files_in_turn;
  batch->threads = by_files ? threads : 1;
  batch->threads_in_file = by_files ? 1 : threads;
}

static void work_on_file(Region *region, size_t job, void *result, void *data) {
  const Batch *batch = data;
  const Session *session = batch->session;
  Task *task = result;
  bool direct = batch->threads == 1;
  size_t file = batch->first + job * batch->stride;

  /* What is known at the memory limit must still be printed. */
  region_tolerate_limit(region);
  *task =
      (Task){.region = region,
             .context = region_context(region),
             .session = session,
             .report = {.region = region,
                        .style = &session->style,
                        .output = direct ? standard_output(region) : (Output){.region = region}},
             .data = batch->data,
             .file = file,
             .path = session->files[file],
             .work = batch->work,
             .threads = batch->threads_in_file,
             .sharded = batch->stride < session->style.shard_count,
             .direct = direct,
             .live = direct && batch->on_terminal,
             .messages = {.region = region},
             .matched = NEW_ARRAY(region, bool, session->settings[OPTION_TYPE].list.count)};
  task_run(task);
  if (task->report.totals.stop)
    region_raise(region, AP_UNKNOWN);
}

static void deliver_file(Region *region, size_t job, void *result, void *data) {
  Batch *batch = data;
  Session *session = batch->session;
  Task *task = result;
  messages_print(&task->messages);
  if (task->report.output.buffer.count > 0) {
    Output waiting = standard_output(region);
    waiting.buffer = task->report.output.buffer;
    flush_past_progress(&waiting);
  }
  totals_add(&session->totals, &task->report.totals);
  session->verdict = task->verdict;
  for (size_t i = 0; i < session->settings[OPTION_TYPE].list.count; i++)
    batch->matched[i] |= task->matched[i];
  if (job + 1 < batch->count) {
    progress_set_file(job + 1, batch->count);
    context_progress(region_context(region), "files done", job + 1, 0);
  }
}

static void run_jobs(Region *region, void *data) {
  Batch *batch = data;
  jobs_run(region, &(Jobs){.count = batch->count,
                           .threads = batch->threads,
                           .result_size = sizeof(Task),
                           .work = work_on_file,
                           .deliver = deliver_file,
                           .data = batch});
}

/* Only a run that read every file can know that a pattern is a slip. */
static void check_patterns(const Batch *batch) {
  Session *session = batch->session;
  if (batch->count < session->file_count || !totals_are_complete(&session->totals))
    return;
  const Strings *patterns = &session->settings[OPTION_TYPE].list;
  for (size_t i = 0; i < patterns->count; i++) {
    if (!batch->matched[i]) {
      message_note(session->region, "no type in any file matches '%s'", patterns->items[i]);
      session->totals.errors++;
    }
  }
}

void files_run(Session *session, TaskWork work, void *data) {
  Region *region = session->region;
  Batch batch = {.session = session,
                 .work = work,
                 .data = data,
                 .on_terminal = isatty(STDOUT_FILENO),
                 .matched = NEW_ARRAY(region, bool, session->settings[OPTION_TYPE].list.count)};
  divide_shards(&batch);
  divide_threads(&batch);
  progress_set_file(0, batch.count);

  session->style.several_files = session->file_count > 1;
  session_warn_of_idle_kinds(session, session->style.kinds);
  session_begin_output(session);
  ap_status status = region_try(region, run_jobs, &batch);
  if (status < 0)
    region_raise(region, status);
  if (status == AP_UNKNOWN && !session->totals.stop)
    session->totals.stop = ap_context_stop(region_context(region));
  check_patterns(&batch);
}
