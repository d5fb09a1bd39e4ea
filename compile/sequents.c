/* The two rules that make a sequent from nothing, and the one that joins two. */
#include "compile/sequents.h"

#include "cnf/occurrences.h"

#include <assert.h>

Derivation derivation_new(Region *region, const Cnf *cnf, const bool *kept) {
  size_t size = (size_t)cnf->variable_count + 1;
  Derivation derivation = {.region = region,
                           .cnf = {.variable_count = cnf->variable_count},
                           .kept = kept,
                           .occurrences = NEW_ARRAY(region, Words, 2 * size),
                           .values = NEW_ARRAY(region, int8_t, size),
                           .places = NEW_ARRAY(region, size_t, size)};
  for (size_t i = 0; i < cnf_count(cnf); i++)
    derivation_add_clause(&derivation, cnf_clause(cnf, i));
  return derivation;
}

void derivation_add_clause(Derivation *derivation, Literals clause) {
  uint32_t index = (uint32_t)cnf_count(&derivation->cnf);
  for (size_t i = 0; i < clause.count; i++)
    PUSH(derivation->region, &derivation->occurrences[literal_index(clause.items[i])], index);
  cnf_add(derivation->region, &derivation->cnf, clause.items, clause.count);
}

int derivation_excuse(Derivation *derivation, Literals clause) {
  int redundant = 0;
  derivation->ticks++;
  for (size_t i = 0; i < clause.count; i++) {
    if (derivation_value(derivation, clause.items[i]) > 0)
      return clause.items[i];
    if (!redundant && derivation->places[abs(clause.items[i])])
      redundant = clause.items[i];
  }
  return redundant;
}

static void activate(Derivation *derivation, Sequent sequent) {
  PUSH(derivation->region, &derivation->active, sequent);
  derivation->places[sequent.variable] = derivation->active.count;
}

static Sequent *sequent_of(const Derivation *derivation, int variable) {
  assert(derivation->places[variable]);
  return &derivation->active.items[derivation->places[variable] - 1];
}

Sequents sequents_withdraw(Derivation *derivation, size_t first, int literal) {
  Sequents withdrawn = {0};
  size_t end = derivation->active.count;
  derivation->active.count = first;
  for (size_t i = first; i < end; i++) {
    Sequent sequent = derivation->active.items[i];
    derivation->places[sequent.variable] = 0;
    if (!literal || ints_contain(&sequent.condition, literal))
      PUSH(derivation->region, &withdrawn, sequent);
    else
      activate(derivation, sequent);
  }
  return withdrawn;
}

void sequents_release(Derivation *derivation, Sequents *sequents) {
  for (size_t i = 0; i < sequents->count; i++)
    region_release(derivation->region, sequents->items[i].condition.items);
  region_release(derivation->region, sequents->items);
  *sequents = (Sequents){0};
}

static void conclude(Derivation *derivation, int variable) {
  Sequent sequent = {.variable = variable};
  ints_sort_unique(&derivation->condition);
  APPEND(derivation->region, &sequent.condition, derivation->condition.items,
         derivation->condition.count);
  activate(derivation, sequent);
  region_spend(derivation->region, 1 + sequent.condition.count);
}

void sequents_from_conflict(Derivation *derivation, Literals falsified) {
  derivation->condition.count = 0;
  for (size_t i = 0; i < falsified.count; i++)
    PUSH(derivation->region, &derivation->condition, -falsified.items[i]);
  for (int variable = 1; variable <= derivation->cnf.variable_count; variable++)
    if (derivation_is_open(derivation, variable))
      conclude(derivation, variable);
}

static bool clash_beside(Literals first, Literals second, int variable) {
  for (size_t i = 0; i < first.count; i++)
    for (size_t k = 0; k < second.count; k++)
      if (first.items[i] == -second.items[k] && abs(first.items[i]) != variable)
        return true;
  return false;
}

/* Whether a clause with the literal resolves with a live one that has its negation. */
static bool has_live_partner(Derivation *derivation, Literals clause, int literal) {
  const Words *partners = &derivation->occurrences[literal_index(-literal)];
  for (size_t i = 0; i < partners->count; i++) {
    Literals partner = cnf_clause(&derivation->cnf, partners->items[i]);
    if (!derivation_excuse(derivation, partner) && !clash_beside(clause, partner, abs(literal)))
      return true;
  }
  region_spend(derivation->region, partners->count * clause.count);
  return false;
}

/* Adds to the condition why the clause is not live. */
static void require_excuse(Derivation *derivation, int excuse) {
  if (derivation_value(derivation, excuse) > 0) {
    PUSH(derivation->region, &derivation->condition, excuse);
  } else {
    const Ints *condition = &sequent_of(derivation, abs(excuse))->condition;
    APPEND(derivation->region, &derivation->condition, condition->items, condition->count);
  }
}

/* Returns whether any clause with the literal is live. */
static bool require_excuses(Derivation *derivation, int literal) {
  const Words *clauses = &derivation->occurrences[literal_index(literal)];
  bool any_live = false;
  for (size_t i = 0; i < clauses->count; i++) {
    int excuse = derivation_excuse(derivation, cnf_clause(&derivation->cnf, clauses->items[i]));
    if (excuse)
      require_excuse(derivation, excuse);
    any_live |= !excuse;
  }
  return any_live;
}

bool sequents_from_blocked(Derivation *derivation, int variable) {
  const Words *clauses = &derivation->occurrences[literal_index(variable)];
  for (size_t i = 0; i < clauses->count; i++) {
    Literals clause = cnf_clause(&derivation->cnf, clauses->items[i]);
    if (!derivation_excuse(derivation, clause) && has_live_partner(derivation, clause, variable))
      return false;
  }
  /* If one sign has no live clause, the clauses of the other sign do not matter. */
  Ints *condition = &derivation->condition;
  condition->count = 0;
  if (require_excuses(derivation, variable)) {
    size_t positive = condition->count;
    if (!require_excuses(derivation, -variable) && positive > 0) {
      condition->count -= positive;
      memmove(condition->items, condition->items + positive, condition->count * sizeof(int));
    }
  }
  conclude(derivation, variable);
  return true;
}

void sequents_join(Derivation *derivation, const Sequent *other, int literal) {
  Ints *condition = &sequent_of(derivation, other->variable)->condition;
  if (!ints_contain(condition, -literal))
    return;
  APPEND(derivation->region, condition, other->condition.items, other->condition.count);
  size_t count = 0;
  for (size_t i = 0; i < condition->count; i++)
    if (abs(condition->items[i]) != abs(literal))
      condition->items[count++] = condition->items[i];
  condition->count = count;
  ints_sort_unique(condition);
}
