/* Checking decomposability, which is always possible, and determinism, which in general is not. */
#include "cnf/nnf_check.h"

#include <stdlib.h>

enum {
  VARIABLES_PER_PASS = 64
};

/* `masks` gets, for each node, which of the pass's variables it mentions. */
static size_t find_shared_in_pass(const Dnnf *dnnf, const Ints *variables, const size_t *ranks,
                                  size_t pass, uint64_t *masks, int *variable) {
  for (size_t index = 0; index < dnnf->nodes.count; index++) {
    DnnfNode node = dnnf->nodes.items[index];
    uint64_t mask = 0;
    if (node.kind == DNNF_LITERAL && ranks[abs(node.label)] / VARIABLES_PER_PASS == pass)
      mask = (uint64_t)1 << ranks[abs(node.label)] % VARIABLES_PER_PASS;
    for (uint32_t i = 0; i < node.count; i++) {
      uint64_t part = masks[dnnf_part(dnnf, node, i)];
      if (node.kind == DNNF_AND && (mask & part)) {
        size_t bit = (size_t)__builtin_ctzll(mask & part);
        *variable = variables->items[pass * VARIABLES_PER_PASS + bit];
        return index;
      }
      mask |= part;
    }
    masks[index] = mask;
  }
  return AP_NONE;
}

/* A set of variables for each node could outgrow the memory, so a pass takes a word's worth. */
size_t nnf_find_shared_variable(Region *region, const Dnnf *dnnf, int *variable) {
  Region *scratch = region_child(region);
  Ints variables = {0};
  for (size_t index = 0; index < dnnf->nodes.count; index++)
    if (dnnf->nodes.items[index].kind == DNNF_LITERAL)
      PUSH(scratch, &variables, abs(dnnf->nodes.items[index].label));
  ints_sort_unique(&variables);
  size_t *ranks = NEW_ARRAY(scratch, size_t, (size_t)dnnf->variable_count + 1);
  for (size_t rank = 0; rank < variables.count; rank++)
    ranks[variables.items[rank]] = rank;
  uint64_t *masks = NEW_ARRAY(scratch, uint64_t, dnnf->nodes.count);
  size_t found = AP_NONE;
  for (size_t pass = 0; found == AP_NONE && pass * VARIABLES_PER_PASS < variables.count; pass++) {
    region_poll(region);
    found = find_shared_in_pass(dnnf, &variables, ranks, pass, masks, variable);
  }
  region_free(scratch);
  return found;
}

typedef struct Walk {
  Region *region;
  const Dnnf *dnnf;
  size_t number;
  size_t *visits;    /* by node: the number of the last walk that met it */
  size_t *sightings; /* by variable: the last `sighting` of one of its literals */
  Words queue;
} Walk;

static size_t sighting(size_t walk_number, int literal) {
  return 2 * walk_number + (literal < 0);
}

static void queue_parts(Walk *walk, DnnfNode node) {
  for (uint32_t i = 0; i < node.count; i++) {
    uint32_t part = dnnf_part(walk->dnnf, node, i);
    if (walk->visits[part] != walk->number)
      PUSH(walk->region, &walk->queue, part);
    walk->visits[part] = walk->number;
  }
}

/* Goes through the conjuncts of a node, nearest first. Returns true at one that is false, or that
 * contradicts what walk `rival` noted. Without a rival, it notes the literals. */
static bool meets_clash(Walk *walk, uint32_t start, size_t rival) {
  region_poll(walk->region);
  walk->number++;
  walk->queue.count = 0;
  PUSH(walk->region, &walk->queue, start);
  for (size_t next = 0; next < walk->queue.count; next++) {
    DnnfNode node = walk->dnnf->nodes.items[walk->queue.items[next]];
    if (node.kind == DNNF_LITERAL) {
      size_t *seen = &walk->sightings[abs(node.label)];
      if (!rival)
        *seen = sighting(walk->number, node.label);
      else if (*seen == sighting(rival, -node.label))
        return true;
    } else if (node.kind == DNNF_AND || node.count == 1) {
      queue_parts(walk, node);
    } else if (node.count == 0) {
      return true;
    }
  }
  return false;
}

static bool parts_exclude_each_other(Walk *walk, DnnfNode node) {
  for (uint32_t i = 0; i + 1 < node.count; i++) {
    if (meets_clash(walk, dnnf_part(walk->dnnf, node, i), 0))
      continue;
    size_t rival = walk->number;
    for (uint32_t j = i + 1; j < node.count; j++)
      if (!meets_clash(walk, dnnf_part(walk->dnnf, node, j), rival))
        return false;
  }
  return true;
}

size_t nnf_find_doubtful_or(Region *region, const Dnnf *dnnf) {
  Region *scratch = region_child(region);
  Walk walk = {.region = scratch,
               .dnnf = dnnf,
               .visits = NEW_ARRAY(scratch, size_t, dnnf->nodes.count),
               .sightings = NEW_ARRAY(scratch, size_t, (size_t)dnnf->variable_count + 1)};
  size_t found = AP_NONE;
  for (size_t index = 0; found == AP_NONE && index < dnnf->nodes.count; index++) {
    DnnfNode node = dnnf->nodes.items[index];
    if (node.kind == DNNF_OR && !parts_exclude_each_other(&walk, node))
      found = index;
  }
  region_free(scratch);
  return found;
}
