/* The failed assumptions and the core of an unsatisfiable call. The trail stays as the call left
 * it, so they are worked out only when somebody asks. */
#include "solver/refutation.h"

#include "solver/chain.h"
#include "solver/log.h"

/* Collects the chain that starts with the refuted assumption, whose link has no ID of a clause. */
static void collect_last_chain(Solver *solver) {
  const Lit *refuted = &solver->assumptions.items[refuted_place(solver)];
  chain_collect(solver, (Premise){refuted, 1, PERMANENT_ID}, NULL, 0);
}

const Ints *solver_failed(Solver *solver) {
  assert(solver->verdict == AP_UNSAT);
  solver->failed.count = 0;
  if (solver->contradiction)
    return &solver->failed;
  collect_last_chain(solver);
  for (size_t i = 0; i < solver->leaves.count; i++)
    PUSH(solver->region, &solver->failed, lit_to_int(solver->leaves.items[i]));
  PUSH(solver->region, &solver->failed,
       lit_to_int(solver->assumptions.items[refuted_place(solver)]));
  return &solver->failed;
}

static void note_originals(Solver *solver, const Link *links, size_t count) {
  for (size_t i = 0; i < count; i++)
    if (!id_is_lemma(links[i].id))
      PUSH(solver->region, &solver->core, id_index(links[i].id));
}

void refutation_collect(Solver *solver) {
  assert(solver->verdict == AP_UNSAT && solver->log.traced);
  solver->core.count = 0;
  solver->slots.count = 0;
  if (solver->contradiction) {
    PUSH(solver->region, &solver->slots, solver->contradiction);
  } else {
    collect_last_chain(solver);
    note_originals(solver, solver->chain.items, solver->chain.count);
    for (size_t i = 1; i < solver->chain.count; i++)
      if (id_is_lemma(solver->chain.items[i].id))
        PUSH(solver->region, &solver->slots, id_index(solver->chain.items[i].id));
  }
  log_reach(solver);
  for (size_t i = 0; i < solver->slots.count; i++) {
    Lemma *lemma = lemma_at(solver, solver->slots.items[i]);
    lemma->reached = false;
    note_originals(solver, lemma->derivation->links, lemma->derivation->length);
  }
  sizes_sort_unique(&solver->core);
}

const Sizes *solver_core(Solver *solver) {
  refutation_collect(solver);
  return &solver->core;
}
