/* The table of lemmas. A lemma is at least as deep as all that it rests on, so an undo which erases
 * the lemmas of one depth leaves every other derivation whole. */
#include "solver/lemmas.h"

#include "solver/chain.h"
#include "solver/log.h"
#include "solver/watches.h"

static uint32_t depth_of_original(const Solver *solver, uint32_t index) {
  size_t low = 0;
  size_t high = solver->marks.count;
  while (low < high) {
    size_t middle = (low + high) / 2;
    if (solver->marks.items[middle].clause_count <= index)
      low = middle + 1;
    else
      high = middle;
  }
  return (uint32_t)low;
}

uint32_t depth_of(const Solver *solver, ClauseId id) {
  return id_is_lemma(id) ? lemma_at(solver, id_index(id))->depth
                         : depth_of_original(solver, id_index(id));
}

static uint32_t depth_of_chain(const Solver *solver) {
  uint32_t depth = 0;
  uint32_t newest_original = 0;
  for (size_t i = 0; i < solver->chain.count; i++) {
    ClauseId id = solver->chain.items[i].id;
    if (id_is_lemma(id))
      depth = MAX(depth, depth_of(solver, id));
    else
      newest_original = MAX(newest_original, id_index(id) + 1);
  }
  return newest_original ? MAX(depth, depth_of_original(solver, newest_original - 1)) : depth;
}

static uint32_t take_slot(Solver *solver) {
  uint32_t slot = solver->free_lemmas;
  if (slot != NO_LEMMA) {
    solver->free_lemmas = lemma_at(solver, slot)->next;
    return slot;
  }
  if (solver->lemmas.count >= MOST_CLAUSES)
    region_fail(solver->region, AP_ERROR_MEMORY, NOWHERE, "too many derived clauses");
  PUSH(solver->region, &solver->lemmas, (Lemma){0});
  return (uint32_t)solver->lemmas.count - 1;
}

static void link_to_mark(Solver *solver, uint32_t slot) {
  Lemma *lemma = lemma_at(solver, slot);
  uint32_t *newest = &solver->marks.items[lemma->depth - 1].lemmas;
  lemma->next = *newest;
  lemma_at(solver, *newest)->previous = slot;
  *newest = slot;
}

static void unlink_from_mark(Solver *solver, const Lemma *lemma) {
  if (lemma->previous == NO_LEMMA)
    solver->marks.items[lemma->depth - 1].lemmas = lemma->next;
  else
    lemma_at(solver, lemma->previous)->next = lemma->next;
  lemma_at(solver, lemma->next)->previous = lemma->previous;
}

uint32_t lemma_derive(Solver *solver, Premise start, const Lit *lits, uint32_t size) {
  uint32_t slot = take_slot(solver);
  Lemma *lemma = lemma_at(solver, slot);
  *lemma = (Lemma){.form = LEMMA_FACT};
  if (!is_tracking(solver))
    return slot;
  chain_collect(solver, start, lits, size);
  assert(solver->leaves.count == 0);
  lemma->depth = solver->marks.count ? depth_of_chain(solver) : 0;
  if (lemma->depth > 0)
    link_to_mark(solver, slot);
  if (is_logging(solver))
    log_derivation(solver, lemma, lits, size);
  return slot;
}

void lemma_attach(Solver *solver, uint32_t slot, const Lit *lits, uint32_t size) {
  Lemma *lemma = lemma_at(solver, slot);
  lemma->form = size == 2 ? LEMMA_BINARY : LEMMA_LONG;
  lemma->first = lits[0];
  lemma->watch = attach(solver, lits, size, lemma_id(slot));
}

Watch derive_fact(Solver *solver, Premise start, Lit lit) {
  uint32_t slot = is_tracking(solver) ? lemma_derive(solver, start, &lit, 1) : NO_LEMMA;
  return short_watch(NO_LIT, lemma_id(slot));
}

void derive_contradiction(Solver *solver, Premise conflict) {
  solver->contradiction = lemma_derive(solver, conflict, NULL, 0);
}

static void stop_watching(Solver *solver, const Lemma *lemma) {
  if (lemma->form == LEMMA_BINARY || lemma->form == LEMMA_LONG)
    detach(solver, (Attachment){lemma->first, lemma->watch});
}

void lemma_erase(Solver *solver, uint32_t slot) {
  Lemma *lemma = lemma_at(solver, slot);
  stop_watching(solver, lemma);
  if (lemma->depth > 0)
    unlink_from_mark(solver, lemma);
  if (lemma->form == LEMMA_RETIRED)
    solver->log.retired--;
  if (slot == solver->contradiction)
    solver->contradiction = NO_LEMMA;
  region_release(solver->region, lemma->derivation);
  *lemma = (Lemma){.form = LEMMA_FREE, .next = solver->free_lemmas};
  solver->free_lemmas = slot;
}

void lemma_delete(Solver *solver, uint32_t slot) {
  Lemma *lemma = lemma_at(solver, slot);
  solver->counters[COUNTER_DELETED]++;
  if (solver->log.streamed)
    log_deletion(solver, lemma);
  if (!solver->log.traced) {
    lemma_erase(solver, slot);
    return;
  }
  stop_watching(solver, lemma);
  lemma->form = LEMMA_RETIRED;
  solver->log.retired++;
}
