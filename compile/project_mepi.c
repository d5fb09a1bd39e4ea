/* MEPI: shortest implicants first, and then dualisation (Brauer, King and Kriener, as told in
 * Zengler's section 2.6.1).
 *
 * Each kept literal gets a rail: a variable that says "the cube has this literal". With rails in
 * place of those literals, a model is a cube that satisfies the clauses whatever the other kept
 * variables are. A bound on the true rails, raised step by step, gives the shortest cubes first.
 * The negated cubes are the clauses of the projection's negation. The same step on those gives the
 * clauses of the projection. */
#include "cnf/encoder.h"
#include "compile/enumerate.h"
#include "compile/project.h"
#include "formula/build.h"

static int rail_of(const Existential *input, int literal) {
  return input->cnf.variable_count + 2 * abs(literal) - (literal > 0);
}

/* The kept variables themselves are a point in the cube, which no earlier cube may cover. */
static Cnf on_rails(Region *region, const Existential *input, const Cnf *cnf, const Ints *kept) {
  Cnf rails = {.variable_count = 3 * input->cnf.variable_count};
  Ints literals = {0};
  for (size_t i = 0; i < cnf_count(cnf); i++) {
    Literals clause = cnf_clause(cnf, i);
    literals.count = 0;
    for (size_t k = 0; k < clause.count; k++) {
      int literal = clause.items[k];
      PUSH(region, &literals, input->kept[abs(literal)] ? rail_of(input, literal) : literal);
    }
    cnf_add(region, &rails, literals.items, literals.count);
  }
  for (size_t i = 0; i < kept->count; i++) {
    int variable = kept->items[i];
    cnf_add(region, &rails, (int[]){-rail_of(input, variable), variable}, 2);
    cnf_add(region, &rails, (int[]){-rail_of(input, -variable), -variable}, 2);
  }
  return rails;
}

/* A solver for the uncovered cubes of at most this length. */
static Solver *bounded_solver(Region *region, const Existential *input, const Cnf *rails,
                              const Ints *kept, size_t length) {
  FormulaStore *store = formula_store_new(region, NULL);
  for (size_t i = 0; i < kept->count; i++) {
    int variable = kept->items[i];
    Formula is_in_cube = formula_or(store, formula_of_literal(rail_of(input, variable)),
                                    formula_of_literal(rail_of(input, -variable)));
    formula_push_term(store, is_in_cube, 1);
  }
  Cnf bound = {.variable_count = rails->variable_count};
  encoder_assert(encoder_new(region, store, &bound, AP_CNF_AUTO),
                 formula_pop_sum(store, 0, AP_AT_MOST, (int64_t)length));
  Solver *solver = solver_of_cnf(region, &bound);
  solver_add_list(solver, rails->literals.items, rails->ends.items, 0, cnf_count(rails));
  return solver;
}

static void read_negated_cube(Region *region, const Existential *input, const Solver *solver,
                              const Ints *kept, Ints *clause) {
  clause->count = 0;
  for (size_t i = 0; i < kept->count; i++) {
    int literal = solver_holds(solver, kept->items[i]) ? kept->items[i] : -kept->items[i];
    if (solver_holds(solver, rail_of(input, literal)))
      PUSH(region, clause, -literal);
  }
}

/* Clauses over the kept variables that hold exactly where `cnf` has no model. */
static Cnf negated_projection(Region *region, const Existential *input, const Cnf *cnf) {
  Region *scratch = region_child(region);
  Ints kept = existential_kept(scratch, input);
  Cnf rails = on_rails(scratch, input, cnf, &kept);
  Solver *uncovered = solver_of_cnf(scratch, &rails);
  Cnf negation = {.variable_count = input->cnf.variable_count};
  Ints clause = {0};
  for (size_t length = 0; solver_satisfiable(uncovered, NULL, 0); length++) {
    Region *round = region_child(scratch);
    region_poll(round);
    Solver *solver = bounded_solver(round, input, &rails, &kept, length);
    while (solver_satisfiable(solver, NULL, 0)) {
      region_poll(round);
      read_negated_cube(scratch, input, solver, &kept, &clause);
      solver_add(solver, clause.items, clause.count);
      solver_add(uncovered, clause.items, clause.count);
      cnf_add(scratch, &rails, clause.items, clause.count);
      cnf_add(region, &negation, clause.items, clause.count);
      project_check_size(region, negation.literals.count);
    }
    region_free(round);
  }
  region_free(scratch);
  return negation;
}

static void project_island(const Existential *island, Equivalent *result) {
  Region *scratch = region_child(result->region);
  Cnf negation = negated_projection(scratch, island, &island->cnf);
  Cnf projection = negated_projection(scratch, island, &negation);
  equivalent_add_kept(result, island, &projection, 0);
  region_free(scratch);
}

void project_by_implicants(const Existential *input, Equivalent *result) {
  project_islands(input, result, project_island);
}
