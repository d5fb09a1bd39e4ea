/* Choices make a formula true if they refute its negation. A solver decides that exactly, where
 * simplifying the formula would miss that `a & b | a & ~b` needs only `a`. */
#include "analysis/bom_cause.h"

#include "analysis/clauses.h"
#include "formula/evaluate.h"

struct CauseFinder {
  Region *region;
  FormulaStore *store;
  Solver *solver;
  Cnf cnf;
  Encoder *encoder;
  Memo seen;
  Ints variables;
  Ints assumptions; /* that the formula is false, what is given, and the choices that are needed */
  Ints used;
};

CauseFinder *cause_finder_new(Region *region, FormulaStore *store, int variable_count) {
  CauseFinder *finder = NEW(region, CauseFinder);
  finder->region = region;
  finder->store = store;
  finder->seen.region = region;
  finder->solver = solver_new(region);
  finder->cnf.variable_count = variable_count;
  finder->encoder = encoder_new(region, store, &finder->cnf, AP_CNF_AUTO);
  return finder;
}

/* Drops the choice at `first`, and those after it that the last refutation did not use. */
static void keep_used(CauseFinder *finder, Ints *choices, size_t first) {
  const Ints *failed = solver_failed(finder->solver);
  finder->used.count = 0;
  APPEND(finder->region, &finder->used, failed->items, failed->count);
  ints_sort_unique(&finder->used);
  size_t kept = first;
  for (size_t i = first + 1; i < choices->count; i++)
    if (ints_contain(&finder->used, choices->items[i]))
      choices->items[kept++] = choices->items[i];
  choices->count = kept;
}

/* Drops choices until none can go, and keeps the order of the rest. */
static void minimise(CauseFinder *finder, Ints *choices) {
  Ints *assumptions = &finder->assumptions;
  for (size_t needed = 0; needed < choices->count;) {
    size_t settled = assumptions->count;
    APPEND(finder->region, assumptions, choices->items + needed + 1, choices->count - needed - 1);
    bool can_be_false = solver_satisfiable(finder->solver, assumptions->items, assumptions->count);
    assumptions->count = settled;
    if (can_be_false)
      PUSH(finder->region, assumptions, choices->items[needed++]);
    else
      keep_used(finder, choices, needed);
  }
}

Ints cause_find(CauseFinder *finder, Formula formula, const Solver *solver, const bool *is_given) {
  int is_false = encoder_implying_literal(finder->encoder, formula_not(formula));
  clauses_hand_over(finder->solver, &finder->cnf);
  finder->assumptions.count = 0;
  PUSH(finder->region, &finder->assumptions, is_false);

  memo_clear(&finder->seen);
  finder->variables.count = 0;
  formula_variables(finder->store, &finder->seen, formula, &finder->variables);
  Ints cause = {0};
  for (size_t i = 0; i < finder->variables.count; i++) {
    int variable = finder->variables.items[i];
    Ints *list = is_given[variable] ? &finder->assumptions : &cause;
    PUSH(finder->region, list, solver_holds(solver, variable) ? variable : -variable);
  }
  minimise(finder, &cause);
  return cause;
}
