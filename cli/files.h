/* Runs a task for each of the session's files, and prints their reports in order. */
#ifndef CLI_FILES_H
#define CLI_FILES_H

#include "cli/task.h"

/* Adds to the session's totals. `data` becomes that of each task. */
void files_run(Session *session, TaskWork work, void *data);

#endif
