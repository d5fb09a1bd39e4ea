/* Search from cores (OLL; Morgado, Dodaro and Marques-Silva, 2014). All goals are assumed. A core
 * proves that one of its goals must fail, and is replaced by the goal that at most one does. When a
 * model meets all goals, only the failures that were proved remain, so it is optimal. */
#include "analysis/optimum.h"

#include "analysis/clauses.h"
#include "cnf/encoder.h"
#include "formula/build.h"

enum {
  CONFLICTS_TO_TRIM = 50,
  CONFLICTS_TO_EXHAUST = 500
};

/* A wish, or that at most `allowed` of the goals in `members` fail. */
typedef struct Goal {
  int literal;
  Ints members;
  size_t allowed;
} Goal;

typedef VECTOR(Goal) Goals;

typedef struct Optimiser {
  Region *region;
  Region *result_region;
  Solver *solver;
  const Ints *wishes;
  Optimum *optimum;
  FormulaStore *store;
  Cnf definitions;
  Encoder *encoder;
  Goals goals;
  Goals postponed; /* They wait until the others can all be met, so that cores stay small. */
  Ints assumptions;
  Ints core;
} Optimiser;

static void note_model(Optimiser *optimiser) {
  const Ints *wishes = optimiser->wishes;
  Optimum *optimum = optimiser->optimum;
  size_t granted = 0;
  for (size_t i = 0; i < wishes->count; i++)
    granted += solver_holds(optimiser->solver, wishes->items[i]);
  if (optimum->found && granted <= optimum->granted.count)
    return;
  RESERVE(optimiser->result_region, &optimum->granted, granted);
  optimum->granted.count = 0;
  for (size_t i = 0; i < wishes->count; i++)
    if (solver_holds(optimiser->solver, wishes->items[i]))
      PUSH(optimiser->result_region, &optimum->granted, wishes->items[i]);
  optimum->found = true;
}

/* Only a limit ends this search without a verdict, and that does not return. */
static bool can_hold(Optimiser *optimiser, const int *literals, size_t count) {
  bool has_model = solver_satisfiable(optimiser->solver, literals, count);
  if (has_model)
    note_model(optimiser);
  return has_model;
}

/* The same for a search that may give up, with AP_UNKNOWN. */
static ap_status try_literals(Optimiser *optimiser, const int *literals, size_t count,
                              uint64_t conflicts) {
  ap_status verdict = solver_solve_within(optimiser->solver, literals, count, conflicts);
  if (verdict == AP_SAT)
    note_model(optimiser);
  return verdict;
}

/* A literal that implies the goal. */
static int literal_for(Optimiser *optimiser, const Goal *goal) {
  FormulaStore *store = optimiser->store;
  size_t start = store->term_stack.count;
  for (size_t i = 0; i < goal->members.count; i++)
    formula_push_term(store, formula_of_literal(-goal->members.items[i]), 1);
  Formula formula = formula_pop_sum(store, start, AP_AT_MOST, (int64_t)goal->allowed);
  int literal = encoder_implying_literal(optimiser->encoder, formula);
  clauses_hand_over(optimiser->solver, &optimiser->definitions);
  return literal;
}

/* Keeps the candidates that choosing this one rules out. */
static void keep_rivals(Optimiser *optimiser, int chosen, Ints *candidates) {
  solver_propagate(optimiser->solver, &chosen, 1);
  region_spend(optimiser->region, candidates->count);
  size_t kept = 0;
  for (size_t i = 0; i < candidates->count; i++)
    if (candidates->items[i] != chosen && solver_implies(optimiser->solver, -candidates->items[i]))
      candidates->items[kept++] = candidates->items[i];
  candidates->count = kept;
}

/* Wishes that exclude one another, as the options of a family do, would take a core each. Instead
 * they become one goal at once: that any of them is granted. Impossible ones get none. */
static void group_wishes(Optimiser *optimiser) {
  Region *region = optimiser->region;
  const Ints *wishes = optimiser->wishes;
  bool *is_grouped = NEW_ARRAY(region, bool, (size_t)optimiser->definitions.variable_count + 1);
  for (size_t i = 0; i < wishes->count; i++) {
    if (!solver_satisfiable(optimiser->solver, &wishes->items[i], 1)) {
      is_grouped[abs(wishes->items[i])] = true;
      optimiser->optimum->most_granted--;
    }
  }
  Ints candidates = {0};
  for (size_t i = 0; i < wishes->count; i++) {
    if (is_grouped[abs(wishes->items[i])])
      continue;
    Goal goal = {0};
    candidates.count = 0;
    for (size_t j = i; j < wishes->count; j++)
      if (!is_grouped[abs(wishes->items[j])])
        PUSH(region, &candidates, wishes->items[j]);
    while (candidates.count) {
      PUSH(region, &goal.members, candidates.items[0]);
      is_grouped[abs(candidates.items[0])] = true;
      keep_rivals(optimiser, candidates.items[0], &candidates);
    }
    goal.allowed = goal.members.count - 1;
    optimiser->optimum->most_granted -= goal.allowed;
    PUSH(region, &optimiser->postponed, goal);
    region_poll(region);
  }
}

