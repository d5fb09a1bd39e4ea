/* From one selection of a configurator to the next. What is known of the present one is kept as
 * far as it holds: fewer orders leave the forced options forced, and more leave the free free. */
#include "analysis/configurator.h"

int configurator_selector(const ap_configurator *configurator, size_t type) {
  const Sizes *types = &configurator->inquiry.types;
  size_t place = sizes_rank(types, type);
  if (place == types->count || types->items[place] != type)
    return 0;
  return type_choice_selector(&configurator->type_choice, place);
}

static void load_solver(ap_configurator *configurator) {
  configurator->solver_region = region_child(configurator->region);
  Prover loader = {.region = configurator->solver_region, .inquiry = &configurator->inquiry};
  prover_load(&loader, true);
  const Cnf *types = &configurator->type_choice.cnf;
  clauses_load(loader.solver, types);
  configurator->solver = loader.solver;
  configurator->loaded_rules = 0;
}

static void load_added_rules(ap_configurator *configurator, size_t count) {
  for (; configurator->loaded_rules > count; configurator->loaded_rules--)
    solver_undo(configurator->solver);
  for (; configurator->loaded_rules < count; configurator->loaded_rules++) {
    const Cnf *cnf = &configurator->rules.items[configurator->loaded_rules].cnf;
    solver_mark(configurator->solver);
    clauses_load(configurator->solver, cnf);
  }
}

Prover configurator_prover(ap_configurator *configurator, const Selection *selection) {
  configurator->uses_solver = true;
  if (!configurator->solver_region)
    load_solver(configurator);
  load_added_rules(configurator, selection->rule_count);
  Prover prover = {.region = configurator->scratch,
                   .inquiry = &configurator->inquiry,
                   .solver = configurator->solver};
  if (selection->type != AP_NONE)
    prover_push(&prover, configurator_selector(configurator, selection->type));
  APPEND(prover.region, &prover.assumptions, selection->choices.items, selection->choices.count);
  return prover;
}

static uint8_t *freedoms_that_stay(const ap_configurator *configurator, const Prover *prover,
                                   Shift shift) {
  uint8_t *freedoms = freedoms_new(prover);
  for (size_t i = 0; shift != SHIFT_ANY && i < configurator->watched.count; i++) {
    int variable = configurator->watched.items[i];
    bool was_free = configurator->freedoms[variable] == FREEDOM_FREE;
    if (shift == SHIFT_WIDENS ? was_free : !was_free)
      freedoms[variable] = configurator->freedoms[variable];
  }
  return freedoms;
}

static void adopt_freedoms(ap_configurator *configurator, const uint8_t *freedoms) {
  ap_configuration *view = &configurator->view;
  view->changed_count = 0;
  for (size_t i = 0; i < view->option_count; i++)
    if (freedoms[view->options[i]] != configurator->freedoms[view->options[i]])
      configurator->changed[view->changed_count++] = view->options[i];
  memcpy(configurator->freedoms, freedoms, (size_t)LAST(&configurator->watched) + 1);

  view->type_count = 0;
  for (size_t place = 0; place < configurator->inquiry.types.count; place++) {
    size_t type = configurator->inquiry.types.items[place];
    if (freedoms[type_choice_selector(&configurator->type_choice, place)] != FREEDOM_NEVER &&
        (view->type == AP_NONE || view->type == type))
      configurator->types[view->type_count++] = type;
  }
}

static void adopt_selection(ap_configurator *configurator, const Selection *next) {
  Selection *selection = &configurator->selection;
  RESERVE(configurator->region, &selection->choices, next->choices.count);
  /* Nothing can fail from here on. */
  selection->choices.count = 0;
  APPEND(configurator->region, &selection->choices, next->choices.items, next->choices.count);
  selection->type = next->type;
  selection->rule_count = next->rule_count;

  ap_configuration *view = &configurator->view;
  view->type = selection->type;
  view->choices = selection->choices.items;
  view->choice_count = selection->choices.count;
  view->added_rule_count = selection->rule_count;
}

ap_status configurator_move(ap_configurator *configurator, const Selection *next, Shift shift) {
  Prover prover = configurator_prover(configurator, next);
  if (!prover_has_order(&prover)) {
    configurator_explain(configurator, &prover, next, 0);
    return AP_UNSAT;
  }
  uint8_t *freedoms = freedoms_that_stay(configurator, &prover, shift);
  backbone_find(&prover, &configurator->watched, freedoms);
  adopt_selection(configurator, next);
  adopt_freedoms(configurator, freedoms);
  return AP_OK;
}
