/* Choosing how a path is written, and finishing or dropping what was written. */
#include "cli/output_file.h"

#include "cli/messages.h"
#include "cli/paths.h"
#include "cli/stall.h"
#include "cli/terminal.h"
#include "report/escape.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
  MOST_LINKS = 40,
  WAIT_MILLISECONDS = 50,
  NEW_FILE_MODE = 0666,
  PERMISSION_BITS = 0777
};

static _Noreturn void fail(const OutputFile *file, int error) {
  fail_with_errno(file->region, file->path, "cannot write", error);
}

static bool same_file(const struct stat *a, const struct stat *b) {
  return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

static bool is_open_as(int descriptor, const struct stat *file) {
  struct stat open_file;
  return fstat(descriptor, &open_file) == 0 && same_file(&open_file, file);
}

void output_file_spare_input(Region *region, const char *path, const char *input) {
  struct stat old;
  if (path_is_standard(path) || stat(path, &old) != 0 || !S_ISREG(old.st_mode))
    return;
  struct stat source;
  bool is_input = path_is_standard(input) ? is_open_as(STDIN_FILENO, &old)
                                          : stat(input, &source) == 0 && same_file(&source, &old);
  if (is_input)
    region_fail(region, AP_ERROR_IO, (Place){.file = path},
                "this is also an input, which writing would destroy. Choose another name");
}

/* Unlike realpath, this also finds where a link to a missing file leads. */
static const char *follow_links(const OutputFile *file) {
  const char *path = file->path;
  for (size_t i = 0; i < MOST_LINKS; i++) {
    char link[PATH_MAX];
    ssize_t size = readlink(path, link, sizeof link - 1);
    if (size < 0)
      return path;
    link[size] = '\0';
    path = path_beside(file->region, link[0] == '/' ? "" : path, link);
  }
  fail(file, ELOOP);
}

static mode_t mode_for_new_file(void) {
  mode_t mask = umask(0);
  umask(mask);
  return NEW_FILE_MODE & ~mask;
}

/* Returns 0, or the error. */
static int close_stream(FILE **owner) {
  FILE *stream = *owner;
  *owner = NULL;
  if (!stream || stream == stdout || stream == stderr)
    return 0;
  int earlier_error = ferror(stream) ? EIO : 0;
  return fclose(stream) == 0 ? earlier_error : errno;
}

static void discard(void *data) {
  OutputFile *file = data;
  close_stream(&file->stream);
  close_stream(&file->terminal);
  stall_watch_descriptor(-1);
  free(file->held);
  file->held = NULL;
  if (file->temporary)
    temporary_remove(file->temporary);
}

static void attach_stream(OutputFile *file, int descriptor) {
  if (descriptor < 0)
    fail(file, errno);
  file->stream = fdopen(descriptor, "w");
  if (!file->stream) {
    int error = errno;
    close(descriptor);
    fail(file, error);
  }
}

/* Not every user may keep the owner, and not every file system has modes. Neither is fatal. */
static void set_owner_and_mode(int descriptor, const struct stat *old) {
  mode_t mode = old ? old->st_mode & PERMISSION_BITS : mode_for_new_file();
  bool loses_group = old && fchown(descriptor, old->st_uid, old->st_gid) != 0 &&
                     fchown(descriptor, (uid_t)-1, old->st_gid) != 0;
  /* Another group must not inherit the old one's rights. */
  if (loses_group)
    mode &= mode_for_new_file() | S_IRWXU;
  fchmod(descriptor, mode);
}

/* `old` is NULL if there is no such file yet. */
static void open_temporary(OutputFile *file, const struct stat *old) {
  if (old && access(file->path, W_OK) != 0)
    fail(file, errno);
  file->replaces = old != NULL;
  file->temporary = temporary_new(file->region, follow_links(file));
  int descriptor = temporary_open(file->temporary);
  attach_stream(file, descriptor);
  set_owner_and_mode(descriptor, old);
}

/* A plain open would wait for a named pipe's reader past any limit. */
static void open_in_place(OutputFile *file, bool is_pipe) {
  int descriptor;
  while ((descriptor = open(file->path, O_WRONLY | O_NOCTTY | O_CLOEXEC | O_NONBLOCK)) < 0 &&
         is_pipe && errno == ENXIO) {
    if (context_should_stop(region_context(file->region)))
      region_fail(file->region, AP_ERROR_IO, (Place){.file = file->path},
                  "cannot write: no program opened this named pipe before the run was stopped");
    poll(NULL, 0, WAIT_MILLISECONDS);
  }
  attach_stream(file, descriptor);
  stall_watch_descriptor(descriptor);
  if (fcntl(descriptor, F_SETFL, fcntl(descriptor, F_GETFL) & ~O_NONBLOCK) != 0)
    fail(file, errno);
}

static void open_existing(OutputFile *file, const struct stat *old, const Strings *inputs) {
  file->is_standard_output = is_open_as(STDOUT_FILENO, old);
  if (!S_ISREG(old->st_mode)) {
    open_in_place(file, S_ISFIFO(old->st_mode));
    return;
  }
  for (size_t i = 0; i < inputs->count; i++)
    output_file_spare_input(file->region, file->path, inputs->items[i]);
  /* As with /dev/stdout under a redirection: replacing that file would lose the other output. */
  if (file->is_standard_output)
    file->stream = stdout;
  else if (is_open_as(STDERR_FILENO, old))
    file->stream = stderr;
  else
    open_temporary(file, old);
}

/* The library writes names as they are, which a file needs and a terminal could take for orders. */
static void hold_back(OutputFile *file) {
  file->terminal = file->stream;
  file->stream = open_memstream(&file->held, &file->held_size);
  if (!file->stream)
    fail(file, errno);
}

OutputFile *output_file_open(Region *region, const char *path, const Strings *inputs) {
  OutputFile *file = NEW(region, OutputFile);
  *file =
      (OutputFile){.region = region, .path = path, .is_standard_output = path_is_standard(path)};
  region_defer(region, discard, file);
  struct stat old;
  if (file->is_standard_output)
    file->stream = stdout;
  else if (stat(path, &old) == 0)
    open_existing(file, &old, inputs);
  else if (errno == ENOENT)
    open_temporary(file, NULL);
  else
    fail(file, errno);
  if (!file->temporary && isatty(fileno(file->stream)))
    hold_back(file);
  return file;
}

static void show_held_text(OutputFile *file) {
  Output output = {.region = file->region, .file = file->terminal, .name = file->path};
  progress_pause();
  escape_lines_for_terminal(&output, file->held);
  output_flush(&output);
  progress_resume();
}

static void require(const OutputFile *file, int error) {
  if (error)
    fail(file, error);
}

void output_file_commit(OutputFile *file) {
  if (file->temporary) {
    require(file, fflush(file->stream) == 0 ? 0 : errno);
    require(file, temporary_give_name(file->temporary));
  }
  require(file, close_stream(&file->stream));
  if (file->temporary)
    require(file, temporary_replace_target(file->temporary));
  if (file->terminal)
    show_held_text(file);
  discard(file);
}

void output_file_abandon(OutputFile *file, const char *thing, const char *reason) {
  bool is_out_already = !file->temporary && !file->terminal;
  discard(file);
  if (is_out_already)
    message_note(file->region, "what went to %s is no %s, since %s", file->path, thing, reason);
  else
    message_note(file->region, "no %s was written to %s, since %s%s", thing, file->path, reason,
                 file->replaces ? ". The older file of that name is unchanged" : "");
}
