/* Contexts. What a context shares with its forks is atomic, and the rest belongs to one thread. */
#include "base/context.h"

#include "base/message.h"

#include <stdatomic.h>
#include <stdlib.h>
#include <time.h>

static const double progress_interval = 0.1;

typedef struct Shared {
  struct Shared *outer; /* whose limits hold here too, or NULL */
  uint64_t step_limit;
  atomic_uint_least64_t steps;
  atomic_bool cancelled;
  atomic_int stop;
  _Atomic double deadline;
  bool limits_conflicts;
  atomic_int_least64_t conflicts_left;
  size_t memory_limit;
  atomic_size_t memory_used;
  atomic_uint_least64_t counters[COUNTER_COUNT];

  ap_progress_callback on_progress;
  void *progress_data;
  atomic_bool reporting; /* held while `next_report` is used and the callback runs */
  double next_report;
} Shared;

struct ap_context {
  Shared *shared; /* `own`, or the parent's */
  Shared own;
  bool strict;
  ap_warning_callback on_warning;
  void *warning_data;
  Message error;
};

double clock_seconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

ap_context *ap_context_new(void) {
  ap_context *context = calloc(1, sizeof *context);
  if (!context)
    return NULL;
  context->shared = &context->own;
  context->error.view = (ap_message){.text = "", .file = "", .cause = ""};
  return context;
}

ap_context *ap_context_fork(ap_context *parent) {
  ap_context *context = ap_context_new();
  if (context && parent) {
    context->shared = parent->shared;
    context->strict = parent->strict;
  }
  return context;
}

ap_context *context_new_within(ap_context *outer, uint64_t steps) {
  ap_context *context = ap_context_new();
  if (context && outer) {
    context->own.outer = outer->shared;
    context->own.memory_limit = outer->shared->memory_limit;
    ap_context_on_progress(context, outer->shared->on_progress, outer->shared->progress_data);
  }
  if (context)
    context->own.step_limit = steps;
  return context;
}

void ap_context_free(ap_context *context) {
  free(context);
}

void ap_context_limit_time(ap_context *context, double seconds) {
  context->shared->deadline = seconds > 0 ? clock_seconds() + seconds : 0;
  context->shared->stop = AP_STOP_NONE;
}

void context_hasten_deadline(ap_context *context, double moment) {
  if (!context)
    return;
  double deadline = context->shared->deadline;
  while (moment > 0 && moment < deadline &&
         !atomic_compare_exchange_weak(&context->shared->deadline, &deadline, moment)) {
  }
}

void ap_context_limit_conflicts(ap_context *context, uint64_t conflicts) {
  context->shared->limits_conflicts = conflicts > 0;
  context->shared->conflicts_left = conflicts > INT64_MAX ? INT64_MAX : (int64_t)conflicts;
  context->shared->stop = AP_STOP_NONE;
}

void ap_context_limit_memory(ap_context *context, size_t bytes) {
  context->shared->memory_limit = bytes;
  context->shared->stop = AP_STOP_NONE;
}

void ap_context_cancel(ap_context *context) {
  context->shared->cancelled = true;
}

void ap_context_resume(ap_context *context) {
  context->shared->cancelled = false;
  context->shared->stop = AP_STOP_NONE;
}

ap_stop ap_context_stop(const ap_context *context) {
  return (ap_stop)context->shared->stop;
}

static ap_stop limit_met(Shared *shared) {
  if (shared->cancelled)
    return AP_STOP_CANCELLED;
  if (shared->step_limit && atomic_fetch_add(&shared->steps, 1) >= shared->step_limit)
    return AP_STOP_CONFLICTS;
  if (shared->limits_conflicts && shared->conflicts_left <= 0)
    return AP_STOP_CONFLICTS;
  if (shared->memory_limit && shared->memory_used > shared->memory_limit)
    return AP_STOP_MEMORY;
  if (shared->deadline > 0 && clock_seconds() >= shared->deadline)
    return AP_STOP_TIME;
  return AP_STOP_NONE;
}

