/* A split reads only the component's own variables and clauses, and joins them by union-find. */
#include "compile/components.h"

#include "cnf/occurrences.h"
#include "compile/cliques.h"
#include "compile/ranks.h"

#include <assert.h>

/* In the stack, a clause is twice its index, plus this if it has lost a literal. */
enum {
  SHORTENED = 1
};

/* The most that a number takes in a key. */
enum {
  BYTES_PER_NUMBER = 5
};

/* The branch is the variable of the lowest rank, unless another is in this many more clauses for
 * each rank that it is behind. */
enum {
  CLAUSES_PER_RANK = 16
};

typedef struct Variable {
  uint32_t leader;
  uint32_t part;      /* of a leader: its component's index plus 1 */
  uint32_t frequency; /* in the clauses that are left */
  uint64_t priority;
} Variable;

/* The first open member that the current split met. */
typedef struct Clique {
  uint64_t split;
  uint32_t member;
} Clique;

/* A long clause that is not yet satisfied. */
typedef struct Left {
  uint32_t clause;   /* as in the stack */
  uint32_t variable; /* any of its open ones */
} Left;

struct Splitter {
  Region *region;
  const Cnf *cnf;
  const bool *kept;
  Variable *variables;
  /* By literal_index, as of each variable's latest split. The solver may since have forgotten a
   * value that it knew through a learned clause. */
  int8_t *values;
  Occurrences cliques_of;
  Clique *cliques;
  uint64_t splits;
  Words stack;
  Words open;
  VECTOR(Left) left;
  Split split;
  Words key;
};

Splitter *splitter_new(Region *region, const Cnf *cnf, const bool *kept) {
  Splitter *splitter = NEW(region, Splitter);
  size_t size = (size_t)cnf->variable_count + 1;
  Cnf cliques = cover_pairs_by_cliques(region, cnf);
  *splitter = (Splitter){.region = region,
                         .cnf = cnf,
                         .kept = kept,
                         .variables = NEW_ARRAY(region, Variable, size),
                         .values = NEW_ARRAY(region, int8_t, 2 * size),
                         .cliques_of = occurrences_of(region, &cliques),
                         .cliques = NEW_ARRAY(region, Clique, cnf_count(&cliques))};
  Ranks ranks = rank_variables(region, cnf);
  for (size_t variable = 1; variable < size; variable++)
    splitter->variables[variable].priority =
        (uint64_t)(ranks.highest - ranks.of[variable]) * CLAUSES_PER_RANK;
  RESERVE(region, &splitter->open, size);
  RESERVE(region, &splitter->split.assigned, size);
  RESERVE(region, &splitter->split.free, size);
  RESERVE(region, &splitter->left, cnf_count(cnf));
  return splitter;
}

Component splitter_whole(Splitter *splitter) {
  const Cnf *cnf = splitter->cnf;
  Component whole = {.start = splitter->stack.count,
                     .variable_count = (uint32_t)cnf->variable_count};
  RESERVE(splitter->region, &splitter->stack, whole.start + 1);
  for (uint32_t variable = 1; variable <= whole.variable_count; variable++)
    PUSH(splitter->region, &splitter->stack, variable);
  for (uint32_t clause = 0; clause < cnf_count(cnf); clause++) {
    if (cnf_clause(cnf, clause).count > 2) {
      PUSH(splitter->region, &splitter->stack, 2 * clause);
      whole.clause_count++;
    }
  }
  return whole;
}

static inline uint32_t leader_of(Variable *variables, uint32_t variable) {
  while (variables[variable].leader != variable) {
    uint32_t above = variables[variables[variable].leader].leader;
    variables[variable].leader = above;
    variable = above;
  }
  return variable;
}

/* Returns the leader of both. The lower leads, which keeps the paths short as clauses go by. */
static inline uint32_t join(Variable *variables, uint32_t leader, uint32_t variable) {
  uint32_t other = leader_of(variables, variable);
  variables[MAX(leader, other)].leader = MIN(leader, other);
  return MIN(leader, other);
}

static void read_values(Splitter *splitter, Component whole, const int8_t *values) {
  Split *split = &splitter->split;
  split->assigned.count = 0;
  split->free.count = 0;
  splitter->open.count = 0;
  for (size_t i = 0; i < whole.variable_count; i++) {
    uint32_t variable = splitter->stack.items[whole.start + i];
    int8_t value = values[2 * (size_t)variable];
    splitter->values[2 * (size_t)variable] = value;
    splitter->values[2 * (size_t)variable + 1] = (int8_t)-value;
    if (value) {
      split->assigned.items[split->assigned.count++] = value * (int)variable;
      continue;
    }
    splitter->open.items[splitter->open.count++] = variable;
    Variable *state = &splitter->variables[variable];
    *state = (Variable){.leader = variable, .priority = state->priority};
  }
}

static void join_by_pairs(Splitter *splitter) {
  Variable *variables = splitter->variables;
  uint64_t split = ++splitter->splits;
  for (size_t i = 0; i < splitter->open.count; i++) {
    uint32_t variable = splitter->open.items[i];
    uint32_t leader = variable;
    ClauseList cliques = occurrences_with(&splitter->cliques_of, (int)variable);
    for (size_t j = 0; j < cliques.count; j++) {
      Clique *clique = &splitter->cliques[cliques.items[j]];
      if (clique->split != split) {
        *clique = (Clique){split, variable};
        continue;
      }
      leader = join(variables, leader, clique->member);
      variables[variable].frequency++;
      variables[clique->member].frequency++;
    }
  }
}

