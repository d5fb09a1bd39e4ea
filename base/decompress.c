/* A decompressor is a child process, started without a shell, whose input and output are one end
 * of a socket pair. Unlike a pipe, that can be written to without the risk of SIGPIPE. */
#include "base/decompress.h"

#include "base/output.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <strings.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

enum {
  FEED_SIZE = 1 << 16,
  FREE_MEBIBYTES = 256, /* what any archive may unpack to */
  LARGEST_RATIO = 200,  /* and so much more for each of its bytes */
  EXIT_NOT_FOUND = 127
};

typedef struct Archive {
  const char *magic;
  const char *ending;
  char program[8]; /* empty for a kind that is only recognised */
} Archive;

static const Archive archives[] = {{"\x1f\x8b", ".gz", "gzip"},      {"\xfd\x37zXZ", ".xz", "xz"},
                                   {"BZh", ".bz2", "bzip2"},         {"PK\x03\x04", ".zip", ""},
                                   {"\x28\xb5\x2f\xfd", ".zst", ""}, {"7z\xbc\xaf", ".7z", ""}};

struct Decompressor {
  Source *source;
  Archive archive;
  pid_t child; /* 0 if none runs */
  int ends[2]; /* ours and the child's, each below 0 if closed */
  Chars input; /* read from the source; the first `sent` bytes have gone to the child */
  size_t sent;
  bool input_ended;
  uint64_t packed_size;
  uint64_t unpacked_size;
};

static bool starts_archive(const Archive *archive, const char *head, size_t size) {
  size_t length = strlen(archive->magic);
  if (size < length || memcmp(head, archive->magic, length) != 0)
    return false;
  /* "BZh" could also start a text. In an archive, a digit and the mark of a block follow. */
  if (head[0] == 'B' && size >= MAGIC_SIZE)
    return memcmp(head + 4, "1A", 2) == 0 || memcmp(head + 4, "\x17r", 2) == 0;
  return true;
}

size_t length_without_archive_ending(const char *path) {
  const char *ending = strrchr(path, '.');
  for (size_t i = 0; ending && i < LENGTH(archives); i++)
    if (archives[i].program[0] && strcasecmp(ending, archives[i].ending) == 0)
      return (size_t)(ending - path);
  return strlen(path);
}

/* The child's exit code, or -1 if it has none. */
static int wait_for_child(Decompressor *decompressor) {
  int status = 0;
  pid_t ended;
  do {
    ended = waitpid(decompressor->child, &status, 0);
  } while (ended < 0 && errno == EINTR);
  decompressor->child = 0;
  return ended > 0 && WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

static void stop(void *resource) {
  Decompressor *decompressor = resource;
  if (decompressor->child) {
    kill(decompressor->child, SIGKILL);
    wait_for_child(decompressor);
  }
  for (size_t i = 0; i < LENGTH(decompressor->ends); i++)
    if (decompressor->ends[i] >= 0)
      close(decompressor->ends[i]);
}

static _Noreturn void fail_for_program(const Decompressor *decompressor) {
  region_fail(decompressor->source->region, AP_ERROR_IO,
              (Place){.file = decompressor->source->name},
              "the file is compressed, but the program '%s' was not found; install it, or unpack "
              "the file first",
              decompressor->archive.program);
}

/* Returns an error number, or 0. */
static int spawn(Decompressor *decompressor) {
  if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, decompressor->ends) != 0)
    return errno;
  posix_spawn_file_actions_t actions;
  int error = posix_spawn_file_actions_init(&actions);
  if (error)
    return error;
  error = posix_spawn_file_actions_adddup2(&actions, decompressor->ends[1], STDIN_FILENO);
  if (!error)
    error = posix_spawn_file_actions_adddup2(&actions, decompressor->ends[1], STDOUT_FILENO);
  if (!error)
    error = posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
  char options[] = "-dc";
  char *arguments[] = {decompressor->archive.program, options, NULL};
  pid_t child = 0;
  if (!error)
    error = posix_spawnp(&child, arguments[0], &actions, NULL, arguments, environ);
  decompressor->child = error ? 0 : child;
  posix_spawn_file_actions_destroy(&actions);
  close(decompressor->ends[1]);
  decompressor->ends[1] = -1;
  return error;
}

