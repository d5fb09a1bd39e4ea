/* Limits, cancelling, messages, progress and counters: one convention for every long call.
 *
 * Wherever a call takes a context, NULL means no limits and no messages. A context serves one call
 * at a time. For calls on several threads, give each thread a fork of it. */
#ifndef AUTOPROVE_CONTEXT_H
#define AUTOPROVE_CONTEXT_H

#include <autoprove/status.h>

#include <stdbool.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct ap_context ap_context;

/* An error or a warning. The library owns it, and later releases may append fields. */
typedef struct ap_message {
  const char *text;  /* "file:line:column: cause", without the parts that do not apply */
  const char *file;  /* "" if no file is concerned */
  size_t line;       /* from 1, or 0 */
  size_t column;     /* from 1, or 0 */
  const char *cause; /* the end of `text` */
  bool is_error;     /* false for a warning */
} ap_message;

typedef enum ap_stop {
  AP_STOP_NONE,
  AP_STOP_CANCELLED,
  AP_STOP_TIME,
  AP_STOP_CONFLICTS,
  AP_STOP_MEMORY
} ap_stop;

/* Returns NULL if memory is short. */
AP_API ap_context *ap_context_new(void);

/* A context that shares its parent's limits, cancellation and counters. It has an error of its own
 * and starts without callbacks. Free it before the parent. Returns NULL if memory is short. */
AP_API ap_context *ap_context_fork(ap_context *parent);

AP_API void ap_context_free(ap_context *context);

/* Time and conflicts count from now, over all calls together. Memory is what running calls and
 * attached solvers hold at one moment. 0 lifts a limit. A call that meets a limit returns
 * AP_UNKNOWN, and what it reported before that is right. */
AP_API void ap_context_limit_time(ap_context *context, double seconds);
AP_API void ap_context_limit_conflicts(ap_context *context, uint64_t conflicts);
AP_API void ap_context_limit_memory(ap_context *context, size_t bytes);

/* Stops running and later calls, until ap_context_resume. Safe from any thread, and from a signal
 * handler. */
AP_API void ap_context_cancel(ap_context *context);
AP_API void ap_context_resume(ap_context *context);

/* What stopped a call last. Setting a limit or resuming clears it. */
AP_API ap_stop ap_context_stop(const ap_context *context);

/* The last error, valid until the next call with this context. Its text is "" before the first. */
AP_API const ap_message *ap_context_error(const ap_context *context);

/* Warnings tell of input that was read but is doubtful. When strict, they are errors instead.
 * A call that finds several errors passes all but the last to this callback too, with `is_error`
 * set, and then fails. */
typedef void (*ap_warning_callback)(const ap_message *warning, void *data);
AP_API void ap_context_on_warning(ap_context *context, ap_warning_callback callback, void *data);
AP_API void ap_context_set_strict(ap_context *context, bool strict);

/* Called about ten times a second during long work, on any of its threads but never on two at
 * once. `unit` is a plural such as "options", and `total` is 0 where it is not known. Forks report
 * to their parent's callback. */
typedef void (*ap_progress_callback)(const char *unit, uint64_t done, uint64_t total, void *data);
AP_API void ap_context_on_progress(ap_context *context, ap_progress_callback callback, void *data);

/* The names of the counters, from index 0, and then NULL. */
AP_API const char *ap_counter_name(size_t index);

/* A counter's sum over all finished calls. An unknown name gives 0. */
AP_API uint64_t ap_context_counter(const ap_context *context, const char *name);

#ifdef __cplusplus
}
#endif
#endif