static inline bool is_satisfied(Literals clause, const int8_t *values) {
  for (size_t i = 0; i < clause.count; i++)
    if (values[literal_index(clause.items[i])] > 0)
      return true;
  return false;
}

static void join_by_clauses(Splitter *splitter, Component whole) {
  const int8_t *values = splitter->values;
  Variable *variables = splitter->variables;
  const uint32_t *entries = splitter->stack.items + whole.start + whole.variable_count;
  splitter->left.count = 0;
  for (size_t i = 0; i < whole.clause_count; i++) {
    Literals clause = cnf_clause(splitter->cnf, entries[i] / 2);
    if (is_satisfied(clause, values))
      continue;
    Left left = {entries[i], 0};
    for (size_t j = 0; j < clause.count; j++) {
      uint32_t variable = (uint32_t)abs(clause.items[j]);
      if (values[2 * (size_t)variable]) {
        left.clause |= SHORTENED;
        continue;
      }
      variables[variable].frequency++;
      left.variable =
          left.variable ? join(variables, left.variable, variable) : leader_of(variables, variable);
    }
    assert(left.variable);
    splitter->left.items[splitter->left.count++] = left;
  }
}

static uint64_t score_of(const Variable *variable) {
  return variable->priority + variable->frequency;
}

static Component *part_of(const Splitter *splitter, const Components *components,
                          uint32_t variable) {
  return &components->items[splitter->variables[variable].part - 1];
}

/* Makes a component for each leader, with its sizes and its branch. */
static void measure_parts(Splitter *splitter, Components *components) {
  Variable *variables = splitter->variables;
  for (size_t i = 0; i < splitter->open.count; i++) {
    uint32_t variable = splitter->open.items[i];
    Variable *state = &variables[variable];
    if (state->frequency == 0) {
      splitter->split.free.items[splitter->split.free.count++] = (int)variable;
      continue;
    }
    if (state->leader == variable) {
      PUSH(splitter->region, components, (Component){0});
      state->part = (uint32_t)components->count;
    }
    /* A leader is lower than its followers, so it has its part already. */
    state->part = variables[state->leader].part;
    Component *part = &components->items[state->part - 1];
    part->variable_count++;
    if (splitter->kept[variable] &&
        (!part->branch || score_of(state) > score_of(&variables[part->branch])))
      part->branch = (int)variable;
  }
  for (size_t i = 0; i < splitter->left.count; i++)
    part_of(splitter, components, splitter->left.items[i].variable)->clause_count++;
}

/* Fills each part from its end, and so leaves its `start` at the start. */
static void fill_parts(Splitter *splitter, Components *components, size_t first) {
  size_t end = splitter->stack.count;
  for (size_t i = first; i < components->count; i++) {
    Component *part = &components->items[i];
    end += (size_t)part->variable_count + part->clause_count;
    part->start = end;
  }
  RESERVE(splitter->region, &splitter->stack, end);
  splitter->stack.count = end;
  uint32_t *stack = splitter->stack.items;
  for (size_t i = splitter->left.count; i-- > 0;) {
    Left left = splitter->left.items[i];
    stack[--part_of(splitter, components, left.variable)->start] = left.clause;
  }
  for (size_t i = splitter->open.count; i-- > 0;) {
    uint32_t variable = splitter->open.items[i];
    if (splitter->variables[variable].frequency > 0)
      stack[--part_of(splitter, components, variable)->start] = variable;
  }
}

const Split *splitter_split(Splitter *splitter, Component whole, const int8_t *values,
                            Components *components) {
  size_t first = components->count;
  read_values(splitter, whole, values);
  join_by_pairs(splitter);
  join_by_clauses(splitter, whole);
  measure_parts(splitter, components);
  if (components->count > first)
    fill_parts(splitter, components, first);
  return &splitter->split;
}

size_t splitter_height(const Splitter *splitter) {
  return splitter->stack.count;
}

void splitter_cut(Splitter *splitter, size_t height) {
  splitter->stack.count = height;
}

/* Seven bits a byte. Only the number 0 has a zero byte. */
static inline uint8_t *pack(uint8_t *at, uint32_t number) {
  for (; number >= 0x80; number >>= 7)
    *at++ = (uint8_t)(number | 0x80);
  *at++ = (uint8_t)number;
  return at;
}

/* A whole clause belongs to a component exactly if its variables do, so only shortened ones are
 * listed. The two lists are written as steps, with a 0 between them. */
CacheKey splitter_key(Splitter *splitter, Component component) {
  size_t numbers = (size_t)component.variable_count + component.clause_count + 2;
  RESERVE(splitter->region, &splitter->key, numbers * BYTES_PER_NUMBER / sizeof(uint32_t) + 1);
  uint8_t *first = (uint8_t *)splitter->key.items;
  uint8_t *at = first;
  const uint32_t *entry = splitter->stack.items + component.start;
  for (uint32_t i = 0, previous = 0; i < component.variable_count; i++, previous = *entry++)
    at = pack(at, *entry - previous);
  at = pack(at, 0);
  for (uint32_t i = 0, previous = 0; i < component.clause_count; i++, entry++) {
    if (*entry & SHORTENED) {
      at = pack(at, *entry / 2 + 1 - previous);
      previous = *entry / 2 + 1;
    }
  }
  memset(at, 0, sizeof(uint32_t));
  return (CacheKey){splitter->key.items,
                    ((size_t)(at - first) + sizeof(uint32_t) - 1) / sizeof(uint32_t)};
}
