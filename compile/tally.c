/* A stack with a sum and a product for each open component. When compiling, these two are lists of
 * nodes that wait for their `or` and their `and`. */
#include "compile/tally.h"

#include "base/natural.h"
#include "cnf/occurrences.h"

typedef struct Level {
  Words sum;
  Words product;
} Level;

struct Tally {
  Region *region;
  bool *counted;
  VECTOR(Level) levels; /* those from `depth` on keep their memory for later */
  size_t depth;

  Region *dnnf_region;
  Dnnf *dnnf;
  const int *representatives;
  int *next_in_class; /* by variable: the kept ones that follow a representative */
  uint32_t *leaves;   /* by literal_index: its node plus 1, or 0 */
  uint32_t *choices;  /* by variable: the same for "either value", if its class has more members */
  Words scratch;
};

Tally *tally_new(Region *region, int variable_count, const bool *kept, const int *representatives,
                 Region *dnnf_region, Dnnf *dnnf) {
  size_t size = (size_t)variable_count + 1;
  Tally *tally = NEW(region, Tally);
  *tally = (Tally){.region = region,
                   .counted = NEW_ARRAY(region, bool, size),
                   .dnnf_region = dnnf_region,
                   .dnnf = dnnf,
                   .representatives = representatives,
                   .next_in_class = NEW_ARRAY(region, int, size),
                   .leaves = NEW_ARRAY(region, uint32_t, 2 * size),
                   .choices = NEW_ARRAY(region, uint32_t, size)};
  for (int variable = variable_count; representatives && variable > 0; variable--) {
    int representative = abs(representatives[variable]);
    if (kept && !kept[variable])
      continue;
    tally->counted[variable] = representative == variable;
    if (representative != variable) {
      tally->next_in_class[variable] = tally->next_in_class[representative];
      tally->next_in_class[representative] = variable;
    }
  }
  return tally;
}

const bool *tally_counted(const Tally *tally) {
  return tally->counted;
}

static Level *top_of(const Tally *tally) {
  return &tally->levels.items[tally->depth - 1];
}

static uint32_t junction_of(Tally *tally, DnnfKind kind, int label, const Words *parts) {
  if (parts->count == 1)
    return parts->items[0];
  return dnnf_add(tally->dnnf_region, tally->dnnf, kind, label, parts->items, parts->count);
}

/* A representative's literal, with all that is equivalent to it. */
static uint32_t leaf_of(Tally *tally, int literal) {
  uint32_t *leaf = &tally->leaves[literal_index(literal)];
  if (*leaf)
    return *leaf - 1;
  tally->scratch.count = 0;
  for (int member = abs(literal); member; member = tally->next_in_class[member]) {
    int implied = tally->representatives[member] == literal ? member : -member;
    uint32_t node = dnnf_add(tally->dnnf_region, tally->dnnf, DNNF_LITERAL, implied, NULL, 0);
    PUSH(tally->region, &tally->scratch, node);
  }
  *leaf = junction_of(tally, DNNF_AND, 0, &tally->scratch) + 1;
  return *leaf - 1;
}

static uint32_t choice_of(Tally *tally, int variable) {
  if (!tally->choices[variable]) {
    uint32_t values[2];
    values[0] = leaf_of(tally, variable);
    values[1] = leaf_of(tally, -variable);
    tally->choices[variable] =
        dnnf_add(tally->dnnf_region, tally->dnnf, DNNF_OR, variable, values, 2) + 1;
  }
  return tally->choices[variable] - 1;
}

void tally_open_component(Tally *tally) {
  EXTEND(tally->region, &tally->levels, ++tally->depth);
  top_of(tally)->sum.count = 0;
}

static void list_leaves(Tally *tally, const Ints *assigned, const Ints *free, Words *nodes) {
  nodes->count = 0;
  for (size_t i = 0; i < assigned->count; i++)
    if (tally->counted[abs(assigned->items[i])])
      PUSH(tally->region, nodes, leaf_of(tally, assigned->items[i]));
  for (size_t i = 0; i < free->count; i++)
    if (tally->counted[free->items[i]] && tally->next_in_class[free->items[i]])
      PUSH(tally->region, nodes, choice_of(tally, free->items[i]));
}

void tally_open_branch(Tally *tally, const Ints *assigned, const Ints *free) {
  Words *product = &top_of(tally)->product;
  if (tally->dnnf) {
    list_leaves(tally, assigned, free, product);
    return;
  }
  size_t doublings = 0;
  for (size_t i = 0; i < free->count; i++)
    doublings += tally->counted[free->items[i]];
  natural_set(tally->region, product, 1);
  natural_shift_left(tally->region, product, doublings);
}

void tally_add_part(Tally *tally, const Words *result) {
  if (tally->dnnf)
    PUSH(tally->region, &top_of(tally)->product, result->items[0]);
  else
    natural_multiply(tally->region, &top_of(tally)->product, result);
}

void tally_close_branch(Tally *tally) {
  Level *level = top_of(tally);
  if (tally->dnnf)
    PUSH(tally->region, &level->sum, junction_of(tally, DNNF_AND, 0, &level->product));
  else
    natural_add(tally->region, &level->sum, &level->product);
}

const Words *tally_close_component(Tally *tally, int branch_variable) {
  Words *sum = &top_of(tally)->sum;
  tally->depth--;
  if (tally->dnnf) {
    uint32_t node = junction_of(tally, DNNF_OR, branch_variable, sum);
    sum->count = 0;
    PUSH(tally->region, sum, node);
  }
  return sum;
}
