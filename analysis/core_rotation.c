/* A depth-first walk over assignments. It passes each group once, also those that are known to be
 * needed, since new ones may lie behind them. */
#include "analysis/core_rotation.h"

#include "cnf/occurrences.h"

#include <assert.h>

/* A clause of the one broken group, and the literal of it to try next. */
typedef struct Turn {
  Literals clause;
  size_t next;
} Turn;

struct Rotation {
  Region *region;
  Core *core;
  Occurrences occurrences;
  uint32_t *true_counts; /* by clause */
  size_t broken_groups;
  size_t visit;
  VECTOR(Turn) turns;
};

Rotation *rotation_new(Region *region, Core *core) {
  Rotation *rotation = NEW(region, Rotation);
  rotation->region = region;
  rotation->core = core;
  rotation->occurrences = occurrences_of(region, &core->cnf);
  rotation->true_counts = NEW_ARRAY(region, uint32_t, cnf_count(&core->cnf));
  return rotation;
}

static Group *group_of(const Rotation *rotation, size_t clause) {
  return &rotation->core->groups.items[rotation->core->group_of.items[clause]];
}

/* Returns whether the clause still counts. */
static bool note_broken(Rotation *rotation, size_t clause) {
  Group *group = group_of(rotation, clause);
  if (group->need == NEED_NO)
    return false;
  rotation->broken_groups += group->broken++ == 0;
  return true;
}

static void note_mended(Rotation *rotation, size_t clause) {
  Group *group = group_of(rotation, clause);
  if (group->need != NEED_NO)
    rotation->broken_groups -= --group->broken == 0;
}

/* Makes a false literal true. Returns a clause that this breaks, or AP_NONE. */
static size_t flip(Rotation *rotation, int literal) {
  ClauseList gaining = occurrences_with(&rotation->occurrences, literal);
  for (size_t i = 0; i < gaining.count; i++)
    if (rotation->true_counts[gaining.items[i]]++ == 0)
      note_mended(rotation, gaining.items[i]);
  size_t broken = AP_NONE;
  ClauseList losing = occurrences_with(&rotation->occurrences, -literal);
  for (size_t i = 0; i < losing.count; i++)
    if (--rotation->true_counts[losing.items[i]] == 0 && note_broken(rotation, losing.items[i]))
      broken = losing.items[i];
  return broken;
}

/* Returns a broken clause. */
static size_t take_model(Rotation *rotation) {
  Core *core = rotation->core;
  rotation->broken_groups = 0;
  for (size_t group = 0; group < core->groups.count; group++)
    core->groups.items[group].broken = 0;
  size_t broken = AP_NONE;
  for (size_t i = 0; i < cnf_count(&core->cnf); i++) {
    Literals clause = cnf_clause(&core->cnf, i);
    rotation->true_counts[i] = 0;
    for (size_t j = 0; j < clause.count; j++)
      rotation->true_counts[i] += solver_holds(core->solver, clause.items[j]);
    if (rotation->true_counts[i] == 0 && note_broken(rotation, i))
      broken = i;
  }
  assert(rotation->broken_groups == 1);
  return broken;
}

static void enter(Rotation *rotation, size_t clause, Sizes *found) {
  Group *group = group_of(rotation, clause);
  group->visit = rotation->visit;
  if (group->need == NEED_UNKNOWN) {
    group->need = NEED_YES;
    PUSH(rotation->region, found, rotation->core->group_of.items[clause]);
  }
  PUSH(rotation->region, &rotation->turns, (Turn){cnf_clause(&rotation->core->cnf, clause), 0});
}

void rotation_find_needed(Rotation *rotation, Sizes *found) {
  rotation->visit++;
  enter(rotation, take_model(rotation), found);
  for (size_t step = 1; rotation->turns.count > 0; step++) {
    region_poll_step(rotation->region, step);
    Turn *turn = &LAST(&rotation->turns);
    if (turn->next > 0)
      flip(rotation, -turn->clause.items[turn->next - 1]);
    if (turn->next == turn->clause.count) {
      rotation->turns.count--;
      continue;
    }
    size_t broken = flip(rotation, turn->clause.items[turn->next++]);
    if (broken != AP_NONE && rotation->broken_groups == 1 &&
        group_of(rotation, broken)->visit != rotation->visit)
      enter(rotation, broken, found);
  }
}
