/* A process has one terminal, so the state of its progress line is static. */
#include "cli/terminal.h"

#include <inttypes.h>
#include <pthread.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#define ERASE_LINE "\r\033[K"

enum {
  NARROWEST = 40,
  WIDEST = 100,
  PROGRESS_SIZE = 256
};

/* Work that ends sooner needs no progress, and would only flicker. */
static const double quiet_seconds = 0.3;

static struct {
  double start;
  pthread_mutex_t lock; /* guards what follows */
  size_t pauses;
  bool visible;
  size_t file;
  size_t file_count;
} progress = {.lock = PTHREAD_MUTEX_INITIALIZER};

Output standard_output(Region *region) {
  return (Output){.region = region, .file = stdout, .name = "standard output"};
}

static bool takes_escapes(int descriptor) {
  const char *name = getenv("TERM");
  return isatty(descriptor) && !(name && strcmp(name, "dumb") == 0);
}

static size_t width_of(int descriptor) {
  struct winsize size;
  if (ioctl(descriptor, TIOCGWINSZ, &size) != 0 || size.ws_col == 0)
    return WIDEST;
  return MIN((size_t)size.ws_col, (size_t)WIDEST);
}

bool terminal_has_colour(void) {
  const char *refusal = getenv("NO_COLOR");
  return !(refusal && *refusal) && takes_escapes(STDOUT_FILENO);
}

size_t terminal_width(void) {
  size_t width = width_of(STDOUT_FILENO);
  return MAX(width, (size_t)NARROWEST);
}

static void draw(const char *unit, uint64_t done, uint64_t total, double seconds) {
  char file[PROGRESS_SIZE / 4] = "";
  char of_total[PROGRESS_SIZE / 4] = "";
  char line[PROGRESS_SIZE];
  if (progress.file_count > 1)
    (void)snprintf(file, sizeof file, "file %zu of %zu, ", progress.file + 1, progress.file_count);
  if (total > 0)
    (void)snprintf(of_total, sizeof of_total, " of %" PRIu64, total);
  (void)snprintf(line, sizeof line, "%.0f s, %s%" PRIu64 "%s %s", seconds, file, done, of_total,
                 unit);
  /* A line that wraps could not be erased. */
  (void)fprintf(stderr, ERASE_LINE "%.*s", (int)width_of(STDERR_FILENO) - 1, line);
  progress.visible = true;
}

static void on_progress(const char *unit, uint64_t done, uint64_t total, void *data) {
  (void)data;
  double seconds = clock_seconds() - progress.start;
  pthread_mutex_lock(&progress.lock);
  if (progress.pauses == 0 && seconds >= quiet_seconds)
    draw(unit, done, total, seconds);
  pthread_mutex_unlock(&progress.lock);
}

void progress_start(ap_context *context) {
  if (!takes_escapes(STDERR_FILENO))
    return;
  progress.start = clock_seconds();
  ap_context_on_progress(context, on_progress, NULL);
}

void progress_set_file(size_t index, size_t count) {
  pthread_mutex_lock(&progress.lock);
  progress.file = index;
  progress.file_count = count;
  pthread_mutex_unlock(&progress.lock);
}

void progress_pause(void) {
  pthread_mutex_lock(&progress.lock);
  if (progress.visible)
    (void)fputs(ERASE_LINE, stderr);
  progress.visible = false;
  progress.pauses++;
  pthread_mutex_unlock(&progress.lock);
}

void progress_resume(void) {
  pthread_mutex_lock(&progress.lock);
  progress.pauses--;
  pthread_mutex_unlock(&progress.lock);
}

void flush_past_progress(Output *output) {
  progress_pause();
  output_flush(output);
  progress_resume();
}
