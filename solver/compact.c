/* Compaction slides the clauses down in place. It works at any level and below any mark, because
 * marks hold no places in the arena. */
#include "solver/compact.h"

#include "solver/model.h"

bool compaction_is_due(const Solver *solver) {
  /* It reads all watch lists too, so these count toward the size that garbage is measured by. */
  size_t size = solver->arena.count + solver->clause_count + solver->variable_capacity;
  return solver->garbage * 100 > size * solver->parameters.compact_percent;
}

static ClauseRef ref_after(const Solver *solver, ClauseRef ref) {
  return ref + HEADER_WORDS + clause_at(solver, ref)->size;
}

static void plan_places(Solver *solver) {
  ClauseRef place = NO_CLAUSE + 1;
  for (ClauseRef ref = place; ref < solver->arena.count; ref = ref_after(solver, ref)) {
    Clause *clause = clause_at(solver, ref);
    clause->link = clause->garbage ? NO_CLAUSE : place;
    if (!clause->garbage)
      place += ref_after(solver, ref) - ref;
  }
}

static void redirect(const Solver *solver, Watch *entry) {
  if (!watch_is_short(*entry) && watch_ref(*entry) != NO_CLAUSE)
    *entry = long_watch(entry->blocker, clause_at(solver, watch_ref(*entry))->link);
}

static void redirect_all(Solver *solver) {
  for (Lit lit = positive(1); var_of(lit) <= solver->variable_count; lit++)
    for (uint32_t i = 0; i < solver->watches[lit].count; i++)
      redirect(solver, &solver->watches[lit].items[i]);
  for (uint32_t i = solver->justified; i < solver->trail_size; i++)
    redirect(solver, &solver->assignments[var_of(solver->trail[i])].reason);
  for (size_t i = 0; i < solver->attached.count; i++)
    redirect(solver, &solver->attached.items[i].watch);
}

static void move_clauses(Solver *solver) {
  model_forget_supports(solver);
  ClauseRef end = NO_CLAUSE + 1;
  for (ClauseRef ref = end, next; ref < solver->arena.count; ref = next) {
    next = ref_after(solver, ref);
    if (clause_at(solver, ref)->garbage)
      continue;
    Clause *clause = clause_at(solver, end);
    memmove(clause, clause_at(solver, ref), (next - ref) * sizeof(uint32_t));
    Attachment moved = {clause->lits[0], long_watch(clause->lits[1], end)};
    if (id_is_lemma(clause->id))
      lemma_at(solver, id_index(clause->id))->watch = moved.watch;
    else
      model_add(solver, moved);
    end += next - ref;
  }
  solver->arena.count = end;
  solver->garbage = 0;
}

void compact(Solver *solver) {
  solver->counters[COUNTER_COMPACTIONS]++;
  plan_places(solver);
  redirect_all(solver);
  move_clauses(solver);
}
