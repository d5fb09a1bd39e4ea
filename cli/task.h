/* The work on one file: reading it, an analysis, and its report. */
#ifndef CLI_TASK_H
#define CLI_TASK_H

#include "cli/session.h"

typedef struct Task Task;

/* What a command does with each product. It may run on any thread, and may fail in the task's
 * region: that gives a message and exit code 2, and the other files go on. */
typedef void (*TaskWork)(Task *task);

struct Task {
  Region *region;
  ap_context *context;
  const Session *session;
  size_t file; /* its index among the session's */
  const ap_product *product;
  ap_request *request; /* with the shared options; the work may add its own */
  Report report;
  void *data; /* the command's, shared by all tasks */

  /* If set, sees each finding before the report does. It may fail like the work. */
  void (*inspect)(Task *task, const ap_finding *finding);

  bool mutes_warnings; /* The work sets this while they would only be repeats. */

  /* The rest is private to task.c and files.c. */
  const char *path;
  TaskWork work;
  size_t threads; /* for the library */
  bool sharded;   /* The library does --shard. */
  bool direct;    /* No other task runs, so output need not wait for its turn. */
  bool live;      /* A person watches the output, so each finding appears at once. */
  bool begun;     /* The report has begun. */
  size_t findings_taken;
  Output messages;
  bool *matched; /* for each pattern of --type */
  ap_status failure;
  ap_status verdict;
};

/* The callback to give to an analysis, with the task as its data. */
bool task_take_finding(const ap_finding *finding, void *data);

/* Takes what a library call returned, and passes a failure or a stop on by jumping. */
void task_require(Task *task, ap_status status);

/* Both of the above, for an analysis of the usual form. */
typedef ap_status (*Analysis)(ap_context *context, const ap_product *product,
                              const ap_request *request, ap_finding_callback callback, void *data);
void task_analyse(Task *task, Analysis analysis);

/* For files.c. Reads the file, does the work and ends the report, with what was known at a stop or
 * an error. Fails only if the report cannot be written. */
void task_run(Task *task);

#endif
