/* Work on each of an inquiry's types, on as many threads as the request allows. */
#ifndef ANALYSIS_TYPE_JOBS_H
#define ANALYSIS_TYPE_JOBS_H

#include "analysis/prover.h"

typedef struct TypeJobs {
  size_t result_size;

  /* Runs on any thread, with the type selected. Neighbouring types get the same prover, in runs
   * that do not depend on the number of threads. `result` starts as zeros, may point into the
   * prover's region, and must be fit to deliver wherever the work can be stopped. */
  void (*work)(Prover *prover, void *result);

  /* Runs on the calling thread, in the order of the types. */
  void (*deliver)(Inquiry *inquiry, size_t type, const void *result);
} TypeJobs;

void for_each_type(Inquiry *inquiry, const TypeJobs *jobs);

#endif
