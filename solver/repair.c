/* Propagation assigns every consequence of a choice, though the kept model has most of them
 * already. The greedy attempt follows only the values that change, which settles most questions
 * about a product. Where it runs into a conflict, the search repairs with propagation and learning.
 */
#include "solver/repair.h"

#include "solver/dormant.h"
#include "solver/limits.h"
#include "solver/model.h"
#include "solver/trail.h"
#include "solver/watches.h"

/* The open literal whose change promises the least further work, or NO_LIT. */
static Lit choose_mender(const Solver *solver, Premise clause) {
  Lit best = NO_LIT;
  uint32_t least_work = UINT32_MAX;
  for (uint32_t i = 0; i < clause.size; i++) {
    Lit lit = clause.lits[i];
    if (!is_open(solver, lit))
      continue;
    uint32_t work =
        solver->watches[negation(lit)].count + solver->model.supported[negation(lit)].count;
    if (work < least_work) {
      least_work = work;
      best = lit;
    }
  }
  return best;
}

bool repair_step(Solver *solver) {
  Premise broken = model_broken_clause(solver);
  if (broken.size == 0)
    return false;
  if (is_dormant(solver, broken.id))
    dormant_wake(solver, broken.id);
  else
    decide(solver, choose_mender(solver, broken));
  return true;
}

/* Mends the binary clauses that a changed value breaks. Returns false if one cannot be mended. */
static bool mend_pairs(Solver *solver, Lit changed) {
  Watches list = solver->watches[negation(changed)];
  solver->counters[COUNTER_TICKS] += ticks_to_read(&list);
  const int8_t *values = solver->values;
  const uint8_t *holds = solver->model.holds;
  for (uint32_t i = 0; i < list.count; i++) {
    Watch entry = list.items[i];
    /* This is draft_holds, with its two arrays kept at hand. */
    if (values[entry.blocker] + holds[entry.blocker] > 0 || !watch_is_short(entry))
      continue;
    if (values[entry.blocker] < 0)
      return false;
    assign(solver, entry.blocker, NO_REASON);
  }
  return true;
}

static Repair mend_all(Solver *solver) {
  for (uint32_t mended = solver->propagated;;) {
    while (mended < solver->trail_size) {
      Lit lit = solver->trail[mended++];
      if (!solver->model.holds[lit] && !mend_pairs(solver, lit))
        return REPAIR_FAILED;
    }
    Premise broken = model_broken_clause(solver);
    if (broken.size == 0)
      return REPAIR_DONE;
    if (must_stop(solver))
      return REPAIR_STOPPED;
    Lit lit = choose_mender(solver, broken);
    if (lit == NO_LIT)
      return REPAIR_FAILED;
    assign(solver, lit, NO_REASON);
  }
}

static bool assign_assumptions(Solver *solver, size_t first) {
  for (size_t i = first; i < solver->assumptions.count; i++) {
    Lit lit = solver->assumptions.items[i];
    if (is_false(solver, lit))
      return false;
    if (is_open(solver, lit))
      assign(solver, lit, NO_REASON);
  }
  return true;
}

Repair repair_greedily(Solver *solver) {
  uint32_t level = current_level(solver);
  assert(level <= solver->assumptions.count && solver->propagated == solver->trail_size);
  open_level(solver);
  Repair repair = assign_assumptions(solver, level) ? mend_all(solver) : REPAIR_FAILED;
  if (repair == REPAIR_DONE)
    model_keep(solver);
  backtrack(solver, level);
  return repair;
}