static void take_core(Optimiser *optimiser) {
  const Ints *failed = solver_failed(optimiser->solver);
  optimiser->core.count = 0;
  APPEND(optimiser->region, &optimiser->core, failed->items, failed->count);
  ints_sort_unique(&optimiser->core);
}

/* Drops the members that the rest can do without, as far as short searches show. The core stays
 * sorted while it shrinks, so the literal tried last tells which one comes next. */
static void trim_core(Optimiser *optimiser) {
  Ints *core = &optimiser->core;
  Ints *rest = &optimiser->assumptions;
  for (int tried = INT32_MIN; core->count > 1 && LAST(core) > tried;) {
    size_t place = 0;
    while (core->items[place] <= tried)
      place++;
    tried = core->items[place];
    rest->count = 0;
    APPEND(optimiser->region, rest, core->items, place);
    APPEND(optimiser->region, rest, core->items + place + 1, core->count - place - 1);
    if (try_literals(optimiser, rest->items, rest->count, CONFLICTS_TO_TRIM) == AP_UNSAT)
      take_core(optimiser);
  }
}

/* Lets one more member of the goal fail. A goal whose members may all fail is gone. */
static void postpone_relaxed(Optimiser *optimiser, Goal goal) {
  if (++goal.allowed < goal.members.count)
    PUSH(optimiser->region, &optimiser->postponed, goal);
}

static void relax_core(Optimiser *optimiser) {
  optimiser->optimum->most_granted--;
  Goal united = {0};
  size_t kept = 0;
  for (size_t i = 0; i < optimiser->goals.count; i++) {
    Goal goal = optimiser->goals.items[i];
    if (ints_contain(&optimiser->core, goal.literal)) {
      PUSH(optimiser->region, &united.members, goal.literal);
      postpone_relaxed(optimiser, goal);
    } else {
      optimiser->goals.items[kept++] = goal;
    }
  }
  optimiser->goals.count = kept;
  postpone_relaxed(optimiser, united);
}

/* A goal that cannot even be met alone is relaxed further before it joins the others. */
static void admit_postponed(Optimiser *optimiser) {
  for (size_t i = 0; i < optimiser->postponed.count; i++) {
    Goal goal = optimiser->postponed.items[i];
    goal.literal = literal_for(optimiser, &goal);
    if (try_literals(optimiser, &goal.literal, 1, CONFLICTS_TO_EXHAUST) != AP_UNSAT) {
      PUSH(optimiser->region, &optimiser->goals, goal);
      continue;
    }
    optimiser->optimum->most_granted--;
    postpone_relaxed(optimiser, goal);
  }
  optimiser->postponed.count = 0;
}

static bool goals_can_be_met(Optimiser *optimiser) {
  Ints *assumptions = &optimiser->assumptions;
  assumptions->count = 0;
  for (size_t i = 0; i < optimiser->goals.count; i++)
    PUSH(optimiser->region, assumptions, optimiser->goals.items[i].literal);
  return can_hold(optimiser, assumptions->items, assumptions->count);
}

void optimum_find(Region *region, Solver *solver, const Ints *wishes, Optimum *optimum) {
  Region *scratch = region_child(region);
  Optimiser optimiser = {.region = scratch,
                         .result_region = region,
                         .solver = solver,
                         .wishes = wishes,
                         .optimum = optimum,
                         .store = formula_store_new(scratch, NULL),
                         .definitions.variable_count = ap_solver_variable_count(solver)};
  optimiser.encoder = encoder_new(scratch, optimiser.store, &optimiser.definitions, AP_CNF_PG);
  optimum->most_granted = wishes->count;
  can_hold(&optimiser, NULL, 0);
  group_wishes(&optimiser);
  while (optimum->granted.count < optimum->most_granted) {
    context_progress(region_context(region), "options undecided",
                     optimum->most_granted - optimum->granted.count, 0);
    if (goals_can_be_met(&optimiser)) {
      admit_postponed(&optimiser);
    } else {
      take_core(&optimiser);
      trim_core(&optimiser);
      relax_core(&optimiser);
    }
  }
  solver_satisfiable(solver, optimum->granted.items, optimum->granted.count);
  region_free(scratch);
}
