/* The lists of supports, and the search for a clause that the draft breaks.
 *
 * The invariant: a support that is false in the draft is a suspect, or is the negation of a
 * trail literal from `trail_checked` on. */
#include "solver/model.h"

#include "solver/dormant.h"

static void suspect(Solver *solver, Lit lit) {
  KeptModel *model = &solver->model;
  if (model->supported[lit].count == 0 || model->is_suspect[lit])
    return;
  PUSH(solver->region, &model->suspects, lit);
  model->is_suspect[lit] = true;
}

static inline ClauseRef *link_of(const Solver *solver, ClauseRef ref) {
  return ref & DORMANT_BIT ? &solver->dormant.links[ref ^ DORMANT_BIT]
                           : &clause_at(solver, ref)->link;
}

static inline Lit find_dormant_support(const Solver *solver, uint32_t index) {
  const int *end = dormant_end(&solver->dormant, index);
  for (const int *literal = dormant_begin(&solver->dormant, index); literal != end; literal++)
    if (draft_holds(solver, lit_from_int(*literal)))
      return lit_from_int(*literal);
  return NO_LIT;
}

static inline Lit find_support(const Solver *solver, ClauseRef ref) {
  if (ref & DORMANT_BIT)
    return find_dormant_support(solver, ref ^ DORMANT_BIT);
  const Clause *clause = clause_at(solver, ref);
  const Lit *end = clause->lits + clause->size;
  for (const Lit *lit = clause->lits; lit != end; lit++)
    if (draft_holds(solver, *lit))
      return *lit;
  return NO_LIT;
}

static inline void support(Solver *solver, ClauseRef ref, Lit lit) {
  Supported *list = &solver->model.supported[lit];
  *link_of(solver, ref) = list->first;
  *list = (Supported){ref, list->count + 1};
}

static inline void drop_first(const Solver *solver, Supported *list) {
  *list = (Supported){*link_of(solver, list->first), list->count - 1};
}

/* A clause that the draft breaks goes to `any_literal` of its own, where it will be found. */
static inline void enlist(Solver *solver, ClauseRef ref, Lit any_literal) {
  Lit lit = find_support(solver, ref);
  support(solver, ref, lit ? lit : any_literal);
  if (!lit)
    suspect(solver, any_literal);
  solver->model.supports_trail = solver->trail_size;
}

void model_add(Solver *solver, Attachment clause) {
  KeptModel *model = &solver->model;
  if (!watch_is_short(clause.watch))
    enlist(solver, watch_ref(clause.watch), clause.first);
  else if (!(model->holds[clause.first] | model->holds[clause.watch.blocker]))
    PUSH(solver->region, &model->broken_pairs, clause);
}

void model_add_dormant(Solver *solver, uint32_t index) {
  enlist(solver, index | DORMANT_BIT, lit_from_int(*dormant_begin(&solver->dormant, index)));
}

void model_drop_broken(Solver *solver) {
  drop_first(solver, &solver->model.supported[solver->model.broken_support]);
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
  for (uint32_t index = 0; index < solver->dormant.count; index++)
    if (solver->dormant.links[index] != AWAKE)
      model_add_dormant(solver, index);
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

/* Hands the clauses of a false literal to true ones. Returns false at the first that has none. */
static inline bool move_supports(Solver *solver, Lit from) {
  Supported *list = &solver->model.supported[from];
  while (list->count > 0) {
    ClauseRef ref = list->first;
    solver->counters[COUNTER_TICKS]++;
    if (!(ref & DORMANT_BIT) && clause_at(solver, ref)->garbage) {
      drop_first(solver, list);
      continue;
    }
    Lit lit = find_support(solver, ref);
    if (!lit) {
      solver->model.broken_support = from;
      return false;
    }
    drop_first(solver, list);
    support(solver, ref, lit);
  }
  return true;
}

static bool check_trail(Solver *solver) {
  KeptModel *model = &solver->model;
  for (; model->trail_checked < solver->trail_size; model->trail_checked++)
    if (!move_supports(solver, negation(solver->trail[model->trail_checked])))
      return false;
  return true;
}

static bool check_suspects(Solver *solver) {
  KeptModel *model = &solver->model;
  while (model->suspects.count) {
    Lit lit = LAST(&model->suspects);
    if (!draft_holds(solver, lit) && !move_supports(solver, lit))
      return false;
    model->is_suspect[POP(&model->suspects)] = false;
  }
  return true;
}

static Premise broken_pair(Solver *solver) {
  KeptModel *model = &solver->model;
  for (; model->pairs_checked < model->broken_pairs.count; model->pairs_checked++) {
    Attachment pair = model->broken_pairs.items[model->pairs_checked];
    if (!is_true(solver, pair.first) && !is_true(solver, pair.watch.blocker))
      return premise_of_pair(solver, pair);
  }
  return (Premise){0};
}

Premise model_broken_clause(Solver *solver) {
  solver->model.supports_trail = solver->trail_size;
  if (check_trail(solver) && check_suspects(solver))
    return broken_pair(solver);
  ClauseRef ref = solver->model.supported[solver->model.broken_support].first;
  if (ref & DORMANT_BIT)
    return dormant_read(solver, ref ^ DORMANT_BIT);
  return premise_at(solver, ref);
}

void model_keep(Solver *solver) {
  KeptModel *model = &solver->model;
  if (!model->gathers_changes)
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

void solver_gather_changes(Solver *solver) {
  solver->model.gathers_changes = true;
  solver->model.changes.count = 0;
}
