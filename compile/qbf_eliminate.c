/* Zengler's Algorithm 2.10, but one term covers many assignments. One solver finds values that make
 * the formula true, and a second one, on the negation, shortens them to the next term. */
#include "compile/qbf_eliminate.h"

#include "compile/qbf_solver.h"
#include "solver/solver.h"

/* Drops each literal without which the negation still cannot be true. */
static void shorten(Ints *term, QbfSolver *negation) {
  for (size_t i = term->count; i-- > 0;) {
    int literal = ints_remove_at(term, i);
    if (qbf_is_true(negation, LITERALS_OF(term)))
      ints_put_back(term, i, literal);
  }
}

/* Term i is ruled out while the variable `first_switch` + i is true. */
static Cnf without_covered_terms(Region *region, Region *scratch, const Cnf *terms) {
  Solver *solver = solver_new(scratch);
  int first_switch = terms->variable_count + 1;
  Ints literals = {0};
  Ints switches = {0};
  for (size_t index = 0; index < cnf_count(terms); index++) {
    Literals term = cnf_clause(terms, index);
    literals.count = 0;
    for (size_t i = 0; i < term.count; i++)
      PUSH(scratch, &literals, -term.items[i]);
    PUSH(scratch, &literals, -(first_switch + (int)index));
    solver_add(solver, literals.items, literals.count);
    PUSH(scratch, &switches, first_switch + (int)index);
  }
  Cnf needed = {0};
  for (size_t index = 0; index < cnf_count(terms); index++) {
    region_poll(region);
    Literals term = cnf_clause(terms, index);
    literals.count = 0;
    for (size_t later = switches.count; --later > index;)
      PUSH(scratch, &literals, switches.items[later]);
    APPEND(scratch, &literals, term.items, term.count);
    if (solver_satisfiable(solver, literals.items, literals.count)) {
      cnf_add(region, &needed, term.items, term.count);
      solver_add(solver, &switches.items[index], 1);
    }
  }
  return needed;
}

Cnf qbf_eliminate(Region *region, const Qbf *qbf, const Qbf *negation) {
  Region *scratch = region_child(region);
  QbfSolver *finder = qbf_solver_new(scratch, qbf, negation);
  /* NOLINTNEXTLINE(readability-suspicious-call-argument): the two swap roles on purpose. */
  QbfSolver *doubter = qbf_solver_new(scratch, negation, qbf);
  Cnf found = {0};
  Ints term = {0};
  while (qbf_is_true(finder, (Literals){0})) {
    Literals values = qbf_winning_values(finder);
    term.count = 0;
    APPEND(scratch, &term, values.items, values.count);
    shorten(&term, doubter);
    qbf_exclude(finder, LITERALS_OF(&term));
    cnf_add(scratch, &found, term.items, term.count);
    context_progress(region_context(region), "terms", cnf_count(&found), 0);
  }
  Cnf terms = without_covered_terms(region, scratch, &found);
  region_free(scratch);
  return terms;
}
