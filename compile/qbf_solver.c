/* Simplifying settles many formulas that the game cannot, but it also blurs the structure that
 * makes others easy. And an encoding's helpers make a formula hard to prove true, where its
 * negation is easy to prove false. So all forms are played in turn, for longer each time. */
#include "compile/qbf_solver.h"

#include "compile/qbf_game.h"
#include "compile/qbf_simplify.h"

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

void qbf_exclude(QbfSolver *solver, Literals term) {
  cnf_add(solver->region, &solver->excluded, term.items, term.count);
  for (size_t i = 0; i < solver->forms.count; i++)
    if (solver->forms.items[i].game)
      game_forbid(solver->forms.items[i].game, term);
}
