/* Each lemma owns its derivation, so erasing a lemma cuts the log. */
#include "solver/log.h"

#include "solver/proof_text.h"

void solver_trace(Solver *solver) {
  assert(solver->clause_count == 0 && !solver->log.streamed);
  solver->log.traced = true;
}

void solver_stream_proof(Solver *solver, FILE *file, ap_proof_format format, size_t clause_count) {
  assert(solver->clause_count == 0 && !is_tracking(solver));
  solver->log.streamed = true;
  solver->log.format = format;
  solver->log.stream = (Output){.region = solver->region, .file = file};
  solver->log.last_serial = clause_count;
}

void log_original(Solver *solver, const int *literals, size_t count) {
  ProofLog *log = &solver->log;
  if (log->streamed) {
    ProofLine line = {
        .number = (uint64_t)solver->clause_count + 1, .literals = literals, .size = count};
    proof_write_line(&log->stream, log->format, &line);
    return;
  }
  if (count > UINT32_MAX - log->literals.count)
    region_fail(solver->region, AP_ERROR_MEMORY, NOWHERE, "the proof log takes more than 16 GiB");
  APPEND(solver->region, &log->literals, literals, count);
  PUSH(solver->region, &log->ends, (uint32_t)log->literals.count);
}

void log_cut(Solver *solver) {
  ProofLog *log = &solver->log;
  log->ends.count = MIN(log->ends.count, solver->clause_count);
  log->literals.count = log->ends.count ? LAST(&log->ends) : 0;
}

/* The literals in the caller's numbers, with room for `spare` more after them. */
static const int *as_ints(Solver *solver, const Lit *lits, size_t size, size_t spare) {
  RESERVE(solver->region, &solver->exported, size + spare + 1);
  for (size_t i = 0; i < size; i++)
    solver->exported.items[i] = lit_to_int(lits[i]);
  return solver->exported.items;
}

static void stream_derivation(Solver *solver, const Lemma *lemma, const Lit *lits, uint32_t size) {
  ProofLog *log = &solver->log;
  const Link *links = solver->chain.items;
  size_t length = solver->chain.count;
  if (log->deleted.count)
    proof_write_deletions(&log->stream, lemma->serial - 1, log->deleted.items, log->deleted.count);
  log->deleted.count = 0;

  const int *literals = as_ints(solver, lits, size, length);
  int *pivots = solver->exported.items + size;
  RESERVE(solver->region, &log->premises, length);
  for (size_t i = 0; i < length; i++) {
    uint32_t index = id_index(links[i].id);
    log->premises.items[i] = id_is_lemma(links[i].id) ? lemma_at(solver, index)->serial : index + 1;
    pivots[i] = lit_to_int(links[i].pivot);
  }
  ProofLine line = {lemma->serial, literals, size, log->premises.items, pivots, length};
  proof_write_line(&log->stream, log->format, &line);
  if (size == 0)
    output_flush(&log->stream);
}

void log_derivation(Solver *solver, Lemma *lemma, const Lit *lits, uint32_t size) {
  lemma->serial = ++solver->log.last_serial;
  if (solver->log.streamed) {
    stream_derivation(solver, lemma, lits, size);
    return;
  }
  size_t link_bytes = solver->chain.count * sizeof(Link);
  Derivation *derivation =
      region_alloc(solver->region, 1, sizeof *derivation + link_bytes + size * sizeof *lits);
  derivation->size = size;
  derivation->length = (uint32_t)solver->chain.count;
  memcpy(derivation->links, solver->chain.items, link_bytes);
  if (size)
    memcpy(derivation->links + derivation->length, lits, size * sizeof *lits);
  lemma->derivation = derivation;
}

void log_deletion(Solver *solver, const Lemma *lemma) {
  ProofLog *log = &solver->log;
  assert(lemma->form == LEMMA_LONG);
  if (log->format == AP_PROOF_LRAT)
    PUSH(solver->region, &log->deleted, lemma->serial);
  if (log->format == AP_PROOF_DRAT) {
    const Clause *clause = clause_at(solver, watch_ref(lemma->watch));
    proof_write_deleted_clause(&log->stream, as_ints(solver, clause->lits, clause->size, 0),
                               clause->size);
  }
}

void log_reach(Solver *solver) {
  Words *slots = &solver->slots;
  for (size_t i = 0; i < slots->count; i++)
    lemma_at(solver, slots->items[i])->reached = true;
  for (size_t i = 0; i < slots->count; i++) {
    const Derivation *derivation = lemma_at(solver, slots->items[i])->derivation;
    for (uint32_t j = 0; j < derivation->length; j++) {
      ClauseId id = derivation->links[j].id;
      if (!id_is_lemma(id) || lemma_at(solver, id_index(id))->reached)
        continue;
      lemma_at(solver, id_index(id))->reached = true;
      PUSH(solver->region, slots, id_index(id));
    }
  }
}
