/* Deletion by activity, with a time of grace for clauses of low glue that were used of late. */
#include "solver/reduce.h"

#include "solver/compact.h"
#include "solver/learn.h"
#include "solver/lemmas.h"
#include "solver/log.h"
#include "solver/watches.h"

#include <stdlib.h>

enum {
  CORE_GLUE = 2,
  GOOD_GLUE = 6,
  CORE_GRACE = 30,
  GOOD_GRACE = 2,
  REDUCTIONS_PER_ADDED_INTERVAL = 10
};
static const float activity_decay = 0.999F;
static const float largest_activity = 1e20F;

void reduce_note_use(Solver *solver, Premise clause) {
  if (!id_is_lemma(clause.id) || clause.size <= 2)
    return;
  Lemma *lemma = lemma_at(solver, id_index(clause.id));
  lemma->activity += solver->lemma_increment;
  if (lemma->glue > CORE_GLUE) {
    uint32_t glue = glue_of(solver, clause.lits, clause.size);
    lemma->glue = MIN(lemma->glue, glue);
  }
  if (lemma->glue <= GOOD_GLUE)
    lemma->grace = lemma->glue <= CORE_GLUE ? CORE_GRACE : GOOD_GRACE;
}

void reduce_decay(Solver *solver) {
  solver->lemma_increment /= activity_decay;
  if (solver->lemma_increment < largest_activity)
    return;
  for (size_t slot = 0; slot < solver->lemmas.count; slot++)
    solver->lemmas.items[slot].activity /= largest_activity;
  solver->lemma_increment /= largest_activity;
}

/* The intervals grow, so that a hard formula gets to keep more and more. */
bool reduction_is_due(const Solver *solver) {
  uint64_t interval = solver->parameters.reduce_interval;
  return solver->counters[COUNTER_CONFLICTS] - solver->last_reduction >=
         interval + interval * solver->reductions / REDUCTIONS_PER_ADDED_INTERVAL;
}

static bool is_reason(const Solver *solver, const Lemma *lemma) {
  const Clause *clause = clause_at(solver, watch_ref(lemma->watch));
  for (int i = 0; i < 2; i++) {
    Lit lit = clause->lits[i];
    if (is_true(solver, lit) && solver->assignments[var_of(lit)].reason.tag == lemma->watch.tag)
      return true;
  }
  return false;
}

typedef struct Candidate {
  float activity;
  uint32_t slot;
} Candidate;

static int compare_candidates(const void *left, const void *right) {
  const Candidate *a = left;
  const Candidate *b = right;
  if (a->activity != b->activity)
    return a->activity < b->activity ? -1 : 1;
  return COMPARE(a->slot, b->slot);
}

static void delete_less_active_half(Solver *solver) {
  Candidate *candidates = region_alloc(solver->region, solver->lemmas.count, sizeof *candidates);
  size_t count = 0;
  for (uint32_t slot = 0; slot < solver->lemmas.count; slot++) {
    Lemma *lemma = lemma_at(solver, slot);
    if (lemma->form != LEMMA_LONG)
      continue;
    if (lemma->grace > 0)
      lemma->grace--;
    else if (!is_reason(solver, lemma))
      candidates[count++] = (Candidate){lemma->activity, slot};
  }
  qsort(candidates, count, sizeof *candidates, compare_candidates);
  for (size_t i = 0; i < (count + 1) / 2; i++)
    lemma_delete(solver, candidates[i].slot);
  region_release(solver->region, candidates);
  sweep_detached(solver);
}

/* Erases the retired lemmas on which no living one rests. */
static void prune_log(Solver *solver) {
  solver->slots.count = 0;
  for (uint32_t slot = 0; slot < solver->lemmas.count; slot++) {
    uint8_t form = lemma_at(solver, slot)->form;
    if (form != LEMMA_FREE && form != LEMMA_RETIRED)
      PUSH(solver->region, &solver->slots, slot);
  }
  log_reach(solver);
  for (uint32_t slot = 0; slot < solver->lemmas.count; slot++) {
    Lemma *lemma = lemma_at(solver, slot);
    if (lemma->form == LEMMA_RETIRED && !lemma->reached)
      lemma_erase(solver, slot);
    lemma->reached = false;
  }
  solver->log.retired_limit = 2 * solver->log.retired;
}

void reduce(Solver *solver) {
  solver->last_reduction = solver->counters[COUNTER_CONFLICTS];
  solver->reductions++;
  delete_less_active_half(solver);
  if (solver->log.retired > solver->log.retired_limit)
    prune_log(solver);
  if (compaction_is_due(solver))
    compact(solver);
}