Decompressor *decompressor_start(Source *source, const char *head, size_t size) {
  const Archive *archive = NULL;
  for (size_t i = 0; i < LENGTH(archives); i++)
    if (starts_archive(&archives[i], head, size))
      archive = &archives[i];
  if (!archive)
    return NULL;
  Region *region = source->region;
  if (!archive->program[0])
    region_fail(region, AP_ERROR_INPUT, (Place){.file = source->name},
                "this is a binary file (a %s archive); unpack it, or save it as plain text",
                archive->ending);

  Decompressor *decompressor = NEW(region, Decompressor);
  *decompressor = (Decompressor){.source = source, .archive = *archive, .ends = {-1, -1}};
  RESERVE(region, &decompressor->input, FEED_SIZE);
  APPEND(region, &decompressor->input, head, size);
  region_defer(region, stop, decompressor);
  int error = spawn(decompressor);
  if (error == ENOENT)
    fail_for_program(decompressor);
  if (error)
    fail_with_errno(region, source->name, "cannot start the decompressor", error);
  return decompressor;
}

static void end_input(Decompressor *decompressor) {
  decompressor->input_ended = true;
  shutdown(decompressor->ends[0], SHUT_WR);
}

static void feed(Decompressor *decompressor) {
  Chars *input = &decompressor->input;
  if (decompressor->sent == input->count) {
    decompressor->sent = 0;
    input->count = source_read(decompressor->source, input->items, input->capacity);
  }
  if (input->count == 0) {
    end_input(decompressor);
    return;
  }
  ssize_t count = send(decompressor->ends[0], input->items + decompressor->sent,
                       input->count - decompressor->sent, MSG_NOSIGNAL | MSG_DONTWAIT);
  if (count >= 0) {
    decompressor->sent += (size_t)count;
    decompressor->packed_size += (size_t)count;
  } else if (errno != EINTR && errno != EAGAIN) {
    end_input(decompressor); /* The child is gone, and its exit code will tell why. */
  }
}

static void finish(Decompressor *decompressor) {
  const Source *source = decompressor->source;
  int code = wait_for_child(decompressor);
  region_poll(source->region); /* Ctrl-C ends the child too, which is not the archive's fault. */
  if (code == EXIT_NOT_FOUND)
    fail_for_program(decompressor);
  if (code < 0)
    region_fail(source->region, AP_ERROR_IO, (Place){.file = source->name},
                "'%s' was killed or left no exit code, so the text may be incomplete",
                decompressor->archive.program);
  if (code > 0)
    region_fail(source->region, AP_ERROR_INPUT, (Place){.file = source->name},
                "the archive is cut off or damaged: '%s' could not unpack it",
                decompressor->archive.program);
}

static void count_unpacked(Decompressor *decompressor, size_t size) {
  decompressor->unpacked_size += size;
  if (decompressor->unpacked_size >
      ((uint64_t)FREE_MEBIBYTES << 20) + LARGEST_RATIO * decompressor->packed_size)
    region_fail(decompressor->source->region, AP_ERROR_INPUT,
                (Place){.file = decompressor->source->name},
                "the archive unpacks to more than the limit of %d MiB plus %d times its size; if "
                "that is right, unpack it first",
                FREE_MEBIBYTES, LARGEST_RATIO);
}

size_t decompressor_read(Decompressor *decompressor, char *target, size_t size) {
  const Source *source = decompressor->source;
  while (decompressor->child) {
    int wanted = decompressor->input_ended ? POLLIN : POLLIN | POLLOUT;
    /* Its output goes first, since a child that cannot write stops reading. */
    if (source_wait(source, decompressor->ends[0], wanted) == POLLOUT) {
      feed(decompressor);
      continue;
    }
    ssize_t count = read(decompressor->ends[0], target, size);
    if (count > 0) {
      count_unpacked(decompressor, (size_t)count);
      return (size_t)count;
    }
    if (count == 0 || errno == ECONNRESET)
      finish(decompressor);
    else if (errno != EINTR)
      fail_with_errno(source->region, source->name, "cannot read", errno);
  }
  return 0;
}
