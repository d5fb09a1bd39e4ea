/* An elimination order gives a tree in which each clause lies on one path from the root. We list
 * that tree depth first, so that only a variable's ancestors link what is above it to what is
 * below. Small subtrees go first: the ancestors that only they need are then forgotten early. */
#include "compile/bdd_order.h"

#include "compile/min_fill.h"

#include <stdlib.h>

typedef struct Subtree {
  uint32_t vertex;
  uint32_t size;
} Subtree;

typedef VECTOR(Subtree) Subtrees;

static int larger_first(const void *left, const void *right) {
  const Subtree *first = left;
  const Subtree *second = right;
  if (first->size != second->size)
    return first->size > second->size ? -1 : 1;
  return first->vertex > second->vertex ? -1 : 1;
}

/* By vertex. The roots are the children of 0. */
static Subtrees *find_children(Region *region, const Elimination *elimination) {
  uint32_t *parents = elimination_parents(region, elimination);
  uint32_t *sizes = NEW_ARRAY(region, uint32_t, elimination->vertex_count + 1);
  Subtrees *children = NEW_ARRAY(region, Subtrees, elimination->vertex_count + 1);
  for (size_t place = 0; place < elimination->order.count; place++) {
    uint32_t vertex = elimination->order.items[place];
    sizes[parents[vertex]] += ++sizes[vertex];
    PUSH(region, &children[parents[vertex]], (Subtree){vertex, sizes[vertex]});
  }
  return children;
}

Ints bdd_order(Region *region, const Cnf *cnf) {
  Region *scratch = region_child(region);
  Elimination elimination = eliminate_by_min_fill(scratch, cnf);
  Subtrees *children = find_children(scratch, &elimination);
  Ints order = {0};
  Subtrees pending = {0};
  PUSH(scratch, &pending, (Subtree){0});
  while (pending.count > 0) {
    uint32_t vertex = POP(&pending).vertex;
    if (vertex > 0 && vertex <= (uint32_t)cnf->variable_count)
      PUSH(region, &order, (int)vertex);
    Subtrees *below = &children[vertex];
    if (below->count > 1)
      qsort(below->items, below->count, sizeof *below->items, larger_first);
    APPEND(scratch, &pending, below->items, below->count);
  }
  region_free(scratch);
  return order;
}
