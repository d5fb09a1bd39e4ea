/* A link cannot replace a file, so a nameless file too gets a hidden name, just before the rename.
 * The file exists under `name` exactly while `is_named` is set. */
#define _GNU_SOURCE // NOLINT(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)
#include "cli/temporary.h"

#include "cli/paths.h"
#include "cli/signals.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
  SHORT_PATH_SIZE = 64
};

struct Temporary {
  Region *region;
  const char *target;
  const char *name;
  bool is_named;
  size_t names_tried;
  char open_file[SHORT_PATH_SIZE]; /* the path under /proc that leads to a nameless file */
};

static void set_named(Temporary *temporary) {
  temporary->is_named = true;
  signals_add_leftover(temporary->name);
}

static void set_nameless(Temporary *temporary) {
  signals_drop_leftover(temporary->name);
  temporary->is_named = false;
}

void temporary_remove(Temporary *temporary) {
  if (!temporary->is_named)
    return;
  unlink(temporary->name);
  set_nameless(temporary);
}

static void release(void *data) {
  temporary_remove(data);
}

Temporary *temporary_new(Region *region, const char *target) {
  Temporary *temporary = NEW(region, Temporary);
  *temporary = (Temporary){.region = region, .target = target};
  region_defer(region, release, temporary);
  return temporary;
}

/* A process on another machine can have the same number, so the name may be taken. */
static const char *next_name(Temporary *temporary) {
  char name[SHORT_PATH_SIZE];
  (void)snprintf(name, sizeof name, ".autoprove-%ld-%zu", (long)getpid(), temporary->names_tried++);
  temporary->name = path_beside(temporary->region, temporary->target, name);
  return temporary->name;
}

/* Returns -1 if the system or the file system has no such files, or could not name one later. */
static int open_nameless(Temporary *temporary) {
#ifdef O_TMPFILE
  const char *folder = path_beside(temporary->region, temporary->target, ".");
  int descriptor = open(folder, O_TMPFILE | O_WRONLY | O_CLOEXEC, S_IRUSR | S_IWUSR);
  if (descriptor < 0)
    return -1;
  (void)snprintf(temporary->open_file, SHORT_PATH_SIZE, "/proc/self/fd/%d", descriptor);
  if (access(temporary->open_file, F_OK) == 0)
    return descriptor;
  close(descriptor);
#else
  (void)temporary;
#endif
  return -1;
}

int temporary_open(Temporary *temporary) {
  int descriptor = open_nameless(temporary);
  if (descriptor >= 0)
    return descriptor;
  while ((descriptor = open(next_name(temporary), O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC,
                            S_IRUSR | S_IWUSR)) < 0)
    if (errno != EEXIST)
      return -1;
  set_named(temporary);
  return descriptor;
}

int temporary_give_name(Temporary *temporary) {
  if (temporary->is_named)
    return 0;
  while (linkat(AT_FDCWD, temporary->open_file, AT_FDCWD, next_name(temporary),
                AT_SYMLINK_FOLLOW) != 0)
    if (errno != EEXIST)
      return errno;
  set_named(temporary);
  return 0;
}

int temporary_replace_target(Temporary *temporary) {
  if (rename(temporary->name, temporary->target) != 0)
    return errno;
  set_nameless(temporary);
  return 0;
}
