/* Unit propagation on a list of clauses, and the order of the steps that shrink it. */
#include "analysis/shrink.h"

#include "analysis/clauses.h"
#include "cnf/occurrences.h"

enum {
  MOST_ROUNDS = 2
};

typedef struct Reduction {
  Region *region;
  Solver *solver;
  size_t *last_clause; /* by literal_index: 1 plus the index of the last clause that had it */
  Ints open;
} Reduction;

/* Collects the clause's open literals, each once. Returns false if the clause always holds. */
static bool collect_open(Reduction *reduction, const Cnf *cnf, size_t index) {
  Literals clause = cnf_clause(cnf, index);
  size_t *last_clause = reduction->last_clause;
  reduction->open.count = 0;
  for (size_t i = 0; i < clause.count; i++) {
    int literal = clause.items[i];
    if (solver_implies(reduction->solver, literal) ||
        last_clause[literal_index(-literal)] == index + 1)
      return false;
    if (solver_implies(reduction->solver, -literal) ||
        last_clause[literal_index(literal)] == index + 1)
      continue;
    last_clause[literal_index(literal)] = index + 1;
    PUSH(reduction->region, &reduction->open, literal);
  }
  return true;
}

static void add_reduced(Region *region, Reduction *reduction, const Cnf *cnf, Cnf *result) {
  for (int variable = 1; variable <= cnf->variable_count; variable++) {
    int literal = solver_implies(reduction->solver, variable) ? variable : -variable;
    if (solver_implies(reduction->solver, literal))
      cnf_add(region, result, &literal, 1);
  }
  reduction->last_clause =
      NEW_ARRAY(reduction->region, size_t, literal_index(-cnf->variable_count) + 1);
  for (size_t index = 0; index < cnf_count(cnf); index++) {
    region_poll_step(region, index);
    if (collect_open(reduction, cnf, index))
      cnf_add(region, result, reduction->open.items, reduction->open.count);
  }
}

Cnf shrink_by_units(Region *region, const Cnf *cnf) {
  Region *scratch = region_child(region);
  Reduction reduction = {.region = scratch, .solver = solver_new(scratch)};
  clauses_load(reduction.solver, cnf);
  Cnf result = {.variable_count = cnf->variable_count};
  if (solver_propagate(reduction.solver, NULL, 0))
    add_reduced(region, &reduction, cnf, &result);
  else
    cnf_add(region, &result, NULL, 0);
  region_free(scratch);
  return result;
}

static void replace(Region *region, Cnf *cnf, Cnf successor) {
  region_release(region, cnf->literals.items);
  region_release(region, cnf->ends.items);
  *cnf = successor;
}

Cnf shrink(Region *region, const Cnf *cnf, ap_simplification *figures) {
  Cnf result = shrink_by_units(region, cnf);
  for (int round = 0; round < MOST_ROUNDS && !shrink_refuted(&result); round++) {
    replace(region, &result, shrink_by_subsumption(region, &result, figures));
    size_t shortened_before = figures->vivified_literals;
    replace(region, &result, shrink_by_vivification(region, &result, figures));
    replace(region, &result, shrink_by_units(region, &result));
    /* A removal makes no other step possible, but a shorter clause may. */
    if (figures->vivified_literals == shortened_before)
      break;
  }
  return result;
}
