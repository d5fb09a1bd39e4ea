/* The automatic method. Clause distribution gives the plainest result and is fast until it blows
 * up, while compiling does not mind how many variables go. So distribution takes the variables that
 * add no clauses, which breaks the rest into islands. It then gets a bounded try at each island,
 * and an island that it cannot finish is compiled as it was. Effort is counted in ticks. */
#include "compile/project.h"

enum {
  MOST_PAIRS = 50000,
  MOST_GROWTH = 5000,
  BASE_TICKS = 100000000,
  TICKS_PER_LITERAL = 1000
};

static Cnf distribute(Region *region, const Existential *input, size_t most_growth) {
  uint64_t ticks = BASE_TICKS + (uint64_t)TICKS_PER_LITERAL * input->cnf.literals.count;
  return distribute_within(region, input, (DistributionBounds){MOST_PAIRS, most_growth, ticks});
}

static void project_island(const Existential *island, Equivalent *result) {
  Region *scratch = region_child(result->region);
  Cnf rest = distribute(scratch, island, MOST_GROWTH);
  if (existential_keeps_all(island, LITERALS_OF(&rest.literals)))
    equivalent_add_kept(result, island, &rest, 0);
  else
    project_by_dnnf(island, result);
  region_free(scratch);
}

void project_automatically(const Existential *input, Equivalent *result) {
  Region *scratch = region_child(result->region);
  Existential rest = {
      .cnf = distribute(scratch, input, 0), .kept = input->kept, .outer = input->outer};
  project_islands(&rest, result, project_island);
  region_free(scratch);
}
