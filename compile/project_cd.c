/* CD: the clauses of a variable give way to all their resolvents on it (Zengler, Algorithm 2.7).
 *
 * Variables with few pairs of clauses go first, in sweeps under a threshold that rises only when a
 * sweep removes none. Subsumption keeps the set small in between. */
#include "cnf/occurrences.h"
#include "compile/clause_pool.h"
#include "compile/project.h"

/* The limit on literals, which holds in their place, comes long before any of these. */
static const DistributionBounds unbounded = {UINT64_MAX / 2, SIZE_MAX / 2, UINT64_MAX};

typedef struct Distribution {
  Region *region;
  ClausePool *pool;
  DistributionBounds bounds;
  int8_t *signs; /* by variable, in the clause that is being resolved */
  Ints resolvent;
  uint64_t *refused_pairs; /* by variable: its pairs when it last grew too much */
} Distribution;

static int8_t sign_of(int literal) {
  return literal < 0 ? -1 : 1;
}

static void set_signs(Distribution *distribution, Literals clause, bool is_set) {
  for (size_t i = 0; i < clause.count; i++)
    distribution->signs[abs(clause.items[i])] = (int8_t)(is_set * sign_of(clause.items[i]));
}

/* The signs are those of `first`. Returns false for a tautology. */
static bool resolve(Distribution *distribution, Literals first, Literals second, int pivot) {
  Ints *resolvent = &distribution->resolvent;
  resolvent->count = 0;
  for (size_t i = 0; i < second.count; i++) {
    int literal = second.items[i];
    int8_t sign = distribution->signs[abs(literal)];
    if (sign == 0)
      PUSH(distribution->region, resolvent, literal);
    else if (sign != sign_of(literal) && literal != -pivot)
      return false;
  }
  for (size_t i = 0; i < first.count; i++)
    if (first.items[i] != pivot)
      PUSH(distribution->region, resolvent, first.items[i]);
  return true;
}

/* Counts the resolvents, and adds them to the pool if asked to. */
static size_t resolve_all(Distribution *distribution, const Cnf *positive, const Cnf *negative,
                          int pivot, bool adds) {
  size_t count = 0;
  for (size_t i = 0; i < cnf_count(positive); i++) {
    Literals first = cnf_clause(positive, i);
    set_signs(distribution, first, true);
    for (size_t k = 0; k < cnf_count(negative); k++) {
      if (!resolve(distribution, first, cnf_clause(negative, k), pivot))
        continue;
      count++;
      if (adds)
        clause_pool_add(distribution->pool, LITERALS_OF(&distribution->resolvent));
    }
    set_signs(distribution, first, false);
    clause_pool_spend(distribution->pool, negative->literals.count);
    if (distribution->bounds.most_ticks == unbounded.most_ticks)
      project_check_size(distribution->region, clause_pool_size(distribution->pool));
  }
  return count;
}

static bool try_eliminating(Distribution *distribution, int variable, uint64_t pairs) {
  Region *scratch = region_child(distribution->region);
  ClausePool *pool = distribution->pool;
  Cnf positive = clause_pool_copy_with(scratch, pool, variable);
  Cnf negative = clause_pool_copy_with(scratch, pool, -variable);
  uint64_t allowed = cnf_count(&positive) + cnf_count(&negative) + distribution->bounds.most_growth;
  bool fits = pairs <= allowed ||
              resolve_all(distribution, &positive, &negative, variable, false) <= allowed;
  if (fits) {
    clause_pool_remove_with(pool, variable);
    clause_pool_remove_with(pool, -variable);
    resolve_all(distribution, &positive, &negative, variable, true);
  } else {
    distribution->refused_pairs[variable] = pairs;
  }
  region_free(scratch);
  return fits;
}

/* Takes the variables that it eliminates out of `open`, and returns whether there were any. */
static bool sweep(Distribution *distribution, Ints *open, uint64_t threshold) {
  ClausePool *pool = distribution->pool;
  size_t before = open->count;
  open->count = 0;
  for (size_t i = 0; i < before; i++) {
    int variable = open->items[i];
    uint64_t pairs =
        (uint64_t)clause_pool_count_with(pool, variable) * clause_pool_count_with(pool, -variable);
    bool is_due = clause_pool_spend(pool, 1) < distribution->bounds.most_ticks &&
                  pairs <= threshold && (!pairs || pairs != distribution->refused_pairs[variable]);
    if (!is_due || !try_eliminating(distribution, variable, pairs))
      open->items[open->count++] = variable;
  }
  return open->count < before;
}

Cnf distribute_within(Region *region, const Existential *input, DistributionBounds bounds) {
  const Cnf *cnf = &input->cnf;
  Region *scratch = region_child(region);
  size_t size = (size_t)cnf->variable_count + 1;
  Distribution distribution = {.region = scratch,
                               .pool = clause_pool_new(scratch, cnf->variable_count),
                               .bounds = bounds,
                               .signs = NEW_ARRAY(scratch, int8_t, size),
                               .refused_pairs = NEW_ARRAY(scratch, uint64_t, size)};
  for (size_t i = 0; i < cnf_count(cnf); i++)
    clause_pool_add(distribution.pool, cnf_clause(cnf, i));
  Ints open = {0};
  for (int variable = 1; variable <= cnf->variable_count; variable++)
    if (!input->kept[variable])
      PUSH(scratch, &open, variable);
  for (uint64_t threshold = 0; open.count > 0 && threshold <= bounds.most_pairs;) {
    context_progress(region_context(region), "variables left", open.count, 0);
    if (sweep(&distribution, &open, threshold))
      threshold /= 2;
    else
      threshold += threshold / 2 + 1;
  }
  context_count(region_context(region), COUNTER_TICKS, clause_pool_spend(distribution.pool, 0));
  Cnf rest = clause_pool_copy_all(region, distribution.pool);
  region_free(scratch);
  return rest;
}

void project_by_distribution(const Existential *input, Equivalent *result) {
  Region *scratch = region_child(result->region);
  Cnf projection = distribute_within(scratch, input, unbounded);
  equivalent_add_kept(result, input, &projection, 0);
  region_free(scratch);
}
