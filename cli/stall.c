/* A blocked write cannot look at the limits, so a timer looks at the outputs. It ends the program
 * only if one of them stays full. The signal holds the writer while it waits, so a slow reader is
 * seen to make room, and gets all that was begun. */
#include "cli/stall.h"

#include "base/vector.h"
#include "cli/signals.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdatomic.h>
#include <sys/time.h>
#include <unistd.h>

enum {
  MICROSECONDS_PER_SECOND = 1000000,
  MICROSECONDS_BETWEEN_LOOKS = 25000,
  MILLISECONDS_FOR_A_STALL = 300
};

/* From the limit to the first look. A stall is then known within the second. */
static const double grace_seconds = 0.5;

/* Some systems refuse a timer beyond it. It is three years. */
static const double longest_timer = 1e8;

static atomic_int third_output = -1;

static bool stays_full(int descriptor, int milliseconds) {
  struct pollfd output = {.fd = descriptor, .events = POLLOUT};
  return descriptor >= 0 && poll(&output, 1, milliseconds) == 0;
}

static _Noreturn void give_up(void) {
  static const char message[] = "autoprove: cannot write: the time limit was reached before the "
                                "output was read, so it is cut off\n";
  if (!stays_full(STDERR_FILENO, 0)) {
    ssize_t written = write(STDERR_FILENO, message, sizeof message - 1);
    (void)written; /* There is nowhere to tell of a failure. */
  }
  signals_exit_at_once(EXIT_ERROR);
}

static void look_at_outputs(int number) {
  (void)number;
  int interrupted_errno = errno;
  const int outputs[] = {STDOUT_FILENO, STDERR_FILENO, third_output};
  for (size_t i = 0; i < LENGTH(outputs); i++)
    if (stays_full(outputs[i], MILLISECONDS_FOR_A_STALL))
      give_up();
  errno = interrupted_errno;
}

static void install_handler(void) {
  sigaction(SIGALRM, &(struct sigaction){.sa_handler = look_at_outputs, .sa_flags = SA_RESTART},
            NULL);
  sigset_t alarm;
  sigemptyset(&alarm);
  sigaddset(&alarm, SIGALRM);
  pthread_sigmask(SIG_UNBLOCK, &alarm, NULL); /* The parent may have blocked it. */
}

void stall_watch_after(double seconds) {
  struct itimerval timer = {0};
  double first_look = seconds + grace_seconds;
  if (seconds > 0 && first_look < longest_timer) {
    install_handler();
    timer.it_value.tv_sec = (time_t)first_look;
    double fraction = first_look - (double)timer.it_value.tv_sec;
    timer.it_value.tv_usec = (suseconds_t)(fraction * MICROSECONDS_PER_SECOND);
    timer.it_interval.tv_usec = MICROSECONDS_BETWEEN_LOOKS;
  }
  setitimer(ITIMER_REAL, &timer, NULL);
}

void stall_watch_descriptor(int descriptor) {
  third_output = descriptor;
}
