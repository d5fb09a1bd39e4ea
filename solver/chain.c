/* One depth-first walk serves learned clauses, level-0 units and failed assumptions alike, so
 * conflict analysis and minimisation need not know about proofs. */
#include "solver/chain.h"

#include "solver/flags.h"

enum {
  REACHED = 1
};

/* Returns whether the literal's reason is to be read. */
static inline bool reach(Solver *solver, Lit falsified) {
  if (solver->seen[var_of(falsified)])
    return false;
  set_flag(solver, falsified, REACHED);
  assert(is_false(solver, falsified));
  if (!is_decision(solver, falsified))
    return true;
  PUSH(solver->region, &solver->leaves, negation(falsified));
  return false;
}

/* Appends the reasons behind a false literal, each after those that it rests on. */
static void append_reasons(Solver *solver, Lit falsified) {
  Visit visit = {falsified, 0};
  Premise reason = reason_of(solver, falsified);
  for (;;) {
    if (visit.next < reason.size) {
      Lit lit = reason.lits[visit.next++];
      if (!reach(solver, lit))
        continue;
      PUSH(solver->region, &solver->visits, visit);
      visit = (Visit){lit, 0};
    } else {
      PUSH(solver->region, &solver->chain, (Link){reason.id, negation(visit.lit)});
      if (solver->visits.count == 0)
        return;
      visit = POP(&solver->visits);
    }
    reason = reason_of(solver, visit.lit);
  }
}

static void reverse(Link *links, size_t count) {
  for (size_t i = 0; i < count / 2; i++) {
    Link link = links[i];
    links[i] = links[count - 1 - i];
    links[count - 1 - i] = link;
  }
}

void chain_collect(Solver *solver, Premise start, const Lit *stops, size_t stop_count) {
  assert(solver->touched.count == 0 && solver->visits.count == 0);
  solver->chain.count = 0;
  solver->leaves.count = 0;
  for (size_t i = 0; i < stop_count; i++)
    set_flag(solver, stops[i], REACHED);
  for (uint32_t i = 0; i < start.size; i++)
    if (reach(solver, start.lits[i]))
      append_reasons(solver, start.lits[i]);
  PUSH(solver->region, &solver->chain, (Link){start.id, NO_LIT});
  reverse(solver->chain.items, solver->chain.count);
  clear_flags(solver);
}
