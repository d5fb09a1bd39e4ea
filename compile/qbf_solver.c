/* Simplifying settles many formulas that the game cannot, but it also blurs the structure that
 * makes others easy. So the game is played on both forms in turn, for longer each time. */
#include "compile/qbf_solver.h"

#include "compile/qbf_game.h"
#include "compile/qbf_simplify.h"
#include "solver/solver.h"

enum {
  FIRST_EFFORT = 1 << 20
};

struct QbfSolver {
  Region *region;
  Qbf qbf;
  Game *plain;
  Game *simplified; /* NULL until it is needed */
  bool simplified_leads;
  Cnf excluded; /* terms over the outer variables that are to be avoided */
  Ints winning;
};

QbfSolver *qbf_solver_new(Region *region, const Qbf *qbf) {
  QbfSolver *solver = NEW(region, QbfSolver);
  *solver = (QbfSolver){.region = region, .qbf = *qbf, .plain = game_new(region, qbf)};
  return solver;
}

static Game *leading_game(QbfSolver *solver) {
  if (!solver->simplified_leads)
    return solver->plain;
  if (!solver->simplified) {
    Region *scratch = region_child(solver->region);
    Qbf simplified = qbf_simplify(scratch, &solver->qbf);
    solver->simplified = game_new(solver->region, &simplified);
    region_free(scratch);
    for (size_t i = 0; i < cnf_count(&solver->excluded); i++)
      game_forbid(solver->simplified, cnf_clause(&solver->excluded, i));
  }
  return solver->simplified;
}

bool qbf_is_true(QbfSolver *solver, Literals fixed) {
  int64_t effort = FIRST_EFFORT;
  ap_status verdict = game_play(leading_game(solver), fixed, effort);
  while (verdict == AP_UNKNOWN) {
    solver->simplified_leads = !solver->simplified_leads;
    effort += effort / 4;
    verdict = game_play(leading_game(solver), fixed, effort);
  }
  const Ints *outer = &solver->qbf.outer;
  solver->winning.count = 0;
  for (size_t i = 0; i < outer->count; i++)
    if (depth_is_universal(solver->qbf.depths.items[outer->items[i]]) == (verdict == AP_UNSAT))
      PUSH(solver->region, &solver->winning,
           game_winning_literal(leading_game(solver), outer->items[i]));
  return verdict == AP_SAT;
}

Literals qbf_winning_values(const QbfSolver *solver) {
  return LITERALS_OF(&solver->winning);
}

static void exclude(QbfSolver *solver, Literals term) {
  cnf_add(solver->region, &solver->excluded, term.items, term.count);
  game_forbid(solver->plain, term);
  if (solver->simplified)
    game_forbid(solver->simplified, term);
}

/* Drops each literal without which the negation still cannot be true. */
static void shorten(Ints *term, QbfSolver *negation) {
  for (size_t i = term->count; i-- > 0;) {
    int literal = term->items[i];
    size_t later = --term->count - i;
    memmove(term->items + i, term->items + i + 1, later * sizeof literal);
    if (qbf_is_true(negation, LITERALS_OF(term))) {
      memmove(term->items + i + 1, term->items + i, later * sizeof literal);
      term->items[i] = literal;
      term->count++;
    }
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

/* Zengler's Algorithm 2.10, but one term covers many assignments, and the solver finds the next. */
Cnf qbf_eliminate(Region *region, const Qbf *qbf, const Qbf *negation) {
  Region *scratch = region_child(region);
  QbfSolver *finder = qbf_solver_new(scratch, qbf);
  QbfSolver *doubter = qbf_solver_new(scratch, negation);
  Ints term = {0};
  while (qbf_is_true(finder, (Literals){0})) {
    term.count = 0;
    APPEND(scratch, &term, finder->winning.items, finder->winning.count);
    shorten(&term, doubter);
    exclude(finder, LITERALS_OF(&term));
    context_progress(region_context(region), "terms", cnf_count(&finder->excluded), 0);
  }
  Cnf terms = without_covered_terms(region, scratch, &finder->excluded);
  region_free(scratch);
  return terms;
}
