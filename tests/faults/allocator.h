/* The tests are linked so that malloc, calloc, realloc and free pass through here. While a watch
 * runs, blocks are counted and one allocation meets a fault. */
#ifndef TESTS_FAULTS_ALLOCATOR_H
#define TESTS_FAULTS_ALLOCATOR_H

#include <autoprove/context.h>

typedef enum Fault {
  FAULT_NONE,
  FAULT_ONE_ALLOCATION,
  FAULT_ALL_LATER_ALLOCATIONS,
  FAULT_CANCEL,
  FAULT_MEMORY_LIMIT
} Fault;

typedef struct Tally {
  long allocations;
  long live_blocks;
} Tally;

/* The fault comes at the allocation numbered `point`, from 0. Limits are put on the context. */
void allocator_watch(Fault fault, long point, ap_context *context);
Tally allocator_end_watch(void);

#endif
