/* An output file that appears whole or not at all.
 *
 * It is written beside its place, and renamed by output_file_commit. Until then an old file stays
 * as it is, and freeing the region removes the new one. Devices and pipes are written in place. */
#ifndef CLI_OUTPUT_FILE_H
#define CLI_OUTPUT_FILE_H

#include "report/report.h"

typedef struct OutputFile {
  Region *region;
  const char *path; /* as the user gave it; "-" is standard output */
  FILE *stream;
  const char *target;    /* the path after symbolic links */
  const char *temporary; /* NULL if written in place, or if closed */
  bool replaces;
} OutputFile;

/* Fails if the file cannot be written, or would replace one of the inputs. Have at most one open at
 * a time, since a second Ctrl-C removes only the latest. */
OutputFile *output_file_open(Region *region, const char *path, const Strings *inputs);

/* Fails if writing to `path` would replace `input`. For inputs that come to light later. */
void output_file_spare_input(Region *region, const char *path, const char *input);

void output_file_commit(OutputFile *file);

/* Drops what was written, and tells the user that there is no `thing`, such as "proof", and why. */
void output_file_abandon(OutputFile *file, const char *thing, const char *reason);

#endif
