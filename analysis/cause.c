/* Choices make a formula true if they refute its negation. A solver decides that exactly, where
 * simplifying the formula would miss that `a & b | a & ~b` needs only `a`. */
#include "analysis/cause.h"

#include "analysis/prover.h"

struct CauseFinder {
  Region *region;
  Solver *solver;
  Cnf cnf;
  Encoder *encoder;
  Ints assumptions;
  Ints used;
};

CauseFinder *cause_finder_new(Region *region, FormulaStore *store, int variable_count) {
  CauseFinder *finder = NEW(region, CauseFinder);
  finder->region = region;
  finder->solver = solver_new(region);
  finder->cnf.variable_count = variable_count;
  finder->encoder = encoder_new(region, store, &finder->cnf, AP_CNF_AUTO);
  return finder;
}

/* Keeps those choices from `first` on that the last refutation used. */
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

void cause_minimise(CauseFinder *finder, Formula formula, const Ints *given, Ints *choices) {
  int is_false = encoder_implying_literal(finder->encoder, formula_not(formula));
  add_clauses(finder->solver, &finder->cnf, 0, cnf_count(&finder->cnf));
  cnf_truncate(&finder->cnf, 0);

  Ints *assumptions = &finder->assumptions;
  assumptions->count = 0;
  PUSH(finder->region, assumptions, is_false);
  APPEND(finder->region, assumptions, given->items, given->count);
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
