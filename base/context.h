/* The library's side of a context. Every function here accepts NULL, and then does nothing. */
#ifndef BASE_CONTEXT_H
#define BASE_CONTEXT_H

#include "base/counters.h"

#include <autoprove/context.h>

#include <stdarg.h>

#define PRINTF_LIKE(format_at, first_at) __attribute__((format(printf, format_at, first_at)))

/* Where in the input a message points. Each part may be NULL or 0. */
typedef struct Place {
  const char *file;
  size_t line;
  size_t column;
} Place;

#define NOWHERE ((Place){0})

/* Seconds on a clock that never goes back. */
double clock_seconds(void);

/* A context for work that may be given up: it stops whenever `outer` does, but its own limits leave
 * `outer` running. It also stops, with AP_STOP_CONFLICTS, once it has been asked `steps` times
 * whether to stop. On one thread that is at the same point in every run. NULL if memory is short.
 */
ap_context *context_new_within(ap_context *outer, uint64_t steps);

/* Moves a time limit forward to this moment of clock_seconds, if it is later. Safe while calls run.
 */
void context_hasten_deadline(ap_context *context, double moment);

/* Whether any limit is met. Reads the clock, so hot loops ask only now and then. */
bool context_should_stop(ap_context *context);

/* Counts one conflict against the limit. Returns false if that was the last one allowed. */
bool context_spend_conflict(ap_context *context);

/* Accounts for memory. Charging returns false if the sum is now above the limit. */
bool context_charge(ap_context *context, size_t bytes);
void context_refund(ap_context *context, size_t bytes);

/* The memory limit, or 0. For work that can trade memory for time, such as a cache. */
size_t context_memory_limit(const ap_context *context);

void context_count(ap_context *context, Counter counter, uint64_t amount);

/* Passes progress on, if enough time has gone by since the last report. Reads the clock. */
void context_progress(ap_context *context, const char *unit, uint64_t done, uint64_t total);

/* Records an error and returns `status`, for calls that fail before they have a region. */
ap_status context_error(ap_context *context, ap_status status, const char *format, ...)
    PRINTF_LIKE(3, 4);
void context_record_error(ap_context *context, Place place, const char *format, va_list arguments)
    PRINTF_LIKE(3, 0);
void context_copy_error(ap_context *target, const ap_context *source);

/* Hands the recorded error to the warning callback, before another one takes its place. */
void context_pass_on_error(ap_context *context);

bool context_is_strict(const ap_context *context);
void context_warn(ap_context *context, Place place, const char *format, va_list arguments)
    PRINTF_LIKE(3, 0);

#endif
