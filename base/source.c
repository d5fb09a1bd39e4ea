/* Reading bytes so that a silent pipe cannot hold a call past its limits. */
#include "base/source.h"

#include "base/output.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
  WAIT_MILLISECONDS = 50
};

static void close_file(void *resource) {
  const Source *source = resource;
  if (source->descriptor >= 0)
    close(source->descriptor);
}

Source *source_of_memory(Region *region, const char *name, const char *bytes, size_t size) {
  Source *source = NEW(region, Source);
  *source =
      (Source){.region = region, .name = name, .size = size, .memory = bytes, .descriptor = -1};
  return source;
}

/* Without O_NONBLOCK, opening a named pipe waits for its writer past any limit. */
static void open_file(Source *source) {
  region_defer(source->region, close_file, source);
  while ((source->descriptor = open(source->name, O_RDONLY | O_CLOEXEC | O_NONBLOCK)) < 0) {
    if (errno != EINTR)
      fail_with_errno(source->region, source->name, "cannot open", errno);
    region_poll(source->region);
  }
}

Source *source_open(Region *region, const char *path) {
  bool is_stdin = strcmp(path, "-") == 0;
  Source *source = source_of_memory(region, is_stdin ? "stdin" : path, NULL, 0);
  source->has_path = !is_stdin;
  if (is_stdin)
    source->descriptor = STDIN_FILENO;
  else
    open_file(source);

  struct stat status;
  if (fstat(source->descriptor, &status) != 0)
    fail_with_errno(region, source->name, "cannot read", errno);
  if (S_ISDIR(status.st_mode))
    region_fail(region, AP_ERROR_IO, (Place){.file = source->name},
                "this is a folder (directory); name the files in it");
  source->may_block = !S_ISREG(status.st_mode);
  source->size = source->may_block ? 0 : (size_t)status.st_size;
  return source;
}

int source_wait(const Source *source, int descriptor, int events) {
  for (;;) {
    region_poll(source->region);
    struct pollfd request = {.fd = descriptor, .events = (short)events};
    int ready = poll(&request, 1, WAIT_MILLISECONDS);
    if (ready > 0)
      return request.revents;
    if (ready < 0 && errno != EINTR)
      fail_with_errno(source->region, source->name, "cannot read", errno);
  }
}

static size_t read_memory(Source *source, char *target, size_t size) {
  size_t count = MIN(size, source->size);
  if (count == 0)
    return 0;
  memcpy(target, source->memory, count);
  source->memory += count;
  source->size -= count;
  return count;
}

size_t source_read(Source *source, char *target, size_t size) {
  region_poll(source->region);
  if (source->descriptor < 0)
    return read_memory(source, target, size);
  for (;;) {
    if (source->may_block)
      source_wait(source, source->descriptor, POLLIN);
    ssize_t count = read(source->descriptor, target, size);
    if (count >= 0)
      return (size_t)count;
    if (errno != EINTR && errno != EAGAIN)
      fail_with_errno(source->region, source->name, "cannot read", errno);
  }
}
