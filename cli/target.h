/* Where a command that writes products puts them: into one file, or a file each in a folder. */
#ifndef CLI_TARGET_H
#define CLI_TARGET_H

#include "base/names.h"
#include "cli/task.h"

typedef struct Target {
  const char *path;
  bool as_rules;
  bool is_folder; /* even for a single result */

  /* The command sets these two. The task's data is the target. */
  const char *one_type_in; /* such as "a DIMACS file"; NULL if a result holds all types */
  ap_status (*write)(Task *task, size_t type, FILE *file);

  Region *region;  /* of `written` */
  Names written;   /* the paths in the folder so far */
  Strings sources; /* the file that each of them came from */
} Target;

/* From -o and --to. `prefers_rules` decides where neither tells the format. */
Target target_of(Session *session, bool prefers_rules);

/* Writes the results of all files, and finishes the session. */
ExitCode target_run(Session *session, Target *target);

#endif
