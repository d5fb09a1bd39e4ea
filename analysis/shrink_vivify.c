/* Vivification. The literals of a clause are made false one by one, and propagated through all the
 * other clauses. A conflict shows that those imply the clause, and a literal that becomes false by
 * itself adds nothing to it.
 *
 * The solver must hold just the other clauses, as they are by now. That is what halving.h gives. */
#include "analysis/halving.h"
#include "analysis/shrink.h"
#include "analysis/shrink_drafts.h"

enum {
  BASE_TICKS = 10000000,
  TICKS_PER_LITERAL = 30,
  ASSUMPTIONS_PER_TICK = 16,
  CLAUSES_PER_POLL = 64
};

typedef struct Vivification {
  Region *region;
  Solver *solver;
  Draft *drafts;
  Words order; /* taken from its end: long clauses have most to lose, should the effort run out */
  Ints assumptions;
  uint64_t own_ticks; /* for the work that the solver does not count */
  uint64_t budget;
  bool spent;
  ap_simplification *figures;
} Vivification;

static bool has_effort_left(Vivification *vivification) {
  uint64_t ticks = vivification->own_ticks + solver_ticks(vivification->solver);
  vivification->spent = ticks >= vivification->budget;
  return !vivification->spent;
}

/* Returns false if that is refuted. */
static bool propagate_assumptions(Vivification *vivification) {
  const Ints *assumptions = &vivification->assumptions;
  vivification->own_ticks += 1 + assumptions->count / ASSUMPTIONS_PER_TICK;
  return solver_propagate(vivification->solver, assumptions->items, assumptions->count);
}

/* Assumes the negations of the literals, except those that follow from the ones before. Returns
 * false if they cannot all hold. */
static bool falsify(Vivification *vivification, const Draft *draft, bool backward) {
  vivification->assumptions.count = 0;
  if (!propagate_assumptions(vivification))
    return false;
  for (size_t i = 0; i < draft->count; i++) {
    int literal = draft->literals[backward ? draft->count - 1 - i : i];
    if (solver_implies(vivification->solver, -literal))
      continue;
    PUSH(vivification->region, &vivification->assumptions, -literal);
    if (has_effort_left(vivification) && !propagate_assumptions(vivification))
      return false;
  }
  return true;
}

static void vivify_once(Vivification *vivification, Draft *draft, bool backward) {
  if (!falsify(vivification, draft, backward)) {
    draft->removed = true;
    vivification->figures->vivified_clauses++;
    return;
  }
  const Ints *needed = &vivification->assumptions;
  if (needed->count == 0)
    return; /* The other clauses contradict this one, which is left for propagation to find. */
  vivification->figures->vivified_literals += draft->count - needed->count;
  draft->count = (uint32_t)needed->count;
  for (size_t i = 0; i < needed->count; i++)
    draft->literals[i] = -needed->items[backward ? needed->count - 1 - i : i];
}

/* A literal can only be dropped for those that came before it, so long clauses get both orders. */
static bool vivify_clause(void *data, size_t place) {
  Vivification *vivification = data;
  if (place % CLAUSES_PER_POLL == 0)
    region_poll(vivification->region);
  Draft *draft = &vivification->drafts[vivification->order.items[place]];
  vivify_once(vivification, draft, false);
  if (!draft->removed && draft->count > 2)
    vivify_once(vivification, draft, true);
  return !vivification->spent;
}

static void add_drafts(void *data, size_t first, size_t end) {
  const Vivification *vivification = data;
  for (size_t place = first; place < end; place++) {
    const Draft *draft = &vivification->drafts[vivification->order.items[place]];
    if (!draft->removed)
      solver_add(vivification->solver, draft->literals, draft->count);
  }
}

Cnf shrink_by_vivification(Region *region, const Cnf *cnf, ap_simplification *figures) {
  Region *scratch = region_child(region);
  Draft *drafts = drafts_of(scratch, cnf);
  uint64_t budget = BASE_TICKS + (uint64_t)TICKS_PER_LITERAL * cnf->literals.count;
  Vivification vivification = {.region = scratch,
                               .solver = solver_new(scratch),
                               .drafts = drafts,
                               .order = drafts_by_length(scratch, drafts, cnf_count(cnf)),
                               .budget = budget,
                               .figures = figures};
  solver_declare(vivification.solver, cnf->variable_count);
  Halving halving = {.solver = vivification.solver,
                     .from_the_end = true,
                     .add = add_drafts,
                     .visit = vivify_clause,
                     .data = &vivification};
  figures->effort_spent |= !halving_run(&halving, cnf_count(cnf));
  Cnf result = drafts_collect(region, drafts, cnf);
  region_free(scratch);
  return result;
}
