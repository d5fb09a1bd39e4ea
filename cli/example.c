/* autoprove example: the demo files, so that an installed copy has something to try. */
#include "cli/paths.h"
#include "cli/session.h"

#include <sys/stat.h>

/* Made by the build from examples/: each file's name and then its text, both ended by a 0. An empty
 * name ends the list. */
extern const unsigned char example_files[];

static const char *after(const char *text) {
  return text + strlen(text) + 1;
}

static void refuse_to_overwrite(Region *region, const char *path) {
  struct stat status;
  if (lstat(path, &status) == 0)
    region_fail(region, AP_ERROR_IO, (Place){.file = path},
                "this exists already, so nothing was written. Choose a new folder");
}

static void write_file(Region *region, const char *path, const char *text) {
  OutputFile *file = output_file_open(region, path, &(Strings){0});
  Output output = {.region = region, .file = file->stream, .name = path};
  output_text(&output, text);
  output_flush(&output);
  output_file_commit(file);
}

static ExitCode run(Session *session) {
  Region *region = session->region;
  const char *folder = session->files[0];
  const char *first = (const char *)example_files;
  path_make_folder(region, folder);
  for (const char *name = first; *name; name = after(after(name)))
    refuse_to_overwrite(region, path_in(region, folder, name));
  for (const char *name = first; *name; name = after(after(name)))
    write_file(region, path_in(region, folder, name), after(name));

  output_text(&session->output, "Wrote");
  for (const char *name = first; *name; name = after(after(name)))
    output_format(&session->output, "%s %s", name == first ? "" : ",", name);
  output_text(&session->output, ".\nIn that folder, try:\n"
                                "  autoprove check car.rules --explain\n"
                                "  autoprove bom parts.csv car.rules\n");
  output_flush(&session->output);
  return EXIT_ANSWERED;
}

const Command example_command = {
    .name = "example",
    .operands = "DIR",
    .summary = "Write the demo files into a folder.",
    .description = "Writes a small car's rules and parts list, models in DIMACS and UVL, and "
                   "clients in C and Python. The folder is made if it is missing. If one of the "
                   "files exists already, nothing is written.",
    .example = "demo",
    .exit_codes = "0 written; 2 bad usage, or a file exists or cannot be written.",
    .writer = &text_writer,
    .run = run,
};
