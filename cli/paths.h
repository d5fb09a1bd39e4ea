/* Taking paths apart, and putting them together. */
#ifndef CLI_PATHS_H
#define CLI_PATHS_H

#include "base/output.h"

/* Whether it is "-", which stands for standard input or output. */
bool path_is_standard(const char *path);

/* In any letter case. */
bool path_ends_with(const char *path, const char *ending);

bool path_is_archive(const char *path);
bool path_is_folder(const char *path);

/* The name without its folder, its ending and that of its compression. */
const char *path_stem(Region *region, const char *path);

const char *path_in(Region *region, const char *folder, const char *name);

/* `name` in the folder of `path`. */
const char *path_beside(Region *region, const char *path, const char *name);

/* Unless it exists. */
void path_make_folder(Region *region, const char *path);

#endif
