/* A node's value is the share of all assignments that satisfy it: a half for a literal, the product
 * for an `and`, the sum for an `or`. A share does not depend on the variables that a node leaves
 * out, so the form need not be smooth.
 *
 * The root's value is linear in each literal's. So one pass down, which finds the slope of the root
 * by each node, tells how the count changes when any one variable is set (Darwiche, 2001). */
#include "compile/dnnf_count.h"

#include "cnf/occurrences.h"

#include <assert.h>
#include <stdlib.h>

/* The exact fraction numerator / 2^exponent. */
typedef struct Share {
  Natural numerator;
  size_t exponent;
} Share;

struct DnnfCounter {
  Region *region;
  const Dnnf *dnnf;
  size_t counted;
  Share *plain;       /* by node, with nothing assumed */
  Share *conditioned; /* by node, where `is_conditioned` */
  bool *is_conditioned;
  int8_t *signs; /* by variable: 1 or -1 if it is assumed */
  size_t open;   /* the counted variables that are not */
  Natural count;
  Natural scratch;
};

static void share_set(Region *region, Share *share, uint64_t numerator, size_t exponent) {
  natural_set(region, &share->numerator, numerator);
  share->exponent = exponent;
}

static void share_copy(Region *region, Share *share, const Share *value) {
  natural_copy(region, &share->numerator, &value->numerator);
  share->exponent = value->exponent;
}

static void share_multiply(Region *region, Share *product, const Share *factor) {
  if (factor->numerator.count != 1 || factor->numerator.items[0] != 1)
    natural_multiply(region, &product->numerator, &factor->numerator);
  product->exponent += factor->exponent;
}

static void share_add(Region *region, DnnfCounter *counter, Share *sum, const Share *addend) {
  if (addend->numerator.count == 0)
    return;
  if (addend->exponent >= sum->exponent) {
    natural_shift_left(region, &sum->numerator, addend->exponent - sum->exponent);
    sum->exponent = addend->exponent;
    natural_add(region, &sum->numerator, &addend->numerator);
    return;
  }
  natural_copy(counter->region, &counter->scratch, &addend->numerator);
  natural_shift_left(counter->region, &counter->scratch, sum->exponent - addend->exponent);
  natural_add(region, &sum->numerator, &counter->scratch);
}

/* That share of the assignments of so many variables. */
static void share_of(Region *region, Natural *count, const Share *share, size_t variables) {
  assert(share->exponent <= variables);
  natural_copy(region, count, &share->numerator);
  natural_shift_left(region, count, variables - share->exponent);
}

static const Share *value_of(const DnnfCounter *counter, uint32_t node) {
  return counter->is_conditioned[node] ? &counter->conditioned[node] : &counter->plain[node];
}

static void evaluate(DnnfCounter *counter, DnnfNode node, Share *value) {
  Region *region = counter->region;
  if (node.kind == DNNF_LITERAL) {
    int8_t sign = counter->signs[abs(node.label)];
    if (sign == 0)
      share_set(region, value, 1, 1); /* a half */
    else
      share_set(region, value, (sign > 0) == (node.label > 0), 0);
    return;
  }
  share_set(region, value, node.kind == DNNF_AND, 0);
  for (uint32_t i = 0; i < node.count; i++) {
    const Share *part = value_of(counter, dnnf_part(counter->dnnf, node, i));
    if (node.kind == DNNF_AND)
      share_multiply(region, value, part);
    else
      share_add(region, counter, value, part);
  }
}

DnnfCounter *dnnf_counter_new(Region *region, const Dnnf *dnnf, size_t counted) {
  size_t size = dnnf->nodes.count;
  DnnfCounter *counter = NEW(region, DnnfCounter);
  *counter = (DnnfCounter){.region = region,
                           .dnnf = dnnf,
                           .counted = counted,
                           .plain = NEW_ARRAY(region, Share, size),
                           .conditioned = NEW_ARRAY(region, Share, size),
                           .is_conditioned = NEW_ARRAY(region, bool, size),
                           .signs = NEW_ARRAY(region, int8_t, (size_t)dnnf->variable_count + 1)};
  for (size_t node = 0; node < size; node++) {
    region_poll_step(region, node);
    evaluate(counter, dnnf->nodes.items[node], &counter->plain[node]);
  }
  return counter;
}

/* Returns false if the literals clash. */
static bool assume(DnnfCounter *counter, Literals assumed) {
  memset(counter->signs, 0, (size_t)counter->dnnf->variable_count + 1);
  counter->open = counter->counted;
  for (size_t i = 0; i < assumed.count; i++) {
    int8_t *known = &counter->signs[abs(assumed.items[i])];
    int8_t sign = assumed.items[i] > 0 ? 1 : -1;
    if (*known == -sign)
      return false;
    counter->open -= *known == 0;
    *known = sign;
  }
  return true;
}

