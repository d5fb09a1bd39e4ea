/* Turns the log of an unsatisfiable call into the steps of a proof that stands by itself. */
#include "solver/log.h"
#include "solver/proof.h"
#include "solver/refutation.h"

#include <stdlib.h>

typedef struct Aged {
  uint64_t serial;
  const Derivation *derivation;
} Aged;

/* The steps are the core's clauses by index, the assumptions by place, the lemmas by age, and then
 * the last chain. So a premise's step is found by binary search. */
typedef struct Extraction {
  Solver *solver;
  Region *region;
  ap_proof *proof;
  Sizes places; /* of the assumptions that take part */
  VECTOR(Aged) lemmas;
} Extraction;

static int compare_ages(const void *left, const void *right) {
  const Aged *a = left;
  const Aged *b = right;
  return COMPARE(a->serial, b->serial);
}

static size_t step_of_clause(const Extraction *extraction, ClauseId id) {
  const Solver *solver = extraction->solver;
  if (!id_is_lemma(id))
    return sizes_rank(&solver->core, id_index(id));
  Aged key = {.serial = lemma_at(solver, id_index(id))->serial};
  assert(extraction->lemmas.items);
  const Aged *found =
      bsearch(&key, extraction->lemmas.items, extraction->lemmas.count, sizeof key, compare_ages);
  return solver->core.count + extraction->places.count + (size_t)(found - extraction->lemmas.items);
}

static size_t step_of_assumption(const Extraction *extraction, size_t place) {
  return extraction->solver->core.count + sizes_rank(&extraction->places, place);
}

static void add_given(Extraction *extraction, ap_origin origin, size_t source, const int *literals,
                      size_t count) {
  Ints set = {0};
  APPEND(extraction->region, &set, literals, count);
  ints_sort_unique(&set);
  ap_step step = {
      .origin = origin, .source = source, .literals = set.items, .literal_count = set.count};
  PUSH(extraction->region, &extraction->proof->steps, step);
}

static void add_resolvent(Extraction *extraction, const Lit *lits, size_t size,
                          const size_t *premises, const int *pivots, size_t count) {
  int *literals = NEW_ARRAY(extraction->region, int, size);
  for (size_t i = 0; i < size; i++)
    literals[i] = lit_to_int(lits[i]);
  ap_step step = {AP_ORIGIN_RESOLUTION, AP_NONE, literals, size, premises, pivots, count};
  PUSH(extraction->region, &extraction->proof->steps, step);
}

static void add_lemma(Extraction *extraction, const Derivation *derivation) {
  size_t *premises = NEW_ARRAY(extraction->region, size_t, derivation->length);
  int *pivots = NEW_ARRAY(extraction->region, int, derivation->length);
  for (size_t i = 0; i < derivation->length; i++) {
    premises[i] = step_of_clause(extraction, derivation->links[i].id);
    pivots[i] = lit_to_int(derivation->links[i].pivot);
  }
  add_resolvent(extraction, derivation_lits(derivation), derivation->size, premises, pivots,
                derivation->length);
}

/* Resolves the refuted assumption with the reasons against it, and then with the other assumptions.
 */
static void add_last_chain(Extraction *extraction) {
  const Solver *solver = extraction->solver;
  size_t length = solver->chain.count;
  size_t count = length + solver->leaves.count;
  size_t *premises = NEW_ARRAY(extraction->region, size_t, count);
  int *pivots = NEW_ARRAY(extraction->region, int, count);
  premises[0] = step_of_assumption(extraction, refuted_place(solver));
  for (size_t i = 1; i < length; i++) {
    premises[i] = step_of_clause(extraction, solver->chain.items[i].id);
    pivots[i] = lit_to_int(solver->chain.items[i].pivot);
  }
  for (size_t i = length; i < count; i++) {
    Lit leaf = solver->leaves.items[i - length];
    premises[i] = step_of_assumption(extraction, level_of(solver, leaf) - 1);
    pivots[i] = lit_to_int(leaf);
  }
  add_resolvent(extraction, NULL, 0, premises, pivots, count);
}

static void add_core(Extraction *extraction) {
  const Solver *solver = extraction->solver;
  const ProofLog *log = &solver->log;
  for (size_t i = 0; i < solver->core.count; i++) {
    size_t index = solver->core.items[i];
    size_t start = index ? log->ends.items[index - 1] : 0;
    size_t size = log->ends.items[index] - start;
    add_given(extraction, AP_ORIGIN_CLAUSE, index + 1, size ? log->literals.items + start : NULL,
              size);
  }
}

static void add_assumptions(Extraction *extraction) {
  const Solver *solver = extraction->solver;
  Sizes *places = &extraction->places;
  PUSH(extraction->region, places, refuted_place(solver));
  for (size_t i = 0; i < solver->leaves.count; i++)
    PUSH(extraction->region, places, level_of(solver, solver->leaves.items[i]) - 1);
  sizes_sort_unique(places);
  for (size_t i = 0; i < places->count; i++) {
    int literal = lit_to_int(solver->assumptions.items[places->items[i]]);
    add_given(extraction, AP_ORIGIN_ASSUMPTION, places->items[i], &literal, 1);
  }
}

static void add_lemmas(Extraction *extraction) {
  const Solver *solver = extraction->solver;
  for (size_t i = 0; i < solver->slots.count; i++) {
    const Lemma *lemma = lemma_at(solver, solver->slots.items[i]);
    PUSH(extraction->region, &extraction->lemmas, (Aged){lemma->serial, lemma->derivation});
  }
  if (extraction->lemmas.count)
    qsort(extraction->lemmas.items, extraction->lemmas.count, sizeof(Aged), compare_ages);
  for (size_t i = 0; i < extraction->lemmas.count; i++)
    add_lemma(extraction, extraction->lemmas.items[i].derivation);
}

const ap_proof *solver_proof(Solver *solver) {
  if (solver->proof)
    return solver->proof;
  refutation_collect(solver);
  solver->proof_region = region_child(solver->region);
  Extraction extraction = {.solver = solver, .region = solver->proof_region};
  extraction.proof = NEW(extraction.region, ap_proof);
  add_core(&extraction);
  if (!solver->contradiction)
    add_assumptions(&extraction);
  add_lemmas(&extraction);
  if (!solver->contradiction)
    add_last_chain(&extraction);
  solver->proof = extraction.proof;
  return solver->proof;
}

void solver_write_proof(Solver *solver, FILE *file, ap_proof_format format) {
  const ap_proof *proof = solver_proof(solver);
  Region *scratch = region_child(solver->proof_region);
  proof_write(scratch, proof, solver->clause_count, solver->assumptions.count, file, format);
  region_free(scratch);
}
