/* Simplifying settles many formulas that the game cannot, but it also blurs the structure that
 * makes others easy. And an encoding's helpers make a formula hard to prove true, where its
 * negation is easy to prove false. So all forms are played in turn, for longer each time. */
#include "compile/qbf_solver.h"

#include "compile/qbf_game.h"
#include "compile/qbf_simplify.h"
#include "solver/solver.h"

enum {
  FIRST_EFFORT = 1 << 20
};

typedef struct Form {
  bool is_negated;
  bool is_simplified;
  Game *game; /* NULL until it is needed */
} Form;

struct QbfSolver {
  Region *region;
  Qbf qbf;
  Qbf negation;
  VECTOR(Form) forms;
  size_t leader; /* the form that gave the last answer */
  Cnf excluded;  /* terms over the outer variables that are to be avoided */
  Ints winning;
};

static bool outer_is_universal(const Qbf *qbf) {
  return qbf->outer.count > 0 && depth_is_universal(qbf->depths.items[qbf->outer.items[0]]);
}

static Qbf with_outer_quantifier(Region *region, Qbf qbf, bool is_universal) {
  qbf.depths.items = COPY_ARRAY(region, uint32_t, qbf.depths.items, qbf.depths.count);
  qbf.depths.capacity = qbf.depths.count;
  for (size_t variable = 0; variable < qbf.depths.count; variable++)
    qbf.depths.items[variable] += 2;
  for (size_t i = 0; i < qbf.outer.count; i++)
    qbf.depths.items[qbf.outer.items[i]] = depth_for(0, is_universal);
  return qbf;
}

QbfSolver *qbf_solver_new(Region *region, const Qbf *qbf, const Qbf *negation) {
  QbfSolver *solver = NEW(region, QbfSolver);
  *solver = (QbfSolver){.region = region, .qbf = *qbf};
  if (negation)
    solver->negation = with_outer_quantifier(region, *negation, !outer_is_universal(qbf));
  for (int round = 0; round < 2; round++) {
    PUSH(region, &solver->forms, (Form){.is_simplified = round > 0});
    if (negation)
      PUSH(region, &solver->forms, (Form){.is_negated = true, .is_simplified = round > 0});
  }
  return solver;
}

static Game *leading_game(QbfSolver *solver) {
  Form *form = &solver->forms.items[solver->leader];
  if (form->game)
    return form->game;
  Region *scratch = region_child(solver->region);
  Qbf qbf = form->is_negated ? solver->negation : solver->qbf;
  if (form->is_simplified)
    qbf = qbf_simplify(scratch, &qbf);
  form->game = game_new(solver->region, &qbf);
  region_free(scratch);
  for (size_t i = 0; i < cnf_count(&solver->excluded); i++)
    game_forbid(form->game, cnf_clause(&solver->excluded, i));
  return form->game;
}

bool qbf_is_true(QbfSolver *solver, Literals fixed) {
  int64_t effort = FIRST_EFFORT;
  ap_status verdict = game_play(leading_game(solver), fixed, effort);
  while (verdict == AP_UNKNOWN) {
    solver->leader = (solver->leader + 1) % solver->forms.count;
    effort += effort / 4;
    verdict = game_play(leading_game(solver), fixed, effort);
  }
  bool is_true = (verdict == AP_SAT) != solver->forms.items[solver->leader].is_negated;
  const Ints *outer = &solver->qbf.outer;
  solver->winning.count = 0;
  for (size_t i = 0; i < outer->count && is_true != outer_is_universal(&solver->qbf); i++)
    PUSH(solver->region, &solver->winning,
         game_winning_literal(leading_game(solver), outer->items[i]));
  return is_true;
}

Literals qbf_winning_values(const QbfSolver *solver) {
  return LITERALS_OF(&solver->winning);
}

static void exclude(QbfSolver *solver, Literals term) {
  cnf_add(solver->region, &solver->excluded, term.items, term.count);
  for (size_t i = 0; i < solver->forms.count; i++)
    if (solver->forms.items[i].game)
      game_forbid(solver->forms.items[i].game, term);
}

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

/* Zengler's Algorithm 2.10, but one term covers many assignments, and the solver finds the next. */
Cnf qbf_eliminate(Region *region, const Qbf *qbf, const Qbf *negation) {
  Region *scratch = region_child(region);
  const Qbf *sides[] = {qbf, negation};
  QbfSolver *finder = qbf_solver_new(scratch, sides[0], sides[1]);
  QbfSolver *doubter = qbf_solver_new(scratch, sides[1], sides[0]);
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
