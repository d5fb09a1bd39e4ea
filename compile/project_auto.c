/* The automatic method. Clause distribution gives the plainest result and is fast until it blows
 * up. Substitution is good where few variables go, and compiling does not mind how many do.
 *
 * So distribution takes the variables that add no clauses, which breaks the rest into islands. On
 * each, distribution and then substitution get a bounded try, and the compiler takes what both give
 * up. Effort is counted and not timed, so the result does not depend on the machine. */
#include "compile/project.h"

enum {
  MOST_PAIRS = 1000000,
  MOST_GROWTH = 50000,
  BASE_TICKS = 300000000,
  TICKS_PER_LITERAL = 1000,
  MOST_OPERANDS = 3000000
};

static Existential distribute(Region *region, const Existential *input, size_t most_growth) {
  uint64_t ticks = BASE_TICKS + (uint64_t)TICKS_PER_LITERAL * input->cnf.literals.count;
  Existential rest = *input;
  rest.cnf = distribute_within(region, input, (DistributionBounds){MOST_PAIRS, most_growth, ticks});
  return rest;
}

static void project_island(const Existential *island, Equivalent *result) {
  Region *scratch = region_child(result->region);
  Existential rest = distribute(scratch, island, MOST_GROWTH);
  if (existential_keeps_all(island, LITERALS_OF(&rest.cnf.literals)))
    equivalent_add_kept(result, island, &rest.cnf, 0);
  else if (!substitute_within(island, result, MOST_OPERANDS))
    project_by_dnnf(island, result);
  region_free(scratch);
}

void project_automatically(const Existential *input, Equivalent *result) {
  Region *scratch = region_child(result->region);
  Existential rest = distribute(scratch, input, 0);
  project_islands(&rest, result, project_island);
  region_free(scratch);
}
