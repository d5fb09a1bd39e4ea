/* The handler touches only lock-free atomics, and calls only what is safe in a handler. */
#include "cli/signals.h"

#include "cli/commands.h"

#include <signal.h>
#include <stdatomic.h>
#include <unistd.h>

/* `timeout` and some shells send one signal twice: to the process, and to its group. */
enum {
  ECHO_MILLISECONDS = 50
};

static _Atomic(ap_context *) context_to_cancel;
static _Atomic(const char *) path_to_remove;
static atomic_llong first_signal_time; /* in milliseconds, or 0 */

static void on_signal(int number) {
  (void)number;
  long long now = (long long)(clock_seconds() * 1000) + 1;
  long long first = 0;
  if (atomic_compare_exchange_strong(&first_signal_time, &first, now)) {
    ap_context *context = context_to_cancel;
    if (context)
      ap_context_cancel(context);
  } else if (now - first > ECHO_MILLISECONDS) {
    const char *path = path_to_remove;
    if (path)
      unlink(path);
    _exit(EXIT_STOPPED);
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

void signals_remove_on_exit(const char *path) {
  path_to_remove = path;
}
