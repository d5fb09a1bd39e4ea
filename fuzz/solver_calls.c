/* Sequences of calls to a solver. The mirror checks every model, core and proof. */
#include "fuzz/targets.h"

#include "tests/solver/mirror.h"

enum {
  MOST_VARIABLES = 40,
  MOST_LITERALS = 6
};

static void add_clause(Input *input, Mirror *mirror, int variable_count) {
  /* Random lengths would give so many units and empty clauses that no search is left. */
  static const size_t lengths[] = {3, 3, 3, 3, 3, 3, 3, 3, 2, 2, 2, 2, 4, 4, 5, 1};
  int clause[MOST_LITERALS];
  size_t length = lengths[input_below(input, LENGTH(lengths))];
  for (size_t i = 0; i < length; i++)
    clause[i] = input_literal(input, variable_count);
  mirror_add(mirror, clause, length);
}

static void set_a_parameter(Input *input, Mirror *mirror) {
  static const struct {
    const char *name;
    uint64_t least;
    size_t values;
  } parameters[] = {
      {"restart-interval", 1, 4}, {"restart-policy", 0, 3},   {"reduce-interval", 1, 8},
      {"compact-percent", 0, 50}, {"repair-conflicts", 0, 4},
  };
  size_t i = input_below(input, LENGTH(parameters));
  mirror_set(mirror, parameters[i].name,
             parameters[i].least + input_below(input, parameters[i].values));
}

static void solve(Input *input, Mirror *mirror, int variable_count) {
  /* The mirror uses brute force while the clauses have few variables. */
  if (mirror->cnf.variable_count <= FEW_VARIABLES)
    variable_count = MIN(variable_count, FEW_VARIABLES);
  Ints assumptions = input_literals(input, variable_count, MOST_LITERALS);
  EXPECT(mirror_solve(mirror, assumptions.items, assumptions.count) != AP_UNKNOWN, "it gave up");
}

/* A call that a limit stops must leave a solver that works as before. */
static void solve_until_stopped(Input *input, Mirror *mirror) {
  ap_context_limit_conflicts(input->context, 1 + input_below(input, 3));
  ap_solver_set_context(mirror->solver, input->context);
  input_finished(input, mirror_solve(mirror, NULL, 0));
  ap_solver_set_context(mirror->solver, NULL);
}

static void undo(Mirror *mirror) {
  if (mirror->marked_clauses.count > 0)
    mirror_undo(mirror);
  else
    EXPECT(ap_solver_undo(mirror->solver) == AP_ERROR_USAGE, "undo needs a mark");
}

static void make_a_call(Input *input, Mirror *mirror, int variable_count) {
  switch (input_below(input, 24)) {
  case 0:
    mirror_mark(mirror);
    break;
  case 1:
    undo(mirror);
    break;
  case 2:
    solve(input, mirror, variable_count);
    break;
  case 3:
    solve_until_stopped(input, mirror);
    break;
  case 4:
    set_a_parameter(input, mirror);
    break;
  case 5: {
    Ints any_clause = input_literals(input, variable_count, 2 * (size_t)MOST_LITERALS);
    mirror_add(mirror, any_clause.items, any_clause.count);
    break;
  }
  default:
    add_clause(input, mirror, variable_count);
  }
}

void fuzz_solver_calls(Input *input) {
  int variable_count = 1 + (int)input_below(input, MOST_VARIABLES);
  /* Without a proof, only brute force can confirm a refutation. */
  bool is_traced = variable_count > FEW_VARIABLES || input_below(input, 2);
  Mirror *mirror = mirror_new(input->region, is_traced);
  while (input->size > 0)
    make_a_call(input, mirror, variable_count);
  solve(input, mirror, variable_count);
}
