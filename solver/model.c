/* Keeps this invariant: a support that is false in the draft is a suspect, or is the negation of a
 * trail literal from `trail_checked` on. */
#include "solver/model.h"

static void suspect(Solver *solver, Lit lit) {
  KeptModel *model = &solver->model;
  if (model->supported[lit] == NO_CLAUSE || model->is_suspect[lit])
    return;
  PUSH(solver->region, &model->suspects, lit);
  model->is_suspect[lit] = true;
}

static inline Lit find_support(const Solver *solver, const Clause *clause) {
  const Lit *end = clause->lits + clause->size;
  for (const Lit *lit = clause->lits; lit != end; lit++)
    if (draft_holds(solver, *lit))
      return *lit;
  return NO_LIT;
}

static inline void support(Solver *solver, ClauseRef ref, Lit lit) {
  clause_at(solver, ref)->link = solver->model.supported[lit];
  solver->model.supported[lit] = ref;
}

void model_add(Solver *solver, Attachment clause) {
  KeptModel *model = &solver->model;
  if (watch_is_short(clause.watch)) {
    if (!(model->holds[clause.first] | model->holds[clause.watch.blocker]))
      PUSH(solver->region, &model->broken_pairs, clause);
    return;
  }
  ClauseRef ref = watch_ref(clause.watch);
  Lit lit = find_support(solver, clause_at(solver, ref));
  support(solver, ref, lit ? lit : clause.first);
  if (!lit)
    suspect(solver, clause.first);
  model->supports_trail = solver->trail_size;
}

void model_forget_pairs(Solver *solver) {
  KeptModel *model = &solver->model;
  while (model->broken_pairs.count &&
         id_index(watch_id(LAST(&model->broken_pairs).watch)) >= solver->clause_count)
    model->broken_pairs.count--;
  model->pairs_checked = 0;
}

void model_forget_supports(Solver *solver) {
  KeptModel *model = &solver->model;
  memset(model->supported, 0, 2 * (size_t)solver->variable_capacity * sizeof *model->supported);
}

void model_cut_trail(Solver *solver, uint32_t size) {
  KeptModel *model = &solver->model;
  model->trail_checked = MIN(model->trail_checked, size);
  model->trail_kept = MIN(model->trail_kept, size);
  model->pairs_checked = 0;
  for (; model->supports_trail > size; model->supports_trail--) {
    Lit lit = solver->trail[model->supports_trail - 1];
    if (!model->holds[lit])
      suspect(solver, lit);
  }
}

/* Hands the clauses of a false literal to true ones. Returns the first that has none, or NULL. */
static inline const Clause *move_supports(Solver *solver, Lit from) {
  ClauseRef *first = &solver->model.supported[from];
  while (*first != NO_CLAUSE) {
    ClauseRef ref = *first;
    const Clause *clause = clause_at(solver, ref);
    solver->counters[COUNTER_TICKS]++;
    if (clause->garbage) {
      *first = clause->link;
      continue;
    }
    Lit lit = find_support(solver, clause);
    if (!lit)
      return clause;
    *first = clause->link;
    support(solver, ref, lit);
  }
  return NULL;
}

static const Clause *broken_by_trail(Solver *solver) {
  KeptModel *model = &solver->model;
  for (; model->trail_checked < solver->trail_size; model->trail_checked++) {
    const Clause *clause = move_supports(solver, negation(solver->trail[model->trail_checked]));
    if (clause)
      return clause;
  }
  return NULL;
}

static const Clause *broken_at_suspects(Solver *solver) {
  KeptModel *model = &solver->model;
  while (model->suspects.count) {
    Lit lit = LAST(&model->suspects);
    const Clause *clause = draft_holds(solver, lit) ? NULL : move_supports(solver, lit);
    if (clause)
      return clause;
    model->is_suspect[POP(&model->suspects)] = false;
  }
  return NULL;
}

static Premise broken_pair(Solver *solver) {
  KeptModel *model = &solver->model;
  for (; model->pairs_checked < model->broken_pairs.count; model->pairs_checked++) {
    Attachment pair = model->broken_pairs.items[model->pairs_checked];
    if (is_true(solver, pair.first) || is_true(solver, pair.watch.blocker))
      continue;
    solver->conflict_pair[0] = pair.first;
    solver->conflict_pair[1] = pair.watch.blocker;
    return (Premise){solver->conflict_pair, 2, watch_id(pair.watch)};
  }
  return (Premise){0};
}

Premise model_broken_clause(Solver *solver) {
  solver->model.supports_trail = solver->trail_size;
  const Clause *clause = broken_by_trail(solver);
  if (!clause)
    clause = broken_at_suspects(solver);
  return clause ? (Premise){clause->lits, clause->size, clause->id} : broken_pair(solver);
}

void model_keep(Solver *solver) {
  KeptModel *model = &solver->model;
  model->changes.count = 0;
  for (; model->trail_kept < solver->trail_size; model->trail_kept++) {
    Lit lit = solver->trail[model->trail_kept];
    if (model->holds[lit])
      continue;
    model->holds[lit] = true;
    model->holds[negation(lit)] = false;
    suspect(solver, negation(lit));
    PUSH(solver->region, &model->changes, lit_to_int(lit));
  }
  model->broken_pairs.count = 0;
  model->pairs_checked = 0;
  model->supports_trail = 0;
}

bool solver_holds(const Solver *solver, int literal) {
  Lit lit = lit_from_int(literal);
  return var_of(lit) <= solver->variable_count ? solver->model.holds[lit] : literal < 0;
}

const Ints *solver_changes(const Solver *solver) {
  assert(solver->verdict == AP_SAT);
  return &solver->model.changes;
}
