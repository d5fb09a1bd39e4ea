/* Choosing the clauses for a sum. A bound that is one clause or an at-most-one is written as such.
 * Any other takes a totalizer, over the true or the false operands, whichever counts less far. */
#include "cnf/totalizer.h"

enum {
  MOST_PAIRWISE = 24
};

static void at_most_one(Encoder *encoder, const int *literals, size_t count);

/* A helper that is true if any of every `step`-th literal is, from `first` up to `end`. */
static int line_helper(Encoder *encoder, const int *literals, size_t first, size_t end,
                       size_t step) {
  int helper = encoding_new_helper(encoder);
  encoder->clause.count = 0;
  PUSH(encoder->region, &encoder->clause, -helper);
  for (size_t i = first; i < end; i += step) {
    cnf_add(encoder->region, encoder->cnf, (int[]){-literals[i], helper}, 2);
    PUSH(encoder->region, &encoder->clause, literals[i]);
  }
  if (cnf_mode_keeps_count(encoder->mode))
    cnf_add(encoder->region, encoder->cnf, encoder->clause.items, encoder->clause.count);
  return helper;
}

/* The product encoding: the literals lie in a grid, and at most one row and one column hold a true
 * one. That takes about 2n clauses and 2 sqrt(n) helpers. */
static void at_most_one_in_grid(Encoder *encoder, const int *literals, size_t count) {
  size_t width = 1;
  while (width * width < count)
    width++;
  Ints lines = {0};
  for (size_t first = 0; first < count; first += width)
    PUSH(encoder->region, &lines,
         line_helper(encoder, literals, first, MIN(first + width, count), 1));
  at_most_one(encoder, lines.items, lines.count);
  lines.count = 0;
  for (size_t first = 0; first < width; first++)
    PUSH(encoder->region, &lines, line_helper(encoder, literals, first, count, width));
  at_most_one(encoder, lines.items, lines.count);
  region_release(encoder->region, lines.items);
}

static void at_most_one(Encoder *encoder, const int *literals, size_t count) {
  if (count > MOST_PAIRWISE) {
    at_most_one_in_grid(encoder, literals, count);
    return;
  }
  if (count > 1)
    encoding_shorten_escape(encoder, count * (count - 1) / 2);
  for (size_t i = 0; i < count; i++)
    for (size_t j = i + 1; j < count; j++)
      encoding_add(encoder, (int[]){-literals[i], -literals[j]}, 2);
}

/* The operands that have `value` weigh at most `most`. */
typedef struct Bound {
  const Node *node;
  bool value;
  int64_t most;
} Bound;

typedef enum Shape {
  SHAPE_TRUE,        /* All operands together stay within the bound. */
  SHAPE_NOT_ALL,     /* All but any one do. */
  SHAPE_AT_MOST_ONE, /* No two do. */
  SHAPE_GENERAL
} Shape;

static Shape shape_of(Bound bound) {
  const Sum *sum = bound.node->sum;
  if (bound.most >= sum->total)
    return SHAPE_TRUE;
  int64_t lightest = sum->total;
  int64_t second = sum->total;
  for (size_t i = 0; i < bound.node->count; i++) {
    second = MIN(second, MAX(lightest, sum->weights[i]));
    lightest = MIN(lightest, sum->weights[i]);
  }
  if (sum->total - lightest <= bound.most)
    return SHAPE_NOT_ALL;
  return lightest + second > bound.most ? SHAPE_AT_MOST_ONE : SHAPE_GENERAL;
}

static void encode_simple_bound(Encoder *encoder, Bound bound, Shape shape) {
  if (shape == SHAPE_TRUE)
    return;
  encoding_shorten_escape(encoder, shape == SHAPE_NOT_ALL ? 1 : bound.node->count);
  Ints literals = {0};
  for (size_t i = 0; i < bound.node->count; i++) {
    int absent = encoding_literal(encoder, formula_negate_if(bound.node->operands[i], bound.value));
    if (shape == SHAPE_NOT_ALL)
      PUSH(encoder->region, &literals, absent);
    else if (bound.node->sum->weights[i] > bound.most)
      encoding_add(encoder, &absent, 1);
    else
      PUSH(encoder->region, &literals, -absent);
  }
  if (shape == SHAPE_NOT_ALL)
    encoding_add(encoder, literals.items, literals.count);
  else
    at_most_one(encoder, literals.items, literals.count);
  region_release(encoder->region, literals.items);
}

static bool try_simple_bounds(Encoder *encoder, Formula formula) {
  const Node *node = formula_node(encoder->store, formula);
  int64_t total = node->sum->total;
  int64_t low = node->sum->low;
  int64_t high = node->sum->high;
  if (formula_is_negated(formula)) {
    if (low == high)
      return false;
    bool was_at_most = low == 0;
    low = was_at_most ? node->sum->high + 1 : 0;
    high = was_at_most ? total : node->sum->low - 1;
  }
  Bound lower = {node, false, total - low};
  Bound upper = {node, true, high};
  Shape lower_shape = shape_of(lower);
  Shape upper_shape = shape_of(upper);
  if (lower_shape == SHAPE_GENERAL || upper_shape == SHAPE_GENERAL)
    return false;
  encode_simple_bound(encoder, lower, lower_shape);
  encode_simple_bound(encoder, upper, upper_shape);
  return true;
}

/* How far a totalizer must count to tell whether a sum is between `low` and `high`. */
static int64_t cap_for(int64_t low, int64_t high, int64_t total) {
  return high < total ? high + 1 : low;
}

/* Adds that the totalizer's count lies from `low` to `high`, or else that it lies outside. */
static void demand_range(Encoder *encoder, int64_t low, int64_t high, int64_t total, bool outside) {
  int limits[2];
  size_t count = 0;
  if (low > 0)
    limits[count++] = totalizer_at_least(&encoder->thresholds, low);
  if (high < total)
    limits[count++] = -totalizer_at_least(&encoder->thresholds, high + 1);
  if (outside) {
    for (size_t i = 0; i < count; i++)
      limits[i] = -limits[i];
    encoding_add(encoder, limits, count);
  } else {
    for (size_t i = 0; i < count; i++)
      encoding_add(encoder, &limits[i], 1);
  }
}

static bool try_totalizer(Encoder *encoder, Formula formula) {
  const Node *node = formula_node(encoder->store, formula);
  const Sum *sum = node->sum;
  int64_t total = sum->total;
  bool value =
      cap_for(sum->low, sum->high, total) <= cap_for(total - sum->high, total - sum->low, total);
  int64_t low = value ? sum->low : total - sum->high;
  int64_t high = value ? sum->high : total - sum->low;
  bool outside = formula_is_negated(formula);

  if (encoder->counted != formula_positive(formula)) {
    bool both = cnf_mode_keeps_count(encoder->mode);
    Tally tally = {.node = node,
                   .value = value,
                   .cap = cap_for(low, high, total),
                   .upward = both || (outside ? low > 0 : high < total),
                   .downward = both || (outside ? high < total : low > 0)};
    encoder->counted = AP_NO_FORMULA;
    if (!totalizer_build(encoder, &tally, &encoder->thresholds))
      return false;
    if (tally.upward && tally.downward)
      encoder->counted = formula_positive(formula);
  }
  demand_range(encoder, low, high, total, outside);
  return true;
}

bool encoding_try_sum(Encoder *encoder, Formula formula) {
  bool is_flat = formula_depth(encoder->store, formula) == 1;
  return try_simple_bounds(encoder, formula) ||
         (is_flat && encoding_try_distributing(encoder, formula)) ||
         try_totalizer(encoder, formula);
}
