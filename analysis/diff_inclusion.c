/* One solver, the seeker, holds the side's rules and looks for an order that breaks a demand of the
 * other side. A second one, the judge, holds the other side's rules, and confirms and explains.
 *
 * Helpers may take any values that fit an order. So if the judge allows the order after all, the
 * seeker must break the demand with the judge's values of the helpers too, and so on. */
#include "analysis/diff_inclusion.h"

#include "analysis/diff_demands.h"
#include "analysis/explain.h"
#include "base/output.h"
#include "cnf/encoder.h"

/* How many orders the judge may allow before a question is left undecided. */
enum {
  MOST_TRIES_FOR_A_DEMAND = 256,
  MOST_TRIES_FOR_A_TYPE = 4096
};

struct Inclusion {
  Region *region;
  const Side *side;
  Demands *demands;
  Prover seeker;
  Cnf definitions; /* those that the seeker does not have yet */
  Encoder *encoder;
  Inquiry of_judge; /* assumes nothing */
  Prover judge;

  Ints missing; /* the type's options that its twin lacks */
  size_t tries;
  bool is_unsure;
  Region *answer;
};

Inclusion *inclusion_new(Region *region, const Side *side, const Inquiry *inquiry) {
  const ap_product *other = side->other->product;
  Inclusion *inclusion = NEW(region, Inclusion);
  Demands *demands = demands_new(region, side->other, inquiry->assumed.variable_count);
  *inclusion = (Inclusion){
      .region = region,
      .side = side,
      .demands = demands,
      .seeker = {.region = region, .inquiry = inquiry},
      .definitions.variable_count = demands->variable_count,
      .of_judge = {.region = region,
                   .product = other,
                   .request = request_or_defaults(NULL),
                   .assumed.variable_count = MAX(other->variable_count, other->cnf.variable_count)},
      .judge = {.region = region, .inquiry = &inclusion->of_judge}};
  inclusion->encoder =
      encoder_new(region, demands->copying.target, &inclusion->definitions, AP_CNF_AUTO);
  prover_load(&inclusion->seeker, false);
  solver_declare(inclusion->seeker.solver, demands->variable_count);
  return inclusion;
}

static void select_type(Inclusion *inclusion, size_t type) {
  const Side *side = inclusion->side;
  const ap_product *other = side->other->product;
  size_t twin_type = side->type_twins[type];
  prover_select_type(&inclusion->seeker, type);
  for (size_t i = 0; i < inclusion->demands->presences.count; i++) {
    Presence presence = inclusion->demands->presences.items[i];
    bool is_present = ap_product_type_has(other, twin_type, presence.name);
    prover_push(&inclusion->seeker, is_present ? presence.variable : -presence.variable);
  }
  inclusion->missing.count = 0;
  for (int variable = 1; variable <= side->product->variable_count; variable++)
    if (side_is_option(side, variable) &&
        !ap_product_type_has(other, twin_type, side_twin_option(side, variable)) &&
        ap_product_type_has(side->product, type, variable))
      PUSH(inclusion->region, &inclusion->missing, variable);
}

/* Makes the seeker assume that the formula is false. */
static void push_breach(Inclusion *inclusion, Formula formula) {
  const FormulaStore *store = inclusion->demands->copying.target;
  Formula breach = formula_not(formula);
  const Node *node = formula_has_node(breach) ? formula_node(store, breach) : NULL;
  if (node && node->depth == 1 && node_is_junction(node) && junction_is_conjunction(node, breach)) {
    for (size_t i = 0; i < node->count; i++)
      prover_push(&inclusion->seeker, formula_literal(junction_part(node, breach, i)));
    return;
  }
  int literal = encoder_implying_literal(inclusion->encoder, breach);
  clauses_hand_over(inclusion->seeker.solver, &inclusion->definitions);
  prover_push(&inclusion->seeker, literal);
}

/* Asks about the seeker's last order, which has no missing option. */
static bool judge_allows_order(Inclusion *inclusion) {
  const Side *other = inclusion->side->other;
  Prover *judge = &inclusion->judge;
  prover_load(judge, true);
  prover_select_type(judge, inclusion->side->type_twins[inclusion->seeker.type]);
  for (int variable = 1; variable <= other->product->variable_count; variable++) {
    if (!side_is_option(other, variable) ||
        !ap_product_type_has(other->product, judge->type, variable))
      continue;
    int twin = side_twin_option(other, variable);
    prover_push(judge, twin && solver_holds(inclusion->seeker.solver, twin) ? variable : -variable);
  }
  return prover_has_order(judge);
}

