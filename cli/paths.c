/* Paths are plain text here: links are not followed, and nothing is made absolute. */
#include "cli/paths.h"

#include "base/decompress.h"

#include <errno.h>
#include <strings.h>
#include <sys/stat.h>

bool path_is_standard(const char *path) {
  return strcmp(path, "-") == 0;
}

bool path_ends_with(const char *path, const char *ending) {
  size_t length = strlen(path);
  return length >= strlen(ending) && strcasecmp(path + length - strlen(ending), ending) == 0;
}

bool path_is_archive(const char *path) {
  return length_without_archive_ending(path) < strlen(path);
}

bool path_is_folder(const char *path) {
  struct stat status;
  return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

static const char *last_name(const char *path) {
  const char *slash = strrchr(path, '/');
  return slash ? slash + 1 : path;
}

const char *path_stem(Region *region, const char *path) {
  const char *name = last_name(path);
  char *stem = region_string(region, name, length_without_archive_ending(name));
  char *ending = strrchr(stem, '.');
  if (ending && ending > stem)
    *ending = '\0';
  return stem;
}

const char *path_in(Region *region, const char *folder, const char *name) {
  Output path = {.region = region};
  output_format(&path, "%s%s%s", folder, path_ends_with(folder, "/") ? "" : "/", name);
  return output_string(&path);
}

const char *path_beside(Region *region, const char *path, const char *name) {
  Output joined = {.region = region};
  output_bytes(&joined, path, (size_t)(last_name(path) - path));
  output_text(&joined, name);
  return output_string(&joined);
}

void path_make_folder(Region *region, const char *path) {
  if (mkdir(path, S_IRWXU | S_IRWXG | S_IRWXO) == 0)
    return;
  int error = errno;
  if (!path_is_folder(path))
    fail_with_errno(region, path, "cannot make the folder", error);
}
