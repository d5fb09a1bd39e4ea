/* Minimising by deletion (Zengler, Algorithm 2.3), with two ways to save calls: a refutation drops
 * all groups that it did not use, and a model is rotated to find further needed ones. */
#include "analysis/core.h"

#include "analysis/clauses.h"
#include "analysis/core_rotation.h"
#include "solver/proof.h"

#include <assert.h>
#include <stdlib.h>

void core_clear(Core *core) {
  EXTEND(core->region, &core->outer, 1);
  while (core->outer.count > 1)
    core->inner.items[POP(&core->outer)] = 0;
  cnf_truncate(&core->cnf, 0);
  core->cnf.variable_count = 0;
  core->group_of.count = 0;
  core->groups.count = 0;
}

void core_open_group(Core *core, ap_origin origin, size_t source, Need need) {
  PUSH(core->region, &core->groups, (Group){.origin = origin, .source = source, .need = need});
}

static int inner_literal(Core *core, int literal) {
  int variable = abs(literal);
  EXTEND(core->region, &core->inner, (size_t)variable + 1);
  if (!core->inner.items[variable]) {
    core->inner.items[variable] = (int)core->outer.count;
    PUSH(core->region, &core->outer, variable);
  }
  return literal < 0 ? -core->inner.items[variable] : core->inner.items[variable];
}

void core_add(Core *core, Literals clause) {
  assert(core->groups.count > 0);
  core->scratch.count = 0;
  for (size_t i = 0; i < clause.count; i++)
    PUSH(core->region, &core->scratch, inner_literal(core, clause.items[i]));
  cnf_add(core->region, &core->cnf, core->scratch.items, core->scratch.count);
  PUSH(core->region, &core->group_of, (uint32_t)core->groups.count - 1);
}

void core_add_range(Core *core, const Cnf *cnf, size_t first, size_t end) {
  for (size_t clause = first; clause < end; clause++)
    core_add(core, cnf_clause(cnf, clause));
}

void core_add_choice(Core *core, int literal) {
  core_open_group(core, AP_ORIGIN_ASSUMPTION, AP_NONE, NEED_UNKNOWN);
  core_add_unit(core, literal);
}

bool core_mentions(const Core *core, int literal) {
  return (size_t)abs(literal) < core->inner.count && core->inner.items[abs(literal)];
}

/* The variable that switches a group's clauses on. */
static int switch_of(const Core *core, size_t group) {
  return core->cnf.variable_count + 1 + (int)group;
}

static void load_with_switches(Core *core) {
  solver_declare(core->solver, switch_of(core, core->groups.count));
  for (size_t i = 0; i < cnf_count(&core->cnf); i++) {
    Literals clause = cnf_clause(&core->cnf, i);
    size_t group = core->group_of.items[i];
    if (!core_needs(core, group))
      clause = clause_or(core->region, &core->scratch, clause, -switch_of(core, group));
    solver_add(core->solver, clause.items, clause.count);
  }
}

/* The groups before the tested one are decided, and their switches fixed. */
static bool holds_without(Core *core, size_t tested) {
  core->scratch.count = 0;
  for (size_t group = core->groups.count - 1; group > tested; group--)
    if (core->groups.items[group].need == NEED_UNKNOWN)
      PUSH(core->region, &core->scratch, switch_of(core, group));
  return solver_satisfiable(core->solver, core->scratch.items, core->scratch.count);
}

/* Appends the groups that it drops to `decided`. */
static void drop_unused(Core *core, size_t first, Sizes *decided, Region *region) {
  const Ints *failed = solver_failed(core->solver);
  core->scratch.count = 0;
  APPEND(core->region, &core->scratch, failed->items, failed->count);
  ints_sort_unique(&core->scratch);
  for (size_t group = first; group < core->groups.count; group++) {
    Need *need = &core->groups.items[group].need;
    if (*need == NEED_UNKNOWN && !ints_contain(&core->scratch, switch_of(core, group))) {
      *need = NEED_NO;
      PUSH(region, decided, group);
    }
  }
}

static void fix_switches(Core *core, Sizes *decided) {
  while (decided->count) {
    size_t group = POP(decided);
    int fixed = core_needs(core, group) ? switch_of(core, group) : -switch_of(core, group);
    solver_add(core->solver, &fixed, 1);
  }
}

void core_minimise(Core *core) {
  if (!core->solver)
    core->solver = solver_new(core->region);
  Region *scratch = region_child(core->region);
  solver_mark(core->solver);
  load_with_switches(core);
  Rotation *rotation = rotation_new(scratch, core);
  Sizes decided = {0};
  for (size_t group = 0; group < core->groups.count; group++) {
    if (core->groups.items[group].need != NEED_UNKNOWN)
      continue;
    if (holds_without(core, group))
      rotation_find_needed(rotation, &decided);
    else
      drop_unused(core, group, &decided, scratch);
    assert(core->groups.items[group].need != NEED_UNKNOWN);
    fix_switches(core, &decided);
  }
  solver_undo(core->solver);
  region_free(scratch);
}

static const int *outer_literals(const Core *core, Region *region, const int *inner, size_t count) {
  int *outer = NEW_ARRAY(region, int, count);
  for (size_t i = 0; i < count; i++)
    outer[i] = inner[i] < 0 ? -core->outer.items[-inner[i]] : core->outer.items[inner[i]];
  return outer;
}

const ap_proof *core_prove(Core *core, Region *region) {
  Region *scratch = region_child(core->region);
  Solver *solver = solver_new(scratch);
  solver_trace(solver);
  const Group **groups = region_alloc(scratch, cnf_count(&core->cnf), sizeof(const Group *));
  for (size_t i = 0; i < cnf_count(&core->cnf); i++) {
    const Group *group = &core->groups.items[core->group_of.items[i]];
    Literals clause = cnf_clause(&core->cnf, i);
    if (group->need != NEED_YES)
      continue;
    groups[solver_clause_count(solver)] = group;
    solver_add(solver, clause.items, clause.count);
  }
  bool satisfiable = solver_satisfiable(solver, NULL, 0);
  assert(!satisfiable);
  (void)satisfiable;

  const ap_proof *inner = solver_proof(solver);
  ap_proof *proof = NEW(region, ap_proof);
  for (size_t i = 0; i < inner->steps.count; i++) {
    ap_step step = inner->steps.items[i];
    if (step.origin == AP_ORIGIN_CLAUSE) {
      step.origin = groups[step.source - 1]->origin;
      step.source = groups[step.source - 1]->source;
    }
    step.literals = outer_literals(core, region, step.literals, step.literal_count);
    step.pivots = outer_literals(core, region, step.pivots, step.premise_count);
    step.premises = COPY_ARRAY(region, size_t, step.premises, step.premise_count);
    PUSH(region, &proof->steps, step);
  }
  region_free(scratch);
  return proof;
}