/* If it returns true, the judge has just refused the seeker's order. */
static bool can_break(Inclusion *inclusion, const Demand *demand) {
  Prover *seeker = &inclusion->seeker;
  size_t assumed = seeker->assumptions.count;
  bool is_refused = false;
  push_breach(inclusion, demand->formula);
  for (size_t tries = 1; prover_has_order(seeker); tries++) {
    is_refused = !judge_allows_order(inclusion);
    if (is_refused)
      break;
    assert(demand->clauses.count > 0);
    if (++inclusion->tries >= MOST_TRIES_FOR_A_TYPE || tries == MOST_TRIES_FOR_A_DEMAND) {
      inclusion->is_unsure = true;
      break;
    }
    push_breach(inclusion,
                demand_with_helpers(inclusion->demands, demand, inclusion->judge.solver));
  }
  seeker->assumptions.count = assumed;
  return is_refused;
}

/* Looks only among the orders without a missing option, since those tell more about the rules. */
static bool can_break_any(Inclusion *inclusion) {
  Prover *seeker = &inclusion->seeker;
  const Demands *demands = inclusion->demands;
  size_t assumed = seeker->assumptions.count;
  for (size_t i = 0; i < inclusion->missing.count; i++)
    prover_push(seeker, -inclusion->missing.items[i]);
  bool is_broken = false;
  size_t count = prover_has_order(seeker) ? demands->list.count : 0;
  for (size_t i = 0; i < count && !is_broken && inclusion->tries < MOST_TRIES_FOR_A_TYPE; i++)
    is_broken = demand_is_open(demands, &demands->list.items[i], seeker->type) &&
                can_break(inclusion, &demands->list.items[i]);
  seeker->assumptions.count = assumed;
  return is_broken;
}

static bool can_choose_missing(Inclusion *inclusion) {
  for (size_t i = 0; i < inclusion->missing.count; i++)
    if (prover_allows(&inclusion->seeker, inclusion->missing.items[i]))
      return true;
  return false;
}

static ap_refusal *read_order(Inclusion *inclusion) {
  const Side *side = inclusion->side;
  Strings options = {0};
  Strings missing = {0};
  for (int variable = 1; variable <= side->product->variable_count; variable++) {
    if (!side_is_option(side, variable) || !solver_holds(inclusion->seeker.solver, variable))
      continue;
    PUSH(inclusion->answer, &options, side->names[variable]);
    if (ints_contain(&inclusion->missing, variable))
      PUSH(inclusion->answer, &missing, side->names[variable]);
  }
  ap_refusal *refusal = NEW(inclusion->answer, ap_refusal);
  *refusal = (ap_refusal){.options = options.items,
                          .option_count = options.count,
                          .missing = missing.items,
                          .missing_count = missing.count};
  return refusal;
}

/* The rules are minimal beside the whole order, so they all stay while its choices are dropped. */
static Strings clashing_choices(Inclusion *inclusion, const Sizes *rules) {
  Prover *judge = &inclusion->judge;
  Core *core = explain_begin(judge, rules);
  bool has_uncited_clauses = product_first_clause(inclusion->of_judge.product, 0) > 0;
  Ints candidates = {0};
  for (size_t i = judge->given_count; i < judge->assumptions.count; i++) {
    int choice = judge->assumptions.items[i];
    if (has_uncited_clauses || core_mentions(core, choice)) {
      PUSH(inclusion->answer, &candidates, choice);
      core_add_choice(core, choice);
    }
  }
  judge->assumptions.count = judge->given_count;
  explain_end(judge);
  Strings choices = {0};
  for (size_t i = 0; i < candidates.count; i++) {
    if (!core_needs(core, rules->count + i))
      continue;
    Output text = {.region = inclusion->answer};
    output_text(&text, candidates.items[i] < 0 ? "~" : "");
    output_text(&text, inclusion->side->other->names[abs(candidates.items[i])]);
    PUSH(inclusion->answer, &choices, output_string(&text));
  }
  return choices;
}

static const ap_refusal *explain_order(Inclusion *inclusion) {
  Explanation explanation = explain_refutation(&inclusion->judge);
  Sizes rules = {0};
  APPEND(inclusion->answer, &rules, explanation.rules, explanation.count);
  Strings choices = clashing_choices(inclusion, &rules);
  ap_refusal *refusal = read_order(inclusion);
  refusal->because = rules.items;
  refusal->because_count = rules.count;
  refusal->choices = choices.items;
  refusal->choice_count = choices.count;
  return refusal;
}

Included inclusion_ask(Inclusion *inclusion, size_t type) {
  region_free(inclusion->answer);
  inclusion->answer = region_child(inclusion->region);
  inclusion->tries = 0;
  inclusion->is_unsure = false;
  select_type(inclusion, type);
  if (can_break_any(inclusion))
    return (Included){.refusal = explain_order(inclusion)};
  if (can_choose_missing(inclusion))
    return (Included){.refusal = read_order(inclusion)};
  return (Included){.is_unsure = inclusion->is_unsure};
}
