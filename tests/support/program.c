/* Scratch folders and child processes. Output is caught in files, so that no pipe can fill up. */
#include "tests/support/program.h"

#include <dirent.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
  CHUNK = 4096,
  CANNOT_START = 127,
  KILLED = 128
};

/* Counts the files of the folder, and removes them if asked to. */
static size_t visit_files(const Scratch *scratch, bool removes) {
  size_t count = 0;
  DIR *folder = opendir(scratch->folder);
  if (!folder)
    return 0;
  for (const struct dirent *entry; (entry = readdir(folder));) {
    if (strcmp(entry->d_name, ".") == 0 || strcmp(entry->d_name, "..") == 0)
      continue;
    count++;
    if (removes)
      unlinkat(dirfd(folder), entry->d_name, 0);
  }
  closedir(folder);
  return count;
}

static void remove_folder(void *data) {
  const Scratch *scratch = data;
  visit_files(scratch, true);
  rmdir(scratch->folder);
}

Scratch *scratch_new(Region *region) {
  const char *parent = getenv("TMPDIR");
  Output path = {.region = region};
  output_format(&path, "%s/autoprove-test-XXXXXX", parent ? parent : "/tmp");
  Scratch *scratch = NEW(region, Scratch);
  *scratch = (Scratch){region, output_string(&path)};
  ck_assert_ptr_nonnull(mkdtemp(path.buffer.items));
  region_defer(region, remove_folder, scratch);
  return scratch;
}

const char *scratch_path(const Scratch *scratch, const char *name) {
  Output path = {.region = scratch->region};
  output_format(&path, "%s/%s", scratch->folder, name);
  return output_string(&path);
}

void scratch_write(const Scratch *scratch, const char *name, const char *text) {
  FILE *file = fopen(scratch_path(scratch, name), "w");
  ck_assert(file && fputs(text, file) >= 0 && fclose(file) == 0);
}

const char *read_to_end(Region *region, int descriptor) {
  Output text = {.region = region};
  char chunk[CHUNK];
  for (ssize_t size; (size = read(descriptor, chunk, sizeof chunk)) > 0;)
    output_bytes(&text, chunk, (size_t)size);
  close(descriptor);
  return output_string(&text);
}

const char *scratch_read(const Scratch *scratch, const char *name) {
  int descriptor = open(scratch_path(scratch, name), O_RDONLY);
  return descriptor < 0 ? NULL : read_to_end(scratch->region, descriptor);
}

size_t scratch_file_count(const Scratch *scratch) {
  return visit_files(scratch, false);
}

void pipe_open(int ends[2]) {
  ck_assert_int_eq(pipe(ends), 0);
  fcntl(ends[0], F_SETFD, FD_CLOEXEC);
  fcntl(ends[1], F_SETFD, FD_CLOEXEC);
}

Process program_start(const Scratch *scratch, Streams streams, const char *const *words) {
  Region *region = scratch->region;
  VECTOR(char *) arguments = {0};
  PUSH(region, &arguments, region_string(region, AUTOPROVE_PROGRAM, strlen(AUTOPROVE_PROGRAM)));
  for (; *words; words++)
    PUSH(region, &arguments, region_string(region, *words, strlen(*words)));
  PUSH(region, &arguments, NULL);

  Process process = {.region = region, .out = tmpfile(), .err = tmpfile()};
  ck_assert(process.out && process.err);
  process.id = fork();
  if (process.id == 0) {
    dup2(streams.in ? streams.in : open("/dev/null", O_RDONLY), STDIN_FILENO);
    dup2(streams.out ? streams.out : fileno(process.out), STDOUT_FILENO);
    dup2(streams.err ? streams.err : fileno(process.err), STDERR_FILENO);
    if (chdir(scratch->folder) == 0)
      execv(AUTOPROVE_PROGRAM, arguments.items);
    _exit(CANNOT_START);
  }
  ck_assert_int_gt(process.id, 0);
  const int given[] = {streams.in, streams.out, streams.err};
  for (size_t i = 0; i < LENGTH(given); i++)
    if (given[i])
      close(given[i]);
  return process;
}

static const char *take_text(Region *region, FILE *file) {
  int descriptor = dup(fileno(file));
  fclose(file);
  lseek(descriptor, 0, SEEK_SET);
  return read_to_end(region, descriptor);
}

Outcome program_wait(Process process) {
  int status = 0;
  ck_assert_int_eq(waitpid(process.id, &status, 0), process.id);
  return (Outcome){.code = WIFEXITED(status) ? WEXITSTATUS(status) : KILLED + WTERMSIG(status),
                   .out = take_text(process.region, process.out),
                   .err = take_text(process.region, process.err)};
}

size_t count_in(const char *text, const char *part) {
  size_t count = 0;
  for (; (text = strstr(text, part)); text += strlen(part))
    count++;
  return count;
}

void expect_exit(Outcome outcome, int code, const char *file, int line) {
  EXPECT(outcome.code == code, "%s:%d: exit code %d, not %d\n%.700s\n%.700s", file, line,
         outcome.code, code, outcome.out, outcome.err);
}

void expect_in(const char *text, const char *part, bool wanted, const char *file, int line) {
  EXPECT(text && (strstr(text, part) != NULL) == wanted, "%s:%d: '%s' is %s:\n%.1400s", file, line,
         part, wanted ? "not in" : "in", text ? text : "(no text)");
}
