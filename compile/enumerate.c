/* Models come from a depth-first search over the given variables. The solver says whether a branch
 * has a model, and that model leads straight to the next leaf, so no dead end is entered. */
#include "compile/enumerate.h"

#include <assert.h>

typedef struct Decision {
  size_t position; /* among the variables */
  bool is_flipped;
} Decision;

typedef struct Descent {
  Region *region;
  Solver *solver;
  const Ints *variables;
  int *model;
  Ints path; /* the literal of each decision; the rest of the model follows by propagation */
  VECTOR(Decision) decisions;
} Descent;

static int model_literal(const Solver *solver, int variable) {
  return solver_holds(solver, variable) ? variable : -variable;
}

static void propagate_path(const Descent *descent) {
  bool is_consistent = solver_propagate(descent->solver, descent->path.items, descent->path.count);
  assert(is_consistent);
  (void)is_consistent;
}

static void follow_model(Descent *descent, size_t first) {
  const Ints *variables = descent->variables;
  for (size_t i = first; i < variables->count; i++)
    descent->model[i] = model_literal(descent->solver, variables->items[i]);
  propagate_path(descent);
  for (size_t i = first; i < variables->count; i++) {
    if (solver_implies(descent->solver, descent->model[i]))
      continue;
    PUSH(descent->region, &descent->path, descent->model[i]);
    PUSH(descent->region, &descent->decisions, (Decision){.position = i});
    propagate_path(descent);
    region_poll(descent->region);
  }
}

/* Flips the latest decision whose other branch is new and has a model. */
static bool turn(Descent *descent) {
  Ints *path = &descent->path;
  for (; path->count > 0; path->count--, descent->decisions.count--) {
    if (LAST(&descent->decisions).is_flipped)
      continue;
    LAST(&descent->decisions).is_flipped = true;
    LAST(path) = -LAST(path);
    if (solver_satisfiable(descent->solver, path->items, path->count))
      return true;
  }
  return false;
}

void enumerate_models(Region *region, Solver *solver, const Ints *variables, TakeCube take,
                      void *data) {
  if (!solver_satisfiable(solver, NULL, 0))
    return;
  Region *scratch = region_child(region);
  Descent descent = {.region = scratch,
                     .solver = solver,
                     .variables = variables,
                     .model = NEW_ARRAY(scratch, int, variables->count)};
  follow_model(&descent, 0);
  while (take(data, (Literals){descent.model, variables->count}) && turn(&descent)) {
    region_poll(region);
    follow_model(&descent, LAST(&descent.decisions).position);
  }
  region_free(scratch);
}

/* Drops each literal without which the cube still refutes the solver's clauses. */
static void make_prime(Region *region, Solver *opposite, Ints *cube) {
  for (size_t i = cube->count; i-- > 0;) {
    region_poll(region);
    int literal = ints_remove_at(cube, i);
    if (solver_satisfiable(opposite, cube->items, cube->count))
      ints_put_back(cube, i, literal);
  }
}

void enumerate_implicants(Region *region, const Cnf *definitions, int root, const Ints *variables,
                          TakeCube take, void *data) {
  Region *scratch = region_child(region);
  Solver *uncovered = solver_of_cnf(scratch, definitions);
  Solver *opposite = solver_of_cnf(scratch, definitions);
  solver_add(uncovered, &root, 1);
  solver_add(opposite, &(int){-root}, 1);
  Ints cube = {0};
  while (solver_satisfiable(uncovered, NULL, 0)) {
    cube.count = 0;
    for (size_t i = 0; i < variables->count; i++)
      PUSH(scratch, &cube, model_literal(uncovered, variables->items[i]));
    make_prime(scratch, opposite, &cube);
    if (!take(data, LITERALS_OF(&cube)))
      break;
    for (size_t i = 0; i < cube.count; i++)
      cube.items[i] = -cube.items[i];
    solver_add(uncovered, cube.items, cube.count);
  }
  region_free(scratch);
}
