/* SUSI: substitute and simplify (Zengler, Algorithm 2.8), with formula/eliminate.h for each step.
 *
 * The formula is kept as a list of conjuncts, and a step touches only those with its variable
 * (Lemma 2.2). The variable with the smallest conjuncts goes first. */
#include "compile/project.h"
#include "formula/build.h"
#include "formula/eliminate.h"
#include "formula/evaluate.h"

typedef struct Conjunct {
  Formula formula; /* AP_TRUE once it is replaced */
  size_t size;
  Words buckets;
} Conjunct;

typedef struct Bucket {
  int variable;
  Sizes conjuncts;
  size_t size; /* of those that are not replaced */
} Bucket;

typedef struct Eliminator {
  Region *region;
  FormulaStore *store;
  VECTOR(Conjunct) conjuncts;
  VECTOR(Bucket) buckets;
  Memo bucket_of; /* by variable */
  Memo known;     /* the conjuncts so far */
  Memo walk;
  Ints variables;
  size_t operands_left; /* for the nodes that the steps build */
} Eliminator;

/* Appends the conjuncts that `seen` has not met. */
static void split(const FormulaStore *store, Memo *seen, Formula formula, Formulas *parts) {
  if (formula == AP_TRUE || memo_add(seen, formula, 0))
    return;
  const Node *node = formula_has_node(formula) ? formula_node(store, formula) : NULL;
  if (!node || !node_is_junction(node) || !junction_is_conjunction(node, formula)) {
    PUSH(seen->region, parts, formula);
    return;
  }
  for (size_t i = 0; i < node->count; i++)
    split(store, seen, junction_part(node, formula, i), parts);
}

static void add_conjunct(Eliminator *eliminator, Formula formula) {
  memo_clear(&eliminator->walk);
  eliminator->variables.count = 0;
  formula_variables(eliminator->store, &eliminator->walk, formula, &eliminator->variables);
  Conjunct conjunct = {.formula = formula, .size = eliminator->walk.count};
  for (size_t i = 0; i < eliminator->variables.count; i++) {
    const uint64_t *index =
        memo_find(&eliminator->bucket_of, (uint32_t)eliminator->variables.items[i]);
    if (!index)
      continue;
    Bucket *bucket = &eliminator->buckets.items[*index];
    PUSH(eliminator->region, &bucket->conjuncts, eliminator->conjuncts.count);
    bucket->size += conjunct.size;
    PUSH(eliminator->region, &conjunct.buckets, (uint32_t)*index);
  }
  PUSH(eliminator->region, &eliminator->conjuncts, conjunct);
}

static void add_formula(Eliminator *eliminator, Formula formula) {
  Formulas parts = {0};
  split(eliminator->store, &eliminator->known, formula, &parts);
  for (size_t i = 0; i < parts.count; i++)
    add_conjunct(eliminator, parts.items[i]);
  region_release(eliminator->region, parts.items);
}

static Formula take_conjuncts(Eliminator *eliminator, const Bucket *bucket) {
  size_t start = eliminator->store->stack.count;
  for (size_t i = 0; i < bucket->conjuncts.count; i++) {
    Conjunct *conjunct = &eliminator->conjuncts.items[bucket->conjuncts.items[i]];
    formula_push(eliminator->store, conjunct->formula);
    for (size_t k = 0; k < conjunct->buckets.count; k++)
      eliminator->buckets.items[conjunct->buckets.items[k]].size -= conjunct->size;
    region_release(eliminator->region, conjunct->buckets.items);
    *conjunct = (Conjunct){.formula = AP_TRUE};
  }
  return formula_pop_junction(eliminator->store, NODE_AND, start);
}

/* Returns false if the formulas would grow too large or too deep. */
static bool eliminate_variable(Eliminator *eliminator, Bucket *bucket) {
  Formula affected = take_conjuncts(eliminator, bucket);
  FormulaStore *store = eliminator->store;
  size_t counted = store->nodes.count;
  Formula freed =
      formula_eliminate(store, affected, &bucket->variable, 1, eliminator->operands_left);
  if (freed == AP_NO_FORMULA)
    return false;
  for (; counted < store->nodes.count; counted++)
    eliminator->operands_left -= store->nodes.items[counted]->count;
  add_formula(eliminator, freed);
  return true;
}

static Bucket *smallest_bucket(const Eliminator *eliminator) {
  Bucket *smallest = NULL;
  for (size_t i = 0; i < eliminator->buckets.count; i++) {
    Bucket *bucket = &eliminator->buckets.items[i];
    if (bucket->size > 0 && (!smallest || bucket->size < smallest->size))
      smallest = bucket;
  }
  return smallest;
}

bool substitute_within(const Existential *input, Equivalent *result, size_t most_operands) {
  Region *scratch = region_child(result->region);
  Memo empty = {.region = scratch};
  Eliminator eliminator = {.region = scratch,
                           .store = result->store,
                           .bucket_of = empty,
                           .known = empty,
                           .walk = empty,
                           .operands_left = most_operands};
  for (int variable = 1; variable <= input->cnf.variable_count; variable++) {
    if (input->kept[variable])
      continue;
    int outer = existential_outer(input, variable);
    memo_add(&eliminator.bucket_of, (uint32_t)outer, eliminator.buckets.count);
    PUSH(scratch, &eliminator.buckets, (Bucket){.variable = outer});
  }
  for (size_t i = 0; i < cnf_count(&input->cnf); i++)
    add_formula(&eliminator,
                existential_junction(input, result->store, NODE_OR, cnf_clause(&input->cnf, i)));
  bool fits = true;
  for (Bucket *bucket; fits && (bucket = smallest_bucket(&eliminator));)
    fits = eliminate_variable(&eliminator, bucket);
  for (size_t i = 0; fits && i < eliminator.conjuncts.count; i++)
    equivalent_add_formula(result, eliminator.conjuncts.items[i].formula);
  region_free(scratch);
  return fits;
}

void project_by_substitution(const Existential *input, Equivalent *result) {
  if (!substitute_within(input, result, PROJECT_MAX_LITERALS))
    region_fail(result->region, AP_ERROR_INPUT, NOWHERE,
                "substitution needs more than %d operands or %d levels here, which is the limit. "
                "Try auto or dnnf",
                PROJECT_MAX_LITERALS, FORMULA_MAX_DEPTH);
}
