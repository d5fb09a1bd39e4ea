/* The calls that change a configurator. Each checks its arguments and makes the next selection. */
#include "analysis/configurator.h"
#include "cnf/occurrences.h"
#include "product/formula.h"
#include "product/variable_name.h"

#include <assert.h>
#include <stdlib.h>

static Selection copy_selection(const ap_configurator *configurator, Region *region) {
  const Selection *present = &configurator->selection;
  Selection copy = {.type = present->type, .rule_count = present->rule_count};
  APPEND(region, &copy.choices, present->choices.items, present->choices.count);
  return copy;
}

static ap_status pick_type(ap_configurator *configurator, void *data) {
  Selection next = copy_selection(configurator, configurator->scratch);
  next.type = *(const size_t *)data;
  if (next.type == AP_NONE)
    return configurator_move(configurator, &next, SHIFT_WIDENS);
  const ap_product *product = configurator->inquiry.product;
  inquiry_require_type(&configurator->inquiry, next.type);
  if (!configurator_selector(configurator, next.type))
    region_fail(configurator->region, AP_ERROR_USAGE, NOWHERE,
                "the type `%s` is not among those selected at the start",
                product->types.items[next.type].name);
  bool was_open = configurator->selection.type == AP_NONE;
  return configurator_move(configurator, &next, was_open ? SHIFT_NARROWS : SHIFT_ANY);
}

ap_status ap_configurator_pick_type(ap_context *context, ap_configurator *configurator,
                                    size_t type) {
  return configurator_call(context, configurator, pick_type, &type);
}

static void require_literals(const ap_configurator *configurator, const Literals *literals) {
  if (literals->count > 0 && !literals->items)
    region_fail(configurator->region, AP_ERROR_USAGE, NOWHERE, "the list is NULL");
  for (size_t i = 0; i < literals->count; i++)
    configurator_require_literal(configurator, literals->items[i]);
}

/* By literal_index, in scratch memory. */
static bool *flag_choices(const ap_configurator *configurator) {
  size_t size = literal_index(-configurator->inquiry.product->variable_count) + 1;
  bool *is_chosen = NEW_ARRAY(configurator->scratch, bool, size);
  const Ints *choices = &configurator->selection.choices;
  for (size_t i = 0; i < choices->count; i++)
    is_chosen[literal_index(choices->items[i])] = true;
  return is_chosen;
}

static ap_status choose(ap_configurator *configurator, void *data) {
  const Literals *literals = data;
  require_literals(configurator, literals);
  Selection next = copy_selection(configurator, configurator->scratch);
  bool *is_chosen = flag_choices(configurator);
  for (size_t i = 0; i < literals->count; i++) {
    int literal = literals->items[i];
    if (!is_chosen[literal_index(literal)])
      PUSH(configurator->scratch, &next.choices, literal);
    is_chosen[literal_index(literal)] = true;
  }
  return configurator_move(configurator, &next, SHIFT_NARROWS);
}

ap_status ap_configurator_choose(ap_context *context, ap_configurator *configurator,
                                 const int *literals, size_t count) {
  return configurator_call(context, configurator, choose, &(Literals){literals, count});
}

static _Noreturn void fail_for_no_choice(const ap_configurator *configurator, int variable) {
  NumberText room;
  region_fail(configurator->region, AP_ERROR_USAGE, NOWHERE,
              "there is no choice about `%s` to take back",
              variable_name(configurator->inquiry.product, variable, &room));
}

static ap_status unchoose(ap_configurator *configurator, void *data) {
  const Literals *variables = data;
  require_literals(configurator, variables);
  const bool *is_chosen = flag_choices(configurator);
  Ints dropped = {0};
  for (size_t i = 0; i < variables->count; i++) {
    int variable = abs(variables->items[i]);
    if (!is_chosen[literal_index(variable)] && !is_chosen[literal_index(-variable)])
      fail_for_no_choice(configurator, variable);
    PUSH(configurator->scratch, &dropped, variable);
  }
  ints_sort_unique(&dropped);
  const Selection *present = &configurator->selection;
  Selection next = {.type = present->type, .rule_count = present->rule_count};
  for (size_t i = 0; i < present->choices.count; i++)
    if (!ints_contain(&dropped, abs(present->choices.items[i])))
      PUSH(configurator->scratch, &next.choices, present->choices.items[i]);
  return configurator_move(configurator, &next, SHIFT_WIDENS);
}

ap_status ap_configurator_unchoose(ap_context *context, ap_configurator *configurator,
                                   const int *variables, size_t count) {
  return configurator_call(context, configurator, unchoose, &(Literals){variables, count});
}

static ap_status add_rule(ap_configurator *configurator, void *data) {
  const AddedRule *wanted = data;
  if (!wanted->text)
    region_fail(configurator->region, AP_ERROR_USAGE, NOWHERE, "the formula is NULL");
  const Cnf *before =
      configurator->rules.count ? &LAST(&configurator->rules).cnf : &configurator->type_choice.cnf;
  int variable_count = before->variable_count;
  PUSH(configurator->region, &configurator->rules, (AddedRule){0});
  AddedRule *rule = &LAST(&configurator->rules);
  rule->region = region_child(configurator->region);
  rule->name =
      wanted->name ? region_string(rule->region, wanted->name, strlen(wanted->name)) : NULL;
  rule->text = region_string(rule->region, wanted->text, strlen(wanted->text));
  rule->cnf.variable_count = variable_count;
  product_encode_assumed(rule->region, configurator->inquiry.product, rule->text, &rule->cnf);

  /* The solver may still hold a refused rule in the place that this one takes. */
  configurator_prover(configurator, &configurator->selection);
  Selection next = copy_selection(configurator, configurator->scratch);
  next.rule_count++;
  return configurator_move(configurator, &next, SHIFT_NARROWS);
}

ap_status ap_configurator_add_rule(ap_context *context, ap_configurator *configurator,
                                   const char *name, const char *formula) {
  AddedRule wanted = {.name = name, .text = formula};
  return configurator_call(context, configurator, add_rule, &wanted);
}

static ap_status mark(ap_configurator *configurator, void *unused) {
  (void)unused;
  PUSH(configurator->region, &configurator->marks,
       copy_selection(configurator, configurator->region));
  configurator->view.mark_count++;
  configurator->view.changed_count = 0;
  return AP_OK;
}

ap_status ap_configurator_mark(ap_context *context, ap_configurator *configurator) {
  return configurator_call(context, configurator, mark, NULL);
}

static ap_status undo(ap_configurator *configurator, void *unused) {
  (void)unused;
  if (configurator->marks.count == 0)
    region_fail(configurator->region, AP_ERROR_USAGE, NOWHERE, "there is no mark to go back to");
  ap_status verdict = configurator_move(configurator, &LAST(&configurator->marks), SHIFT_ANY);
  assert(verdict == AP_OK);
  region_release(configurator->region, POP(&configurator->marks).choices.items);
  configurator->view.mark_count--;
  return verdict;
}

ap_status ap_configurator_undo(ap_context *context, ap_configurator *configurator) {
  return configurator_call(context, configurator, undo, NULL);
}
