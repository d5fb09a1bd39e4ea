/* A long clause as a balanced tree of helpers, each equivalent to the disjunction below it. */
#include "cnf/narrow.h"

#include <assert.h>

void cnf_add_narrow(Region *region, Cnf *cnf, Literals clause, size_t width) {
  assert(width >= 3);
  if (clause.count <= width) {
    cnf_add(region, cnf, clause.items, clause.count);
    return;
  }
  /* Groups leave the queue at its front, and their helpers join it at the back. */
  Ints queue = {0};
  APPEND(region, &queue, clause.items, clause.count);
  size_t front = 0;
  int *definition = NEW_ARRAY(region, int, width);
  while (queue.count - front > width) {
    size_t group = MIN(width - 1, queue.count - front - width + 1);
    int helper = cnf_new_variable(region, cnf);
    for (size_t i = 0; i < group; i++) {
      definition[i] = queue.items[front++];
      cnf_add(region, cnf, (int[]){-definition[i], helper}, 2);
    }
    definition[group] = -helper;
    cnf_add(region, cnf, definition, group + 1);
    PUSH(region, &queue, helper);
  }
  cnf_add(region, cnf, queue.items + front, queue.count - front);
  region_release(region, definition);
  region_release(region, queue.items);
}
