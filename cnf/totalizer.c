/* A balanced tree over the operands, in which each node has a literal for each sum below it. */
#include "cnf/totalizer.h"

/* A totalizer may combine this many pairs of thresholds. Beyond, adders are far smaller. */
enum {
  BASIC_PAIRS = 100000,
  PAIRS_PER_OPERAND = 100
};

typedef struct Totalizer {
  Encoder *encoder;
  Region *scratch;
  const Tally *tally;
  const int *inputs;
  size_t pairs_left;
} Totalizer;

/* The index of the first threshold that is at least `value`. */
static size_t first_at_least(const Thresholds *thresholds, int64_t value) {
  size_t low = 0;
  size_t high = thresholds->count;
  while (low < high) {
    size_t middle = low + (high - low) / 2;
    if (thresholds->items[middle].value < value)
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

int totalizer_at_least(const Thresholds *thresholds, int64_t value) {
  size_t index = first_at_least(thresholds, value);
  assert(index < thresholds->count);
  return thresholds->items[index].literal;
}

/* A side's sum, and its literal, when exactly `reached` thresholds are reached. The literal is 0
 * for the sum 0, which is always reached, and past the last threshold, which never is. */
static Threshold level(const Thresholds *side, size_t reached) {
  return reached > 0 && reached <= side->count ? side->items[reached - 1] : (Threshold){0};
}

/* Adds the clause without those of its first two literals that are 0. */
static void add_present(Encoder *encoder, int first, int second, int third) {
  int clause[3];
  size_t count = 0;
  if (first)
    clause[count++] = first;
  if (second)
    clause[count++] = second;
  clause[count++] = third;
  cnf_add(encoder->region, encoder->cnf, clause, count);
}

static int compare_values(const void *left_item, const void *right_item) {
  const Threshold *left = left_item;
  const Threshold *right = right_item;
  return COMPARE(left->value, right->value);
}

/* A new helper for each sum above 0 that the two sides can make together, up to the cap. */
static Thresholds possible_sums(Totalizer *totalizer, const Thresholds *left,
                                const Thresholds *right) {
  Thresholds sums = {0};
  for (size_t i = 0; i <= left->count; i++) {
    for (size_t j = 0; j <= right->count; j++) {
      int64_t value = level(left, i).value + level(right, j).value;
      if (value > 0)
        PUSH(totalizer->scratch, &sums, (Threshold){MIN(value, totalizer->tally->cap), 0});
    }
  }
  if (sums.count > 1)
    qsort(sums.items, sums.count, sizeof *sums.items, compare_values);
  size_t kept = 0;
  for (size_t i = 0; i < sums.count; i++)
    if (kept == 0 || sums.items[kept - 1].value != sums.items[i].value)
      sums.items[kept++] =
          (Threshold){sums.items[i].value, encoding_new_helper(totalizer->encoder)};
  sums.count = kept;
  return sums;
}

static void connect(Totalizer *totalizer, const Thresholds *left, const Thresholds *right,
                    const Thresholds *sums) {
  Encoder *encoder = totalizer->encoder;
  const Tally *tally = totalizer->tally;
  assert(sums->count > 0);
  for (size_t i = 0; i <= left->count; i++) {
    for (size_t j = 0; j <= right->count; j++) {
      int64_t value = level(left, i).value + level(right, j).value;
      if (tally->upward && value > 0)
        add_present(encoder, -level(left, i).literal, -level(right, j).literal,
                    totalizer_at_least(sums, MIN(value, tally->cap)));
      if (value >= tally->cap)
        break;
      if (tally->downward && value < LAST(sums).value)
        add_present(encoder, level(left, i + 1).literal, level(right, j + 1).literal,
                    -totalizer_at_least(sums, value + 1));
    }
  }
  /* With all weights 1, the clauses above reach every lower threshold by themselves. */
  if (tally->node->sum->total != (int64_t)tally->node->count)
    for (size_t i = 1; i < sums->count; i++)
      add_present(encoder, 0, -sums->items[i].literal, sums->items[i - 1].literal);
}

static bool build(Totalizer *totalizer, size_t first, size_t count, Thresholds *sums) {
  const Tally *tally = totalizer->tally;
  if (count == 1) {
    int64_t value = MIN(tally->node->sum->weights[first], tally->cap);
    PUSH(totalizer->scratch, sums, (Threshold){value, totalizer->inputs[first]});
    return true;
  }
  Thresholds left = {0};
  Thresholds right = {0};
  if (!build(totalizer, first, count / 2, &left) ||
      !build(totalizer, first + count / 2, count - count / 2, &right))
    return false;
  uint64_t pairs = (uint64_t)(left.count + 1) * (right.count + 1);
  if (pairs > totalizer->pairs_left)
    return false;
  totalizer->pairs_left -= (size_t)pairs;
  if (pairs > PAIRS_PER_OPERAND)
    region_poll(totalizer->scratch);
  *sums = possible_sums(totalizer, &left, &right);
  connect(totalizer, &left, &right, sums);
  region_release(totalizer->scratch, left.items);
  region_release(totalizer->scratch, right.items);
  return true;
}

static const int *input_literals(Encoder *encoder, Region *scratch, const Tally *tally) {
  int *inputs = NEW_ARRAY(scratch, int, tally->node->count);
  for (size_t i = 0; i < tally->node->count; i++) {
    Formula counted = formula_negate_if(tally->node->operands[i], !tally->value);
    /* A formula and its negation share one helper, so these two agree. */
    if (tally->upward)
      inputs[i] = -encoding_literal(encoder, formula_not(counted));
    if (tally->downward)
      inputs[i] = encoding_literal(encoder, counted);
  }
  return inputs;
}

bool totalizer_build(Encoder *encoder, const Tally *tally, Thresholds *thresholds) {
  Region *scratch = region_child(encoder->region);
  size_t count = tally->node->count;
  Totalizer totalizer = {encoder, scratch, tally, input_literals(encoder, scratch, tally),
                         BASIC_PAIRS + PAIRS_PER_OPERAND * count};
  size_t clause_count = cnf_count(encoder->cnf);
  int variable_count = encoder->cnf->variable_count;
  Thresholds sums = {0};
  bool fits = build(&totalizer, 0, count, &sums);
  if (fits) {
    thresholds->count = 0;
    APPEND(encoder->region, thresholds, sums.items, sums.count);
  } else {
    cnf_truncate(encoder->cnf, clause_count);
    encoder->cnf->variable_count = variable_count;
  }
  region_free(scratch);
  return fits;
}
