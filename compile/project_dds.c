/* DDS: the search branches until every quantified variable has a dependency sequent, and joins the
 * sequents of two branches on its way back. A second branch only proves again what depended on the
 * first one's value. At the root all conditions are empty, so the quantified clauses can go.
 *
 * Kept variables come first. So when the search returns to a quantified variable, that is the only
 * open one in its live clauses. Either it is blocked, or two of them clash, and only then is a
 * resolvent added. */
#include "cnf/occurrences.h"
#include "compile/project.h"
#include "compile/sequents.h"

typedef struct Branch {
  int literal; /* of the first branch */
  bool is_second;
  size_t first_sequent; /* the active ones from here on were derived at or below this node */
  Sequents waiting;     /* from the first branch, to be joined */
} Branch;

typedef VECTOR(Branch) Branches;

static size_t count_unassigned(const Derivation *derivation, Literals clause) {
  size_t count = 0;
  for (size_t i = 0; i < clause.count; i++)
    count += !derivation_value(derivation, clause.items[i]);
  return count;
}

/* The shortest live clause with this literal and with `wanted` literals without a value. */
static bool find_clause(Derivation *derivation, int literal, size_t wanted, Literals *found) {
  const Words *clauses = &derivation->occurrences[literal_index(literal)];
  found->count = SIZE_MAX;
  for (size_t i = 0; i < clauses->count; i++) {
    Literals clause = cnf_clause(&derivation->cnf, clauses->items[i]);
    if (clause.count < found->count && !derivation_excuse(derivation, clause) &&
        count_unassigned(derivation, clause) == wanted)
      *found = clause;
  }
  return found->count != SIZE_MAX;
}

static void derive_blocked(Derivation *derivation) {
  for (bool any = true; any;) {
    any = false;
    region_poll(derivation->region);
    for (int variable = 1; variable <= derivation->cnf.variable_count; variable++)
      if (derivation_is_open(derivation, variable))
        any |= sequents_from_blocked(derivation, variable);
  }
}

typedef struct Choice {
  int literal;
  size_t length; /* the literals without a value in its clause */
} Choice;

static void prefer_shorter(Choice *best, int literal, size_t length) {
  if (literal && (!best->literal || length < best->length))
    *best = (Choice){literal, length};
}

/* A literal of a shortest live clause with a quantified variable, and a kept one if there is any.
 * It is made false first, so a unit clause gives its conflict at once. 0 if none is left. */
static int choose_literal(Derivation *derivation) {
  Choice best_kept = {0};
  Choice best_quantified = {0};
  for (size_t i = 0; i < cnf_count(&derivation->cnf); i++) {
    Literals clause = cnf_clause(&derivation->cnf, i);
    if (derivation_excuse(derivation, clause))
      continue;
    int kept = 0;
    int quantified = 0;
    size_t length = 0;
    for (size_t k = 0; k < clause.count; k++) {
      int literal = clause.items[k];
      if (derivation_value(derivation, literal))
        continue;
      length++;
      if (derivation->kept[abs(literal)])
        kept = literal;
      else
        quantified = literal;
    }
    if (quantified) {
      prefer_shorter(&best_kept, kept, length);
      prefer_shorter(&best_quantified, quantified, length);
    }
  }
  return best_kept.literal ? best_kept.literal : best_quantified.literal;
}

/* Makes the literal true, and derives the sequents that need no further branch. */
static void assign(Derivation *derivation, int literal) {
  derivation->values[abs(literal)] = (int8_t)(literal < 0 ? -1 : 1);
  Literals falsified;
  if (find_clause(derivation, -literal, 0, &falsified)) {
    derivation->conflict.count = 0;
    APPEND(derivation->region, &derivation->conflict, falsified.items, falsified.count);
    sequents_from_conflict(derivation, falsified);
  } else {
    derive_blocked(derivation);
  }
}

static bool conflict_stands(const Derivation *derivation) {
  for (size_t i = 0; i < derivation->conflict.count; i++)
    if (derivation_value(derivation, derivation->conflict.items[i]) >= 0)
      return false;
  return derivation->conflict.count > 0;
}

/* Resolves the two live clauses that are down to the variable and to its negation. */
static void learn_conflict(Derivation *derivation, int variable) {
  Ints *resolvent = &derivation->conflict;
  resolvent->count = 0;
  for (int sign = -1; sign <= 1; sign += 2) {
    Literals unit;
    bool exists = find_clause(derivation, sign * variable, 1, &unit);
    assert(exists);
    for (size_t i = 0; exists && i < unit.count; i++)
      if (abs(unit.items[i]) != variable)
        PUSH(derivation->region, resolvent, unit.items[i]);
  }
  ints_sort_unique(resolvent);
  derivation_add_clause(derivation, LITERALS_OF(resolvent));
  project_check_size(derivation->region, derivation->cnf.literals.count);
}

/* Derives the sequent for the quantified variable of a finished node. After a conflict, all of the
 * node's sequents rest on that alone, so that the search jumps back to its latest variable. */
static void settle(Derivation *derivation, const Branch *branch) {
  if (!conflict_stands(derivation)) {
    if (sequents_from_blocked(derivation, abs(branch->literal)))
      return;
    learn_conflict(derivation, abs(branch->literal));
  }
  Sequents outdone = sequents_withdraw(derivation, branch->first_sequent, 0);
  sequents_release(derivation, &outdone);
  sequents_from_conflict(derivation, LITERALS_OF(&derivation->conflict));
}

/* Returns false if the node has its second branch still to search, and has entered that. */
static bool finish(Derivation *derivation, Branch *branch) {
  if (!branch->is_second) {
    branch->is_second = true;
    branch->waiting = sequents_withdraw(derivation, branch->first_sequent, branch->literal);
    if (branch->waiting.count > 0) {
      assign(derivation, -branch->literal);
      return false;
    }
  }
  for (size_t i = 0; i < branch->waiting.count; i++)
    sequents_join(derivation, &branch->waiting.items[i], branch->literal);
  sequents_release(derivation, &branch->waiting);
  derivation->values[abs(branch->literal)] = 0;
  if (!derivation->kept[abs(branch->literal)])
    settle(derivation, branch);
  return true;
}

static void project_island(const Existential *island, Equivalent *result) {
  Region *scratch = region_child(result->region);
  Derivation derivation = derivation_new(scratch, &island->cnf, island->kept);
  Branches branches = {0};
  derive_blocked(&derivation);
  for (int literal; (literal = choose_literal(&derivation)) || branches.count > 0;) {
    region_poll(scratch);
    if (literal) {
      PUSH(scratch, &branches,
           (Branch){.literal = -literal, .first_sequent = derivation.active.count});
      assign(&derivation, -literal);
      continue;
    }
    while (branches.count > 0 && finish(&derivation, &LAST(&branches))) {
      branches.count--;
      region_spend(scratch, (size_t)island->cnf.variable_count);
    }
  }
  context_count(region_context(scratch), COUNTER_TICKS, derivation.ticks);
  equivalent_add_kept(result, island, &derivation.cnf, cnf_count(&island->cnf));
  region_free(scratch);
}

void project_by_sequents(const Existential *input, Equivalent *result) {
  project_islands(input, result, project_island);
}
