/* Why a configurator's selection has no order. Each added rule and each choice is a group of the
 * core, beside the product's rules. */
#include "analysis/configurator.h"
#include "analysis/explain.h"

#include <assert.h>

/* Only what the types say about the core's variables matters, those of its background included. */
static void add_open_type(const ap_configurator *configurator, Core *core) {
  const Inquiry *inquiry = &configurator->inquiry;
  core_add_range(core, &inquiry->product->cnf, 0, product_first_clause(inquiry->product, 0));
  core_add_all(core, &inquiry->assumed);
  const Cnf *types = &configurator->type_choice.cnf;
  for (size_t i = 0; i < cnf_count(types); i++) {
    Literals clause = cnf_clause(types, i);
    assert(clause.count > 0);
    if (clause.items[0] == configurator->type_choice.first_selector ||
        core_mentions(core, clause.items[0]))
      core_add(core, clause);
  }
}

/* A rule that is being refused is given, and so is not cited against itself. */
static void add_added_rules(const ap_configurator *configurator, const Selection *selection,
                            Core *core) {
  for (size_t rule = 0; rule < selection->rule_count; rule++) {
    bool is_accepted = rule < configurator->selection.rule_count;
    core_open_group(core, AP_ORIGIN_ASSUMPTION, AP_NONE, is_accepted ? NEED_UNKNOWN : NEED_YES);
    core_add_all(core, &configurator->rules.items[rule].cnf);
  }
}

/* The core has the groups of the added rules from `first_group` on, and then those of the choices.
 */
static void cite_selection(ap_configurator *configurator, const Selection *selection,
                           const Core *core, size_t first_group) {
  Sizes added = {0};
  for (size_t rule = 0; rule < configurator->selection.rule_count; rule++)
    if (core_needs(core, first_group + rule))
      PUSH(configurator->scratch, &added, rule);
  Ints choices = {0};
  for (size_t i = 0; i < selection->choices.count; i++)
    if (core_needs(core, first_group + selection->rule_count + i))
      PUSH(configurator->scratch, &choices, selection->choices.items[i]);
  configurator->reason = (ap_reason){.choices = choices.items,
                                     .choice_count = choices.count,
                                     .added_rules = added.items,
                                     .added_rule_count = added.count};
}

void configurator_explain(ap_configurator *configurator, Prover *prover, const Selection *selection,
                          int asked) {
  Core *core = explain_begin(prover, rules_of_refutation(prover));
  size_t first_group = core->groups.count;
  add_added_rules(configurator, selection, core);
  for (size_t i = 0; i < selection->choices.count; i++)
    core_add_choice(core, selection->choices.items[i]);
  core_open_group(core, AP_ORIGIN_GIVEN, AP_NONE, NEED_YES);
  if (asked)
    core_add_unit(core, asked);

  /* The choices are groups now, so the prover must no longer count them as given. */
  prover->assumptions.count = 0;
  if (selection->type == AP_NONE)
    add_open_type(configurator, core);
  else
    prover_select_type(prover, selection->type);
  Explanation explanation = explain_end(prover);
  cite_selection(configurator, selection, core, first_group);
  configurator->reason.rules = explanation.rules;
  configurator->reason.rule_count = explanation.count;
}

static ap_status allows(ap_configurator *configurator, void *data) {
  int literal = *(const int *)data;
  configurator_require_literal(configurator, literal);
  Prover prover = configurator_prover(configurator, &configurator->selection);
  if (prover_allows(&prover, literal))
    return AP_SAT;
  configurator_explain(configurator, &prover, &configurator->selection, literal);
  return AP_UNSAT;
}

ap_status ap_configurator_allows(ap_context *context, ap_configurator *configurator, int literal) {
  return configurator_call(context, configurator, allows, &literal);
}
