/* Writing beside the target, and renaming. */
#include "cli/output_file.h"

#include "cli/messages.h"
#include "cli/paths.h"
#include "cli/signals.h"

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
static int close_stream(OutputFile *file) {
  FILE *stream = file->stream;
  file->stream = NULL;
  if (!stream || stream == stdout || stream == stderr)
    return 0;
  int earlier_error = ferror(stream) ? EIO : 0;
  return fclose(stream) == 0 ? earlier_error : errno;
}

static void forget_temporary(OutputFile *file) {
  signals_remove_on_exit(NULL);
  file->temporary = NULL;
}

static void discard(void *data) {
  OutputFile *file = data;
  close_stream(file);
  if (file->temporary) {
    unlink(file->temporary);
    forget_temporary(file);
  }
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

/* `old` is NULL if there is no such file yet. */
static void open_temporary(OutputFile *file, const struct stat *old) {
  if (old && access(file->path, W_OK) != 0)
    fail(file, errno);
  file->replaces = old != NULL;
  file->target = follow_links(file);
  const char *pattern = path_beside(file->region, file->target, ".autoprove-XXXXXX");
  char *temporary = region_string(file->region, pattern, strlen(pattern));
  int descriptor = mkstemp(temporary);
  if (descriptor >= 0) {
    file->temporary = temporary;
    signals_remove_on_exit(temporary);
  }
  attach_stream(file, descriptor);

  /* Not every user may keep the owner, and not every file system has modes. Neither is fatal. */
  mode_t mode = old ? old->st_mode & PERMISSION_BITS : mode_for_new_file();
  if (old && fchown(descriptor, old->st_uid, old->st_gid) != 0 &&
      fchown(descriptor, (uid_t)-1, old->st_gid) != 0)
    mode &=
        mode_for_new_file() | S_IRWXU; /* Another group must not inherit the old one's rights. */
  fchmod(descriptor, mode);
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
  if (fcntl(descriptor, F_SETFL, fcntl(descriptor, F_GETFL) & ~O_NONBLOCK) != 0)
    fail(file, errno);
}

OutputFile *output_file_open(Region *region, const char *path, const Strings *inputs) {
  OutputFile *file = NEW(region, OutputFile);
  *file = (OutputFile){.region = region, .path = path};
  region_defer(region, discard, file);
  struct stat old;
  if (path_is_standard(path)) {
    file->stream = stdout;
  } else if (stat(path, &old) != 0) {
    if (errno != ENOENT)
      fail(file, errno);
    open_temporary(file, NULL);
  } else if (!S_ISREG(old.st_mode)) {
    open_in_place(file, S_ISFIFO(old.st_mode));
  } else {
    for (size_t i = 0; i < inputs->count; i++)
      output_file_spare_input(region, path, inputs->items[i]);
    /* As with /dev/stdout under a redirection: replacing that file would lose the other output. */
    if (is_open_as(STDOUT_FILENO, &old))
      file->stream = stdout;
    else if (is_open_as(STDERR_FILENO, &old))
      file->stream = stderr;
    else
      open_temporary(file, &old);
  }
  return file;
}

void output_file_commit(OutputFile *file) {
  int error = close_stream(file);
  if (error)
    fail(file, error);
  if (file->temporary && rename(file->temporary, file->target) != 0)
    fail(file, errno);
  forget_temporary(file);
}

void output_file_abandon(OutputFile *file, const char *thing, const char *reason) {
  bool in_place = !file->temporary;
  discard(file);
  if (in_place)
    message_note(file->region, "what went to %s is no %s, since %s", file->path, thing, reason);
  else
    message_note(file->region, "no %s was written to %s, since %s%s", thing, file->path, reason,
                 file->replaces ? ". The older file of that name is unchanged" : "");
}
