/* The classes are the strongly connected components of the implication graph (Tarjan, 1972). */
#include "compile/equivalences.h"

#include "cnf/occurrences.h"

static const uint32_t finished = UINT32_MAX;

typedef struct Step {
  int literal;
  uint32_t next;  /* among the clauses of its negation */
  uint32_t entry; /* its number in the order of the walk */
} Step;

typedef struct Walk {
  Region *region;
  const Cnf *cnf;
  const bool *kept;
  Occurrences occurrences;
  uint32_t *lowest; /* by literal: the earliest entry that it reaches, or 0 before its visit */
  uint32_t entries;
  VECTOR(Step) steps;
  Ints open;
  int *representatives;
} Walk;

static void enter(Walk *walk, int literal) {
  walk->lowest[literal_index(literal)] = ++walk->entries;
  PUSH(walk->region, &walk->steps, (Step){literal, 0, walk->entries});
  PUSH(walk->region, &walk->open, literal);
}

/* The choice depends on the variables alone, so a class and its mirror image agree. */
static bool is_preferred(const Walk *walk, int variable, int other) {
  if (walk->kept && walk->kept[variable] != walk->kept[other])
    return walk->kept[variable];
  return variable < other;
}

static void close_class(Walk *walk, int root) {
  int best = root;
  size_t first = walk->open.count;
  while (walk->open.items[--first] != root)
    if (is_preferred(walk, abs(walk->open.items[first]), abs(best)))
      best = walk->open.items[first];
  while (walk->open.count > first) {
    int member = POP(&walk->open);
    walk->lowest[literal_index(member)] = finished;
    walk->representatives[abs(member)] = member > 0 ? best : -best;
  }
}

static void advance(Walk *walk) {
  Step *step = &LAST(&walk->steps);
  uint32_t *lowest = &walk->lowest[literal_index(step->literal)];
  ClauseList clauses = occurrences_with(&walk->occurrences, -step->literal);
  for (; step->next < clauses.count; step->next++) {
    Literals clause = cnf_clause(walk->cnf, clauses.items[step->next]);
    if (clause.count != 2)
      continue;
    int implied = clause.items[0] == -step->literal ? clause.items[1] : clause.items[0];
    if (walk->lowest[literal_index(implied)] == 0) {
      enter(walk, implied);
      return;
    }
    *lowest = MIN(*lowest, walk->lowest[literal_index(implied)]);
  }
  region_spend(walk->region, 1 + clauses.count);
  if (*lowest == step->entry)
    close_class(walk, step->literal);
  walk->steps.count--;
}

int *find_representatives(Region *region, const Cnf *cnf, const bool *kept) {
  Region *scratch = region_child(region);
  Walk walk = {.region = scratch,
               .cnf = cnf,
               .kept = kept,
               .occurrences = occurrences_of(scratch, cnf),
               .lowest = NEW_ARRAY(scratch, uint32_t, literal_index(-cnf->variable_count) + 1),
               .representatives = NEW_ARRAY(region, int, (size_t)cnf->variable_count + 1)};
  for (int variable = 1; variable <= cnf->variable_count; variable++) {
    if (walk.representatives[variable])
      continue;
    enter(&walk, variable);
    while (walk.steps.count)
      advance(&walk);
  }
  region_free(scratch);
  return walk.representatives;
}
