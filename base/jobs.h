/* Numbered jobs from one queue, on several threads, with their results handed over in order. */
#ifndef BASE_JOBS_H
#define BASE_JOBS_H

#include "base/region.h"

typedef struct Jobs {
  size_t count;
  size_t threads; /* 0 for one on each core */
  size_t result_size;

  /* Does one job, on any thread, in a root region of its own whose context is a fork of the
   * caller's. `result` starts as zeros. Warnings from here reach nobody, unless `work` collects
   * them. */
  void (*work)(Region *region, size_t job, void *result, void *data);

  /* Takes one job's result, on the calling thread and in the order of the jobs. The job's region is
   * freed afterwards. A job that was stopped is delivered too, so `work` keeps its result valid at
   * every point where it can be stopped. */
  void (*deliver)(Region *region, size_t job, void *result, void *data);

  void *data;
} Jobs;

/* Raises the first failure in the order of the jobs, and delivers nothing after it. A stop at a
 * limit is raised once all jobs that had begun are delivered. */
void jobs_run(Region *region, const Jobs *jobs);

/* The number of threads that `threads` stands for. */
size_t jobs_thread_count(size_t threads);

#endif
