/* Unit propagation with two watched literals. Once it is done, a false watched literal implies that
 * its watch's blocker is true, at the same level or an earlier one. */
#include "solver/trail.h"

#include "solver/lemmas.h"
#include "solver/model.h"
#include "solver/scores.h"
#include "solver/watches.h"

enum {
  LONGEST_SCAN = 1024
};

static void note_conflict(Solver *solver, Lit falsified, Watch entry) {
  if (watch_is_short(entry))
    solver->conflict = premise_of_pair(solver, (Attachment){falsified, entry});
  else
    solver->conflict = premise_at(solver, watch_ref(entry));
}

/* The first unwatched literal that is not false, or NULL. */
static inline Lit *find_replacement(Clause *clause, const int8_t *values) {
  Lit *lit = clause->lits + 2;
  Lit *end = clause->lits + clause->size;
  do {
    if (values[*lit] >= 0)
      return lit;
  } while (++lit != end);
  return NULL;
}

/* False literals pile up where the search for a replacement starts. Without this, a very long
 * clause whose literals become false one by one would take quadratic time. */
static __attribute__((cold)) void move_false_to_back(const Solver *solver, ClauseRef ref) {
  Clause *clause = clause_at(solver, ref);
  Lit *front = clause->lits + 2;
  for (Lit *lit = front; lit != clause->lits + clause->size; lit++) {
    if (!is_false(solver, *lit)) {
      Lit other = *front;
      *front++ = *lit;
      *lit = other;
    }
  }
}

/* Moves each watch of the literal to another one of its clause, or else assigns the other watched
 * literal. Returns false on a conflict. Most of a search's time is spent here. */
static inline bool visit_watches(Solver *solver, Lit falsified) {
  const int8_t *values = solver->values;
  Watches *list = &solver->watches[falsified];
  if (list->count == 0)
    return true;
  Watch *kept = list->items;
  const Watch *next = kept;
  const Watch *end = next + list->count;
  solver->counters[COUNTER_TICKS] += ticks_to_read(list);
  bool consistent = true;

  while (next != end) {
    *kept++ = *next++;
    if (values[kept[-1].blocker] > 0)
      continue;
    Watch entry = kept[-1];
    if (!watch_is_short(entry)) {
      solver->counters[COUNTER_TICKS]++;
      Clause *clause = clause_at(solver, watch_ref(entry));
      /* One of the two watched literals is `falsified`, so this leaves the other. */
      entry.blocker = clause->lits[0] ^ clause->lits[1] ^ falsified;
      kept[-1].blocker = entry.blocker;
      if (values[entry.blocker] > 0)
        continue;
      Lit *replacement = find_replacement(clause, values);
      if (replacement) {
        Lit lit = *replacement;
        clause->lits[0] = entry.blocker;
        clause->lits[1] = lit;
        *replacement = falsified;
        if (replacement - clause->lits > LONGEST_SCAN)
          move_false_to_back(solver, watch_ref(entry));
        watch(solver, lit, entry);
        kept--;
        continue;
      }
    }
    if (values[entry.blocker] < 0) {
      note_conflict(solver, falsified, entry);
      consistent = false;
      break;
    }
    assign(solver, entry.blocker, (Watch){falsified, entry.tag});
  }

  while (next != end)
    *kept++ = *next++;
  list->count = (uint32_t)(kept - list->items);
  return consistent;
}

bool propagate(Solver *solver) {
  uint32_t start = solver->propagated;
  uint32_t at = start;
  bool consistent = true;
  while (consistent && at < solver->trail_size)
    consistent = visit_watches(solver, negation(solver->trail[at++]));
  solver->propagated = at;
  solver->counters[COUNTER_PROPAGATIONS] += at - start;
  return consistent;
}

/* Gives each new level-0 literal a unit clause as its reason, so that the clause which implied it
 * is free to go. */
static void justify_facts(Solver *solver) {
  for (; solver->justified < solver->trail_size; solver->justified++) {
    Lit lit = solver->trail[solver->justified];
    Premise reason = reason_of(solver, lit);
    if (reason.size > 0)
      solver->assignments[var_of(lit)].reason = derive_fact(solver, reason, lit);
  }
}

bool propagate_facts(Solver *solver) {
  assert(current_level(solver) == 0);
  if (solver->contradiction)
    return false;
  bool consistent = propagate(solver);
  justify_facts(solver);
  if (!consistent)
    derive_contradiction(solver, solver->conflict);
  return consistent;
}

void cut_trail(Solver *solver, uint32_t size) {
  model_cut_trail(solver, size);
  int8_t *values = solver->values;
  const Lit *end = solver->trail + solver->trail_size;
  for (const Lit *lit = solver->trail + size; lit != end; lit++) {
    values[*lit] = 0;
    values[negation(*lit)] = 0;
  }
  if (solver->plain)
    scores_release(solver, solver->trail + size, end);
  solver->trail_size = size;
  solver->propagated = MIN(solver->propagated, size);
}

void backtrack(Solver *solver, uint32_t level) {
  if (level >= current_level(solver))
    return;
  if (solver->levels.items[level] < solver->trail_size)
    cut_trail(solver, solver->levels.items[level]);
  solver->levels.count = level;
}
