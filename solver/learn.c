/* First-UIP conflict analysis, and minimisation of the learned clause. */
#include "solver/learn.h"

#include "solver/flags.h"
#include "solver/lemmas.h"
#include "solver/reduce.h"
#include "solver/restart.h"
#include "solver/scores.h"
#include "solver/trail.h"

/* The flags in `seen`. A literal is implied if the learned clause's negation implies its negation.
 */
enum {
  IN_CONFLICT = 1,
  IMPLIED,
  NOT_IMPLIED
};

/* Also leaves the current stamp on each of the levels. */
uint32_t glue_of(Solver *solver, const Lit *lits, uint32_t size) {
  Words *stamps = &solver->level_stamps;
  EXTEND(solver->region, stamps, solver->levels.count + 1);
  if (++solver->stamp == 0) {
    memset(stamps->items, 0, stamps->count * sizeof *stamps->items);
    solver->stamp = 1;
  }
  uint32_t stamp = solver->stamp;
  uint32_t glue = 0;
  for (uint32_t i = 0; i < size; i++) {
    uint32_t *level_stamp = &stamps->items[level_of(solver, lits[i])];
    glue += *level_stamp != stamp;
    *level_stamp = stamp;
  }
  return glue;
}

/* Takes a clause's new literals into the resolvent. Returns how many are of the current level. */
static inline uint32_t resolve_with(Solver *solver, Premise premise) {
  reduce_note_use(solver, premise);
  uint32_t current = 0;
  for (uint32_t i = 0; i < premise.size; i++) {
    Lit lit = premise.lits[i];
    if (solver->seen[var_of(lit)])
      continue;
    uint32_t level = level_of(solver, lit);
    if (level == 0)
      continue;
    set_flag(solver, lit, IN_CONFLICT);
    if (level == current_level(solver))
      current++;
    else
      PUSH(solver->region, &solver->clause, lit);
  }
  return current;
}

/* Leaves the resolvent in `clause`, with the one literal of the current level first. */
static void resolve_to_first_uip(Solver *solver) {
  solver->clause.count = 0;
  PUSH(solver->region, &solver->clause, NO_LIT);
  const Lit *latest = solver->trail + solver->trail_size;
  for (uint32_t current = resolve_with(solver, solver->conflict);;) {
    do
      latest--;
    while (!solver->seen[var_of(*latest)]);
    if (--current == 0)
      break;
    current += resolve_with(solver, reason_of(solver, *latest));
  }
  solver->clause.items[0] = negation(*latest);
}

/* Whatever implies a literal includes one of its level, so only the clause's levels can qualify. */
static bool may_be_implied(const Solver *solver, Lit lit) {
  return solver->seen[var_of(lit)] != NOT_IMPLIED && !is_decision(solver, lit) &&
         solver->level_stamps.items[level_of(solver, lit)] == solver->stamp;
}

static void give_up_visits(Solver *solver, Visit visit) {
  /* The bottom one is the clause's own literal, and keeps its flag. */
  while (solver->visits.count) {
    set_flag(solver, visit.lit, NOT_IMPLIED);
    visit = POP(&solver->visits);
  }
}

/* Whether the clause's other literals make this one false (Soerensson and Biere, 2009). */
static bool is_superfluous(Solver *solver, Lit candidate) {
  if (is_decision(solver, candidate))
    return false;
  Visit visit = {candidate, 0};
  Premise reason = reason_of(solver, candidate);
  for (;;) {
    if (visit.next < reason.size) {
      Lit lit = reason.lits[visit.next++];
      uint8_t flag = solver->seen[var_of(lit)];
      if (flag == IN_CONFLICT || flag == IMPLIED || var_of(lit) == var_of(visit.lit) ||
          level_of(solver, lit) == 0)
        continue;
      if (!may_be_implied(solver, lit)) {
        give_up_visits(solver, visit);
        return false;
      }
      PUSH(solver->region, &solver->visits, visit);
      visit = (Visit){lit, 0};
    } else if (solver->visits.count) {
      set_flag(solver, visit.lit, IMPLIED);
      visit = POP(&solver->visits);
    } else {
      return true;
    }
    reason = reason_of(solver, visit.lit);
  }
}

static void minimise(Solver *solver) {
  Lit *lits = solver->clause.items;
  size_t kept = 1;
  for (size_t i = 1; i < solver->clause.count; i++)
    if (!is_superfluous(solver, lits[i]))
      lits[kept++] = lits[i];
  solver->clause.count = kept;
}

/* Moves the latest literal after the first to the second place, and returns its level. */
static uint32_t prepare_backjump(const Solver *solver, Lit *lits, uint32_t size) {
  uint32_t latest = 1;
  for (uint32_t i = 2; i < size; i++)
    if (level_of(solver, lits[i]) > level_of(solver, lits[latest]))
      latest = i;
  Lit lit = lits[latest];
  lits[latest] = lits[1];
  lits[1] = lit;
  return level_of(solver, lit);
}

static void tell_listener(Solver *solver, const Lit *lits, uint32_t size) {
  if (!solver->on_learned || size > solver->longest_exported)
    return;
  solver->exported.count = 0;
  for (uint32_t i = 0; i < size; i++)
    PUSH(solver->region, &solver->exported, lit_to_int(lits[i]));
  PUSH(solver->region, &solver->exported, 0);
  solver->on_learned(solver->learned_data, solver->exported.items);
}

static void assert_clause(Solver *solver, Lit *lits, uint32_t size, uint32_t glue) {
  if (size == 1) {
    Watch unit = derive_fact(solver, solver->conflict, lits[0]);
    backtrack(solver, 0);
    assign(solver, lits[0], unit);
    return;
  }
  uint32_t slot = lemma_derive(solver, solver->conflict, lits, size);
  lemma_at(solver, slot)->glue = glue;
  reduce_note_use(solver, (Premise){lits, size, lemma_id(slot)});
  backtrack(solver, prepare_backjump(solver, lits, size));
  lemma_attach(solver, slot, lits, size);
  assign(solver, lits[0], lemma_at(solver, slot)->watch);
}

void learn(Solver *solver) {
  assert(current_level(solver) > 0);
  resolve_to_first_uip(solver);
  scores_bump(solver, solver->touched.items, solver->touched.count);
  uint32_t glue = glue_of(solver, solver->clause.items, (uint32_t)solver->clause.count);
  minimise(solver);
  clear_flags(solver);
  restart_note_glue(solver, glue);
  reduce_decay(solver);
  tell_listener(solver, solver->clause.items, (uint32_t)solver->clause.count);
  assert_clause(solver, solver->clause.items, (uint32_t)solver->clause.count, glue);
}
