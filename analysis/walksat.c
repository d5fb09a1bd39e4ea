/* Each step takes a broken clause at random and flips one of its variables: one that breaks nothing
 * if there is one, and otherwise by chance either any, or one that breaks least. The break counts
 * are kept up to date, so a step visits only the clauses of the variable that it flips. */
#include "analysis/walksat.h"

#include "base/random.h"
#include "cnf/occurrences.h"

#include <assert.h>

enum {
  NOISE_PERCENT = 50,
  TICKS_PER_POLL = 1 << 18
};

/* The true literals of a clause. */
typedef struct Support {
  uint32_t count;
  uint32_t variables; /* their exclusive or, which is the variable itself if there is only one */
} Support;

struct Walk {
  Region *region;
  const Cnf *cnf;
  Occurrences occurrences;
  Random random;
  uint64_t ticks; /* of this sample */

  bool *values;
  Support *supports;      /* by clause */
  uint32_t *break_counts; /* by variable: the clauses that it alone satisfies */
  Words broken;
  uint32_t *places; /* by clause: where it is in `broken` */

  bool *best;
  Ints flipped; /* since the best assignment, each variable once */
  bool *is_flipped;
};

Walk *walk_new(Region *region, const Cnf *cnf, uint64_t seed) {
  size_t variables = (size_t)cnf->variable_count + 1;
  size_t clauses = cnf_count(cnf);
  Walk *walk = NEW(region, Walk);
  *walk = (Walk){.region = region,
                 .cnf = cnf,
                 .occurrences = occurrences_of(region, cnf),
                 .random = {seed},
                 .values = NEW_ARRAY(region, bool, variables),
                 .supports = NEW_ARRAY(region, Support, clauses),
                 .break_counts = NEW_ARRAY(region, uint32_t, variables),
                 .places = NEW_ARRAY(region, uint32_t, clauses),
                 .best = NEW_ARRAY(region, bool, variables),
                 .is_flipped = NEW_ARRAY(region, bool, variables)};
  return walk;
}

static void note_broken(Walk *walk, uint32_t clause) {
  walk->places[clause] = (uint32_t)walk->broken.count;
  PUSH(walk->region, &walk->broken, clause);
}

static void note_mended(Walk *walk, uint32_t clause) {
  uint32_t last = POP(&walk->broken);
  walk->broken.items[walk->places[clause]] = last;
  walk->places[last] = walk->places[clause];
}

static Support support_of(const Walk *walk, Literals clause) {
  Support support = {0};
  for (size_t i = 0; i < clause.count; i++) {
    int variable = abs(clause.items[i]);
    if (walk->values[variable] == (clause.items[i] > 0)) {
      support.count++;
      support.variables ^= (uint32_t)variable;
    }
  }
  return support;
}

static void start_at_random(Walk *walk) {
  for (int variable = 1; variable <= walk->cnf->variable_count; variable++) {
    walk->values[variable] = walk->best[variable] = random_below(&walk->random, 2);
    walk->break_counts[variable] = 0;
  }
  walk->broken.count = 0;
  for (uint32_t clause = 0; clause < cnf_count(walk->cnf); clause++) {
    Support support = support_of(walk, cnf_clause(walk->cnf, clause));
    walk->supports[clause] = support;
    if (support.count == 0)
      note_broken(walk, clause);
    else if (support.count == 1)
      walk->break_counts[support.variables]++;
  }
  walk->ticks = walk->cnf->literals.count;
}

static int choose_literal(Walk *walk) {
  uint32_t place = random_below(&walk->random, (uint32_t)walk->broken.count);
  Literals clause = cnf_clause(walk->cnf, walk->broken.items[place]);
  assert(clause.count > 0);
  int chosen = 0;
  uint32_t least = UINT32_MAX;
  uint32_t ties = 0;
  for (size_t i = 0; i < clause.count; i++) {
    uint32_t breaks = walk->break_counts[abs(clause.items[i])];
    if (breaks < least) {
      least = breaks;
      ties = 0;
    }
    if (breaks == least && random_below(&walk->random, ++ties) == 0)
      chosen = clause.items[i];
  }
  walk->ticks += clause.count;
  if (least > 0 && random_below(&walk->random, 100) < NOISE_PERCENT)
    return clause.items[random_below(&walk->random, (uint32_t)clause.count)];
  return chosen;
}

static void make_true(Walk *walk, int literal) {
  uint32_t variable = (uint32_t)abs(literal);
  walk->values[variable] = literal > 0;
  ClauseList gaining = occurrences_with(&walk->occurrences, literal);
  for (size_t i = 0; i < gaining.count; i++) {
    Support *support = &walk->supports[gaining.items[i]];
    if (support->count == 0) {
      note_mended(walk, gaining.items[i]);
      walk->break_counts[variable]++;
    } else if (support->count == 1) {
      walk->break_counts[support->variables]--;
    }
    support->count++;
    support->variables ^= variable;
  }
  ClauseList losing = occurrences_with(&walk->occurrences, -literal);
  for (size_t i = 0; i < losing.count; i++) {
    Support *support = &walk->supports[losing.items[i]];
    support->count--;
    support->variables ^= variable;
    if (support->count == 0) {
      note_broken(walk, losing.items[i]);
      walk->break_counts[variable]--;
    } else if (support->count == 1) {
      walk->break_counts[support->variables]++;
    }
  }
  walk->ticks += gaining.count + losing.count;
  if (!walk->is_flipped[variable])
    PUSH(walk->region, &walk->flipped, abs(literal));
  walk->is_flipped[variable] = true;
}

static void keep_as_best(Walk *walk) {
  while (walk->flipped.count > 0) {
    int variable = POP(&walk->flipped);
    walk->best[variable] = walk->values[variable];
    walk->is_flipped[variable] = false;
  }
}

Sample walk_sample(Walk *walk, uint64_t ticks) {
  start_at_random(walk);
  size_t fewest = walk->broken.count;
  for (uint64_t next_poll = 0; fewest > 0 && walk->ticks < ticks;) {
    if (walk->ticks >= next_poll) {
      region_poll(walk->region);
      next_poll = walk->ticks + TICKS_PER_POLL;
    }
    make_true(walk, choose_literal(walk));
    if (walk->broken.count < fewest) {
      fewest = walk->broken.count;
      keep_as_best(walk);
    }
  }
  context_count(region_context(walk->region), COUNTER_TICKS, walk->ticks);
  return (Sample){walk->best, fewest};
}
