/* One parts list that serves all the products of a session. */
#ifndef CLI_PARTS_FILE_H
#define CLI_PARTS_FILE_H

#include "cli/task.h"

typedef struct PartsFile PartsFile;

/* Loads the session's products, and the list. Without the list, no file is worked on. */
PartsFile *parts_file_load(Session *session, const char *path);

/* The list as read against the task's product. */
const ap_parts *parts_file_for(Task *task, const PartsFile *list);

/* Reports the faults of the list in the task's report, whose `parts` must be set. */
void parts_file_check(const PartsFile *list, Task *task);

/* After the last task: reports what only all files together can tell. */
void parts_file_finish(const PartsFile *list);

#endif
