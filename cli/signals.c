/* The handler touches only lock-free atomics, and calls only what is safe in a handler. */
#include "cli/signals.h"

#include <assert.h>
#include <signal.h>
#include <stdatomic.h>
#include <unistd.h>

enum {
  /* `timeout` and some shells send one signal twice: to the process, and to its group. */
  ECHO_MILLISECONDS = 50,
  MOST_LEFTOVERS = 2 /* `compile` writes a form and its names. */
};

static _Atomic(ap_context *) context_to_cancel;
static _Atomic(const char *) leftovers[MOST_LEFTOVERS];
static atomic_llong first_signal_time; /* in milliseconds, or 0 */

void signals_exit_at_once(ExitCode code) {
  for (size_t i = 0; i < MOST_LEFTOVERS; i++) {
    const char *path = leftovers[i];
    if (path)
      unlink(path);
  }
  _exit((int)code);
}

static void on_signal(int number) {
  (void)number;
  long long now = (long long)(clock_seconds() * 1000) + 1;
  long long first = 0;
  if (atomic_compare_exchange_strong(&first_signal_time, &first, now)) {
    ap_context *context = context_to_cancel;
    if (context)
      ap_context_cancel(context);
  } else if (now - first > ECHO_MILLISECONDS) {
    signals_exit_at_once(EXIT_STOPPED);
  }
}

void signals_cancel(ap_context *context) {
  context_to_cancel = context;

  /* Writes must go on after a signal, or what is known could not be printed. The library's readers
   * never block for long, so they see the cancellation all the same. */
  struct sigaction cancel = {.sa_handler = on_signal, .sa_flags = SA_RESTART};
  struct sigaction ignore = {.sa_handler = SIG_IGN};
  struct sigaction inherited;
  sigaction(SIGINT, &cancel, NULL);
  sigaction(SIGTERM, &cancel, NULL);
  if (sigaction(SIGHUP, NULL, &inherited) == 0 && inherited.sa_handler != SIG_IGN)
    sigaction(SIGHUP, &cancel, NULL); /* but not under nohup */
  sigaction(SIGPIPE, &ignore, NULL);
  sigaction(SIGXFSZ, &ignore, NULL);
}

void signals_forget_context(void) {
  context_to_cancel = NULL;
}

static void replace_leftover(const char *old_path, const char *new_path) {
  bool is_replaced = false;
  for (size_t i = 0; i < MOST_LEFTOVERS && !is_replaced; i++) {
    const char *expected = old_path;
    is_replaced = atomic_compare_exchange_strong(&leftovers[i], &expected, new_path);
  }
  assert(is_replaced);
}

void signals_add_leftover(const char *path) {
  replace_leftover(NULL, path);
}

void signals_drop_leftover(const char *path) {
  replace_leftover(path, NULL);
}
