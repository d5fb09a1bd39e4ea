/* In which types does each fault occur, and by which choices? The types are the outer loop, so that
 * each question starts from an order of its own type. */
#include "analysis/bom.h"

#include "analysis/bom_cause.h"
#include "formula/evaluate.h"

/* Types mostly share a cause. Trying the first few saves finding it again, and lets the text name
 * it once. */
enum {
  CAUSES_TRIED = 4
};

typedef struct Target {
  Fault *fault;
  int literal; /* implies the formula of the fault */
  Ints variables;
  bool depends_on_type; /* Its formula has a variable that some type so far gives. */
  VECTOR(Ints) causes;
} Target;

typedef struct Locator {
  Batch *batch;
  CauseFinder *finder;
  VECTOR(Target) targets;
  bool *is_given; /* by variable, in the current type */
} Locator;

static void choose_targets(Locator *locator) {
  Batch *batch = locator->batch;
  Memo seen = {.region = batch->region};
  for (size_t i = 0; i < batch->faults->count; i++) {
    Target target = {.fault = &batch->faults->items[i]};
    region_poll_step(batch->region, i + 1);
    if (fault_spans_types(target.fault))
      continue;
    target.literal = encoder_implying_literal(batch->encoder, target.fault->formula);
    memo_clear(&seen);
    formula_variables(batch->store, &seen, target.fault->formula, &target.variables);
    PUSH(batch->region, &locator->targets, target);
  }
}

static bool allows_all(Prover *prover, const Ints *literals) {
  size_t before = prover->assumptions.count;
  APPEND(prover->region, &prover->assumptions, literals->items, literals->count);
  bool allowed = prover_has_order(prover);
  prover->assumptions.count = before;
  return allowed;
}

/* An earlier cause that some order of this type has, or NULL. A cause leaves out what its type
 * gives, so it serves other types only if the formula has no such variable. */
static const Ints *known_cause(Locator *locator, Target *target) {
  for (size_t i = 0; i < target->variables.count; i++)
    target->depends_on_type |= locator->is_given[target->variables.items[i]];
  size_t tries = target->depends_on_type ? 0 : MIN(target->causes.count, CAUSES_TRIED);
  for (size_t i = 0; i < tries; i++)
    if (allows_all(&locator->batch->prover, &target->causes.items[i]))
      return &target->causes.items[i];
  return NULL;
}

/* The cause in the solver's last order. */
static const Ints *new_cause(Locator *locator, Target *target) {
  Batch *batch = locator->batch;
  Ints cause =
      cause_find(locator->finder, target->fault->formula, batch->prover.solver, locator->is_given);
  PUSH(batch->region, &target->causes, cause);
  return &LAST(&target->causes);
}

static void look_for(Locator *locator, Target *target, size_t type) {
  Prover *prover = &locator->batch->prover;
  /* Where the last order shows every fault, no search looks at the limits. */
  region_spend(prover->region, 1 + target->variables.count);
  const Ints *cause = known_cause(locator, target);
  if (!cause && !prover_allows(prover, target->literal))
    return;
  Sighting sighting = {.type = type, .cause = cause ? *cause : *new_cause(locator, target)};
  if (prover->inquiry->request->explain) {
    ap_finding finding = {0};
    region_spend(prover->region, (size_t)prover->inquiry->product->variable_count);
    prover_read_order(prover, &finding);
    sighting.order = finding.order;
    sighting.order_count = finding.order_count;
  }
  PUSH(prover->region, &target->fault->sightings, sighting);
}

void locate_faults(Batch *batch) {
  Prover *prover = &batch->prover;
  const Sizes *types = &prover->inquiry->types;
  int variable_count = prover->inquiry->assumed.variable_count;
  Locator locator = {.batch = batch,
                     .finder = cause_finder_new(batch->region, batch->store, variable_count)};
  batch_begin_definitions(batch);
  choose_targets(&locator);
  batch_load_definitions(batch);
  for (size_t place = 0; place < types->count && locator.targets.count > 0; place++) {
    locator.is_given = inquiry_given_variables(batch->region, prover->inquiry, types->items[place]);
    prover_push(prover, type_choice_selector(batch->choice, place));
    prover_propagate(prover);
    for (size_t i = 0; i < locator.targets.count; i++)
      look_for(&locator, &locator.targets.items[i], types->items[place]);
    prover_pop(prover);
    region_release(batch->region, locator.is_given);
  }
  batch_end_definitions(batch);
}
