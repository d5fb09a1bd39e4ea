/* An output file that appears whole or not at all.
 *
 * It is written beside its place, and renamed by output_file_commit. Until then an old file stays
 * as it is, and freeing the region removes the new one. Devices and pipes are written in place,
 * and a terminal gets the text at the end, with its control characters made visible. */
#ifndef CLI_OUTPUT_FILE_H
#define CLI_OUTPUT_FILE_H

#include "base/output.h"
#include "cli/temporary.h"

typedef struct OutputFile {
  Region *region;
  const char *path;     /* as the user gave it; "-" is standard output */
  FILE *stream;         /* where to write the result */
  Temporary *temporary; /* NULL if it is written in place */
  bool is_standard_output;

  /* The rest is private. */
  bool replaces;
  FILE *terminal; /* If the path leads to one, `stream` only gathers the text in `held`. */
  char *held;
  size_t held_size;
} OutputFile;

/* Fails if the file cannot be written, or would replace one of the inputs. At most two may be open
 * at a time. */
OutputFile *output_file_open(Region *region, const char *path, const Strings *inputs);

/* Fails if writing to `path` would replace `input`. For inputs that come to light later. */
void output_file_spare_input(Region *region, const char *path, const char *input);

void output_file_commit(OutputFile *file);

/* Drops what was written, and tells the user that there is no `thing`, such as "proof", and why. */
void output_file_abandon(OutputFile *file, const char *thing, const char *reason);

#endif
