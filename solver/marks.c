/* Mark and undo (Zengler, section 2.2.4). A mark holds sizes, and undo visits only what came since.
 * Lemmas and level-0 values that rest on older clauses alone stay. */
#include "solver/compact.h"
#include "solver/lemmas.h"
#include "solver/log.h"
#include "solver/model.h"
#include "solver/trail.h"
#include "solver/watches.h"

void solver_mark(Solver *solver) {
  assert(!solver->log.streamed);
  forget_answer(solver);
  backtrack(solver, 0);
  /* What follows from the older clauses is found now, and not again after each undo. */
  propagate_facts(solver);
  Mark mark = {.clause_count = solver->clause_count,
               .variable_count = solver->variable_count,
               .trail_size = solver->trail_size,
               .attached_count = (uint32_t)solver->attached.count};
  PUSH(solver->region, &solver->marks, mark);
}

/* The values that stay are propagated again later, as if they were new. */
static void undo_facts(Solver *solver, uint32_t trail_size) {
  uint32_t end = solver->trail_size;
  if (end == trail_size)
    return;
  cut_trail(solver, trail_size);
  for (uint32_t i = trail_size; i < end; i++) {
    Lit lit = solver->trail[i];
    Watch unit = solver->assignments[var_of(lit)].reason;
    assert(watch_is_short(unit) && unit.blocker == NO_LIT);
    if (depth_of(solver, watch_id(unit)) < solver->marks.count)
      assign(solver, lit, unit);
  }
  solver->justified = MIN(solver->justified, trail_size);
}

static void undo_clauses(Solver *solver, const Mark *mark) {
  while (mark->lemmas != NO_LEMMA)
    lemma_erase(solver, mark->lemmas);
  while (solver->attached.count > mark->attached_count)
    detach(solver, POP(&solver->attached));
  solver->clause_count = mark->clause_count;
  sweep_detached(solver);
  model_forget_pairs(solver);
  log_cut(solver);
}

static void undo_variables(Solver *solver, uint32_t variable_count) {
  for (; solver->variable_count > variable_count; solver->variable_count--)
    solver->scores.of[solver->variable_count] = 0;
}

void solver_undo(Solver *solver) {
  assert(solver->marks.count > 0);
  const Mark *mark = &LAST(&solver->marks);
  forget_answer(solver);
  backtrack(solver, 0);
  undo_facts(solver, mark->trail_size);
  undo_clauses(solver, mark);
  undo_variables(solver, mark->variable_count);
  solver->marks.count--;
  if (compaction_is_due(solver))
    compact(solver);
}