bool context_should_stop(ap_context *context) {
  ap_stop stop = context ? limit_met(context->shared) : AP_STOP_NONE;
  if (stop == AP_STOP_NONE && context && context->shared->outer)
    stop = limit_met(context->shared->outer);
  if (stop == AP_STOP_NONE)
    return false;
  context->shared->stop = (int)stop;
  return true;
}

bool context_spend_conflict(ap_context *context) {
  if (!context || !context->shared->limits_conflicts)
    return true;
  return atomic_fetch_sub(&context->shared->conflicts_left, 1) > 1;
}

bool context_charge(ap_context *context, size_t bytes) {
  if (!context)
    return true;
  Shared *shared = context->shared;
  size_t used = atomic_fetch_add(&shared->memory_used, bytes) + bytes;
  if (!shared->memory_limit || used <= shared->memory_limit)
    return true;
  shared->stop = AP_STOP_MEMORY;
  return false;
}

void context_refund(ap_context *context, size_t bytes) {
  if (context)
    atomic_fetch_sub(&context->shared->memory_used, bytes);
}

size_t context_memory_limit(const ap_context *context) {
  return context ? context->shared->memory_limit : 0;
}

void context_count(ap_context *context, Counter counter, uint64_t amount) {
  for (Shared *shared = context && amount ? context->shared : NULL; shared; shared = shared->outer)
    atomic_fetch_add(&shared->counters[counter], amount);
}

uint64_t ap_context_counter(const ap_context *context, const char *name) {
  Counter counter = counter_named(name);
  return counter == COUNTER_COUNT ? 0 : context->shared->counters[counter];
}

void ap_context_on_progress(ap_context *context, ap_progress_callback callback, void *data) {
  context->shared->on_progress = callback;
  context->shared->progress_data = data;
  context->shared->next_report = clock_seconds() + progress_interval;
}

void context_progress(ap_context *context, const char *unit, uint64_t done, uint64_t total) {
  if (!context || !context->shared->on_progress)
    return;
  Shared *shared = context->shared;
  if (atomic_exchange(&shared->reporting, true))
    return;
  double now = clock_seconds();
  if (now >= shared->next_report) {
    shared->next_report = now + progress_interval;
    shared->on_progress(unit, done, total, shared->progress_data);
  }
  shared->reporting = false;
}

void context_record_error(ap_context *context, Place place, const char *format, va_list arguments) {
  if (!context)
    return;
  message_fill(&context->error, place, format, arguments);
  context->error.view.is_error = true;
}

void context_pass_on_error(ap_context *context) {
  if (context && context->on_warning)
    context->on_warning(&context->error.view, context->warning_data);
}

PRINTF_LIKE(3, 4) static void record(ap_context *context, Place place, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  context_record_error(context, place, format, arguments);
  va_end(arguments);
}

ap_status context_error(ap_context *context, ap_status status, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  context_record_error(context, NOWHERE, format, arguments);
  va_end(arguments);
  return status;
}

void context_copy_error(ap_context *target, const ap_context *source) {
  if (!source || source == target)
    return;
  const ap_message *error = &source->error.view;
  record(target, (Place){error->file, error->line, error->column}, "%s", error->cause);
}

const ap_message *ap_context_error(const ap_context *context) {
  return &context->error.view;
}

void ap_context_on_warning(ap_context *context, ap_warning_callback callback, void *data) {
  context->on_warning = callback;
  context->warning_data = data;
}

void ap_context_set_strict(ap_context *context, bool strict) {
  context->strict = strict;
}

bool context_is_strict(const ap_context *context) {
  return context && context->strict;
}

void context_warn(ap_context *context, Place place, const char *format, va_list arguments) {
  if (!context || !context->on_warning)
    return;
  Message warning;
  message_fill(&warning, place, format, arguments);
  context->on_warning(&warning.view, context->warning_data);
}
