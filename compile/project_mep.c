/* MEP: the disjunction of all models, cut down to the kept variables (Zengler, Algorithm 2.6). */
#include "compile/enumerate.h"
#include "compile/project.h"
#include "formula/build.h"

typedef struct Collecting {
  const Existential *input;
  FormulaStore *store;
  size_t literal_count;
} Collecting;

static bool push_cube(void *data, Literals cube) {
  Collecting *collecting = data;
  FormulaStore *store = collecting->store;
  collecting->literal_count += cube.count;
  project_check_size(store->region, collecting->literal_count);
  Formula conjunction = existential_junction(collecting->input, store, NODE_AND, cube);
  formula_push(store, conjunction);
  return true;
}

void project_by_models(const Existential *input, Equivalent *result) {
  Region *scratch = region_child(result->region);
  Ints kept = existential_kept(scratch, input);
  size_t start = result->store->stack.count;
  enumerate_models(scratch, solver_of_cnf(scratch, &input->cnf), &kept, push_cube,
                   &(Collecting){.input = input, .store = result->store});
  equivalent_add_formula(result, formula_pop_junction(result->store, NODE_OR, start));
  region_free(scratch);
}
