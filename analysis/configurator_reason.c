/* Why a configurator's selection has no order. Each added rule and each choice is a group of the
 * core, beside the product's rules. */
#include "analysis/configurator.h"
#include "analysis/explain.h"

#include <assert.h>

static void add_first_clauses(Core *core, const Cnf *cnf, size_t count) {
  for (size_t clause = 0; clause < count; clause++)
    core_add(core, cnf_clause(cnf, clause));
}

/* Only what the types say about the core's variables matters, those of its background included. */
static void add_open_type(const ap_configurator *configurator, Core *core) {
  const Inquiry *inquiry = &configurator->inquiry;
  add_first_clauses(core, &inquiry->product->cnf, product_first_clause(inquiry->product, 0));
  add_first_clauses(core, &inquiry->assumed, cnf_count(&inquiry->assumed));
  const Cnf *types = &configurator->type_choice.cnf;
  for (size_t i = 0; i < cnf_count(types); i++) {
    Literals clause = cnf_clause(types, i);
    assert(clause.count > 0);
    if (clause.items[0] == configurator->type_choice.first_selector ||
        core_mentions(core, clause.items[0]))
      core_add(core, clause);
  }
}

void configurator_explain(ap_configurator *configurator, Prover *prover, const Selection *selection,
                          int asked) {
  Core *core = explain_begin(prover, rules_of_refutation(prover));
  size_t first_rule = core->groups.count;
  size_t kept_rules = configurator->selection.rule_count; /* A refused one is given. */
  for (size_t rule = 0; rule < selection->rule_count; rule++) {
    const Cnf *cnf = &configurator->rules.items[rule].cnf;
    core_open_group(core, AP_ORIGIN_ASSUMPTION, AP_NONE,
                    rule < kept_rules ? NEED_UNKNOWN : NEED_YES);
    add_first_clauses(core, cnf, cnf_count(cnf));
  }
  size_t first_choice = core->groups.count;
  for (size_t i = 0; i < selection->choices.count; i++) {
    core_open_group(core, AP_ORIGIN_ASSUMPTION, AP_NONE, NEED_UNKNOWN);
    core_add(core, (Literals){&selection->choices.items[i], 1});
  }
  core_open_group(core, AP_ORIGIN_GIVEN, AP_NONE, NEED_YES);
  if (asked)
    core_add(core, (Literals){&asked, 1});
  prover->assumptions.count = 0;
  if (selection->type == AP_NONE)
    add_open_type(configurator, core);
  else
    prover_select_type(prover, selection->type);
  Explanation explanation = explain_end(prover);

  Sizes added = {0};
  for (size_t rule = 0; rule < kept_rules; rule++)
    if (core->groups.items[first_rule + rule].need == NEED_YES)
      PUSH(prover->region, &added, rule);
  Ints choices = {0};
  for (size_t i = 0; i < selection->choices.count; i++)
    if (core->groups.items[first_choice + i].need == NEED_YES)
      PUSH(prover->region, &choices, selection->choices.items[i]);
  configurator->reason = (ap_reason){.choices = choices.items,
                                     .choice_count = choices.count,
                                     .rules = explanation.rules,
                                     .rule_count = explanation.count,
                                     .added_rules = added.items,
                                     .added_rule_count = added.count};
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