static bool feels_assumptions(const DnnfCounter *counter, DnnfNode node) {
  if (node.kind == DNNF_LITERAL)
    return counter->signs[abs(node.label)] != 0;
  for (uint32_t i = 0; i < node.count; i++)
    if (counter->is_conditioned[dnnf_part(counter->dnnf, node, i)])
      return true;
  return false;
}

const Natural *dnnf_count(DnnfCounter *counter, Literals assumed) {
  const Dnnf *dnnf = counter->dnnf;
  counter->count.count = 0;
  if (!assume(counter, assumed))
    return &counter->count;
  for (size_t node = 0; node < dnnf->nodes.count; node++) {
    region_poll_step(counter->region, node);
    counter->is_conditioned[node] = feels_assumptions(counter, dnnf->nodes.items[node]);
    if (counter->is_conditioned[node])
      evaluate(counter, dnnf->nodes.items[node], &counter->conditioned[node]);
  }
  share_of(counter->region, &counter->count, value_of(counter, dnnf->root), counter->open);
  return &counter->count;
}

typedef struct Descent {
  Region *region;
  DnnfCounter *counter;
  Share *slopes;        /* by node */
  Share *leaf_slopes;   /* by literal_index */
  VECTOR(Share) before; /* for each part of an `and`: its slope times the parts before */
  Share after;
} Descent;

/* A part's slope is that of the `and`, times all other parts. */
static void descend_into_and(Descent *descent, DnnfNode node, const Share *slope) {
  Region *region = descent->region;
  DnnfCounter *counter = descent->counter;
  EXTEND(region, &descent->before, node.count);
  Share *before = descent->before.items;
  for (uint32_t i = 0; i < node.count; i++) {
    share_copy(region, &before[i], i ? &before[i - 1] : slope);
    if (i)
      share_multiply(region, &before[i], value_of(counter, dnnf_part(counter->dnnf, node, i - 1)));
  }
  share_set(region, &descent->after, 1, 0);
  for (uint32_t i = node.count; i-- > 0;) {
    uint32_t part = dnnf_part(counter->dnnf, node, i);
    share_multiply(region, &before[i], &descent->after);
    share_add(region, counter, &descent->slopes[part], &before[i]);
    share_multiply(region, &descent->after, value_of(counter, part));
  }
}

static void descend(Descent *descent) {
  Region *region = descent->region;
  DnnfCounter *counter = descent->counter;
  const Dnnf *dnnf = counter->dnnf;
  share_set(region, &descent->slopes[dnnf->root], 1, 0);
  for (size_t index = dnnf->nodes.count; index-- > 0;) {
    region_poll_step(region, index);
    DnnfNode node = dnnf->nodes.items[index];
    const Share *slope = &descent->slopes[index];
    if (node.kind == DNNF_LITERAL)
      share_add(region, counter, &descent->leaf_slopes[literal_index(node.label)], slope);
    else if (node.kind == DNNF_OR)
      for (uint32_t i = 0; i < node.count; i++)
        share_add(region, counter, &descent->slopes[dnnf_part(dnnf, node, i)], slope);
    else if (slope->numerator.count > 0)
      descend_into_and(descent, node, slope);
    region_release(region, slope->numerator.items);
  }
}

/* The models that pass through neither literal of the variable have it true in half the cases. */
static void count_one(Region *region, const Descent *descent, int variable, Natural *count) {
  DnnfCounter *counter = descent->counter;
  if (counter->signs[variable] >= 0)
    natural_copy(region, count, &counter->count);
  if (counter->signs[variable] != 0)
    return;
  Natural *through = &counter->scratch;
  const Share *slopes = descent->leaf_slopes;
  share_of(counter->region, through, &slopes[literal_index(variable)], counter->open - 1);
  natural_add(region, count, through);
  share_of(counter->region, through, &slopes[literal_index(-variable)], counter->open - 1);
  natural_subtract(count, through);
  natural_halve(count);
}

Natural *dnnf_count_each(Region *region, DnnfCounter *counter, const Ints *variables) {
  Natural *counts = NEW_ARRAY(region, Natural, variables->count);
  if (counter->count.count == 0)
    return counts;
  const Dnnf *dnnf = counter->dnnf;
  Region *scratch = region_child(region);
  size_t literal_count = 2 * ((size_t)dnnf->variable_count + 1);
  Descent descent = {.region = scratch,
                     .counter = counter,
                     .slopes = NEW_ARRAY(scratch, Share, dnnf->nodes.count),
                     .leaf_slopes = NEW_ARRAY(scratch, Share, literal_count)};
  descend(&descent);
  for (size_t i = 0; i < variables->count; i++) {
    count_one(region, &descent, variables->items[i], &counts[i]);
    region_poll(region);
  }
  region_free(scratch);
  return counts;
}
