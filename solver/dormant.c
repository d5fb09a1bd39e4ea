/* A clause that wakes late may have false watches. The first is then the last to have become false,
 * so any backtrack or undo frees it first, and no conflict can go unseen. */
#include "solver/dormant.h"

#include "solver/compact.h"
#include "solver/flags.h"
#include "solver/lemmas.h"
#include "solver/model.h"
#include "solver/trail.h"
#include "solver/watches.h"

enum {
  TICKS_TO_WAKE = 8
};

Premise dormant_read(Solver *solver, uint32_t index) {
  const int *begin = dormant_begin(&solver->dormant, index);
  const int *end = dormant_end(&solver->dormant, index);
  RESERVE(solver->region, &solver->clause, (size_t)(end - begin));
  uint32_t size = 0;
  bool is_tautology = false;
  for (const int *literal = begin; literal != end; literal++) {
    Lit lit = lit_from_int(*literal);
    is_tautology |= solver->seen[var_of(lit)] == sign_flag(negation(lit));
    if (!solver->seen[var_of(lit)])
      solver->clause.items[size++] = lit;
    set_flag(solver, lit, sign_flag(lit));
  }
  clear_flags(solver);
  return (Premise){solver->clause.items, is_tautology ? 0 : size, original_id(index)};
}

/* The higher, the sooner a backtrack or an undo frees the literal. */
static size_t freedom_of(const Solver *solver, Lit lit) {
  if (!is_false(solver, lit))
    return SIZE_MAX;
  if (level_of(solver, lit) > 0)
    return solver->marks.count + level_of(solver, lit);
  return depth_of(solver, reason_of(solver, lit).id);
}

static void move_freest_first(const Solver *solver, Lit *lits, uint32_t size) {
  uint32_t best = 0;
  size_t most = freedom_of(solver, lits[0]);
  for (uint32_t i = 1; i < size && most != SIZE_MAX; i++) {
    size_t freedom = freedom_of(solver, lits[i]);
    if (freedom > most) {
      most = freedom;
      best = i;
    }
  }
  Lit lit = lits[best];
  lits[best] = lits[0];
  lits[0] = lit;
}

/* Returns the clause as seen from its first literal, or without one for a tautology. */
static Attachment wake(Solver *solver, uint32_t index) {
  solver->dormant.links[index] = AWAKE;
  Premise clause = dormant_read(solver, index);
  if (clause.size == 0)
    return (Attachment){0};
  Lit *lits = solver->clause.items;
  move_freest_first(solver, lits, clause.size);
  move_freest_first(solver, lits + 1, clause.size - 1);
  Attachment woken = {lits[0], attach(solver, lits, clause.size, clause.id)};
  if (solver->contradiction || !is_false(solver, lits[1]))
    return woken;
  if (is_false(solver, lits[0]) && level_of(solver, lits[0]) == 0) {
    backtrack(solver, 0);
    derive_contradiction(solver, clause);
    return woken;
  }
  if (is_false(solver, lits[0]))
    backtrack(solver, level_of(solver, lits[0]) - 1);
  if (is_open(solver, lits[0]) && is_false(solver, lits[1]))
    assign(solver, lits[0], woken.watch);
  return woken;
}

void dormant_wake(Solver *solver, ClauseId id) {
  solver->counters[COUNTER_WOKEN]++;
  model_drop_broken(solver);
  model_add(solver, wake(solver, id_index(id)));
}

void dormant_wake_all(Solver *solver) {
  Dormant *dormant = &solver->dormant;
  if (dormant->count == 0)
    return;
  backtrack(solver, 0);
  for (uint32_t index = 0; index < dormant->count; index++) {
    if (dormant->links[index] == AWAKE)
      continue;
    wake(solver, index);
    region_spend(solver->region, TICKS_TO_WAKE);
    if (solver->propagated < solver->trail_size)
      propagate_facts(solver);
  }
  region_release(solver->region, dormant->links);
  *dormant = (Dormant){0};
  compact(solver); /* which lists the supports anew */
}
