/* Equal formulas have one handle, so a rule that both sides have is known by its translation. To
 * keep it so, a name stands for its twin wherever that means the same in all types. */
#include "analysis/diff_demands.h"

#include "formula/build.h"

static bool has_same_role_and_types(const Side *judge, int variable) {
  const Side *other = judge->other;
  int twin = judge->twins[variable];
  if (!twin || product_role(judge->product, variable) != product_role(other->product, twin))
    return false;
  for (size_t i = 0; i < judge->types.count; i++) {
    size_t type = judge->types.items[i];
    if (judge->type_twins[type] != AP_NONE &&
        ap_product_type_has(judge->product, type, variable) !=
            ap_product_type_has(other->product, judge->type_twins[type], twin))
      return false;
  }
  return true;
}

static Formula presence_of(Demands *demands, int name) {
  PUSH(demands->region, &demands->presences, (Presence){++demands->variable_count, name});
  return formula_of_literal(demands->variable_count);
}

static Formula variable_or_false(int variable) {
  return variable ? formula_of_literal(variable) : AP_FALSE;
}

/* For a helper this is only a guess, and any guess is sound. */
static Formula translate_variable(Demands *demands, int variable) {
  const Side *judge = demands->judge;
  if (side_is_option(judge, variable))
    return variable_or_false(side_twin_option(judge, variable));
  if (side_is_helper(judge, variable) || has_same_role_and_types(judge, variable))
    return variable_or_false(judge->twins[variable]);
  return presence_of(demands, variable);
}

/* `meanings` is by variable, or NULL if each stands for itself. */
static Formula any_member(FormulaStore *store, const ap_family *family, const Formula *meanings) {
  size_t start = store->stack.count;
  for (size_t i = 0; i < family->option_count; i++) {
    int option = family->options[i];
    formula_push(store, meanings ? meanings[option] : formula_of_literal(option));
  }
  return formula_pop_junction(store, NODE_OR, start);
}

/* A family's name is its twin only if both have the same members. Otherwise it stands for its
 * members, in the types that have it. */
static void translate_families(Demands *demands) {
  const ap_product *product = demands->judge->product;
  const ap_product *other = demands->judge->other->product;
  FormulaStore *store = demands->copying.target;
  Formula *meanings = demands->copying.variables;
  Memo members = {.region = demands->region};
  for (size_t i = 0; i < other->families.count; i++) {
    const ap_family *family = &other->families.items[i];
    memo_add(&members, formula_of_literal(family->variable), any_member(store, family, NULL));
  }
  for (size_t i = 0; i < product->families.count; i++) {
    const ap_family *family = &product->families.items[i];
    Formula chosen = any_member(store, family, meanings);
    const uint64_t *of_twin = memo_find(&members, meanings[family->variable]);
    if (!of_twin || *of_twin != chosen)
      meanings[family->variable] =
          formula_and(store, presence_of(demands, family->variable), chosen);
  }
}

/* For each formula, the last rule of the other side that has it. */
static Memo index_rules(Demands *demands) {
  const ap_product *other = demands->judge->other->product;
  Memo rules = {.region = demands->region};
  demands->earlier_rules = NEW_ARRAY(demands->region, size_t, other->rule_count);
  for (size_t rule = 0; rule < other->rule_count; rule++) {
    region_poll(demands->region);
    Formula formula = product_rule_formula(other, demands->copying.target, rule);
    const uint64_t *earlier = memo_add(&rules, formula, rule);
    demands->earlier_rules[rule] = earlier ? *earlier : AP_NONE;
    memo_slot(&rules, formula)->value = rule;
  }
  return rules;
}

static void add_demand(Demands *demands, const Memo *rules, Demand demand) {
  const uint64_t *same = memo_find(rules, demand.formula);
  demand.same_rule = same ? *same : AP_NONE;
  if (demand.formula != AP_TRUE)
    PUSH(demands->region, &demands->list, demand);
}

/* Without a solver, the helpers are as guessed. */
static Formula translate_clause(Demands *demands, size_t index, const Solver *solver) {
  FormulaStore *store = demands->copying.target;
  Literals clause = cnf_clause(&demands->judge->product->cnf, index);
  size_t start = store->stack.count;
  for (size_t i = 0; i < clause.count; i++) {
    int variable = abs(clause.items[i]);
    Formula meaning = demands->copying.variables[variable];
    if (solver && side_is_helper(demands->judge, variable))
      meaning = solver_holds(solver, variable) ? AP_TRUE : AP_FALSE;
    formula_push(store, formula_negate_if(meaning, clause.items[i] < 0));
  }
  return formula_pop_junction(store, NODE_OR, start);
}

/* Helpers that share clauses form a tree, in which the root's parent is 0. */
static int root_of(int *parents, int helper) {
  while (parents[helper]) {
    if (parents[parents[helper]])
      parents[helper] = parents[parents[helper]];
    helper = parents[helper];
  }
  return helper;
}

/* Joins the trees of the clause's helpers. Returns their root, or 0 if it has none. */
static int tie_helpers(const Side *judge, int *parents, size_t index) {
  Literals clause = cnf_clause(&judge->product->cnf, index);
  int first = 0;
  for (size_t i = 0; i < clause.count; i++) {
    if (!side_is_helper(judge, abs(clause.items[i])))
      continue;
    int root = root_of(parents, abs(clause.items[i]));
    if (!first)
      first = root;
    else if (root != first)
      parents[root] = first;
  }
  return first;
}

static bool holds_in_all_types(const Demands *demands, const Memo *rules, Formula formula) {
  const ap_product *other = demands->judge->other->product;
  const uint64_t *same = memo_find(rules, formula);
  return same && (!other->store || other->rules.items[*same].scope == 0);
}

/* Clauses that share helpers make one demand, since the helpers need one value for all of them. */
static void add_tied_clauses(Demands *demands, const Memo *rules, const Sizes *clauses) {
  FormulaStore *store = demands->copying.target;
  size_t start = store->stack.count;
  for (size_t i = 0; i < clauses->count; i++) {
    Formula clause = translate_clause(demands, clauses->items[i], NULL);
    if (!holds_in_all_types(demands, rules, clause))
      formula_push(store, clause);
  }
  Formula formula = formula_pop_junction(store, NODE_AND, start);
  add_demand(demands, rules, (Demand){.rule = AP_NONE, .formula = formula, .clauses = *clauses});
}

static void add_clause_demands(Demands *demands, const Memo *rules) {
  Region *region = demands->region;
  const ap_product *product = demands->judge->product;
  int *parents = NEW_ARRAY(region, int, (size_t)product->variable_count + 1);
  Sizes *tied = NEW_ARRAY(region, Sizes, (size_t)product->variable_count + 1);
  for (size_t clause = 0; clause < cnf_count(&product->cnf); clause++)
    tie_helpers(demands->judge, parents, clause);
  for (size_t clause = 0; clause < cnf_count(&product->cnf); clause++) {
    region_poll(region);
    int root = tie_helpers(demands->judge, parents, clause);
    if (root)
      PUSH(region, &tied[root], clause);
    else
      add_demand(demands, rules,
                 (Demand){.rule = AP_NONE, .formula = translate_clause(demands, clause, NULL)});
  }
  for (int root = 1; root <= product->variable_count; root++)
    add_tied_clauses(demands, rules, &tied[root]);
}

Demands *demands_new(Region *region, const Side *judge, int variable_count) {
  const ap_product *product = judge->product;
  Demands *demands = NEW(region, Demands);
  *demands = (Demands){.region = region, .judge = judge, .variable_count = variable_count};
  FormulaStore *target = formula_store_new(region, judge->other->product->store);
  target->place = (Place){.file = product->path};
  Formula *meanings = NEW_ARRAY(region, Formula, (size_t)product->variable_count + 1);
  demands->copying = (Copying){product->store, target, meanings, (Memo){.region = region}};
  for (int variable = 1; variable <= product->variable_count; variable++) {
    region_poll_step(region, (size_t)variable);
    demands->copying.variables[variable] = translate_variable(demands, variable);
  }
  translate_families(demands);
  Memo rules = index_rules(demands);
  if (!product->store)
    add_clause_demands(demands, &rules);
  for (size_t rule = 0; rule < product->rules.count; rule++) {
    region_poll(region);
    Formula formula = formula_copy(&demands->copying, product->rules.items[rule].formula);
    add_demand(demands, &rules, (Demand){.rule = rule, .formula = formula});
  }
  return demands;
}

bool demand_is_open(const Demands *demands, const Demand *demand, size_t type) {
  const Side *judge = demands->judge;
  for (size_t rule = demand->same_rule; rule != AP_NONE; rule = demands->earlier_rules[rule])
    if (ap_product_rule_applies(judge->other->product, rule, type))
      return false;
  return demand->rule == AP_NONE ||
         ap_product_rule_applies(judge->product, demand->rule, judge->other->type_twins[type]);
}

Formula demand_with_helpers(Demands *demands, const Demand *demand, const Solver *solver) {
  FormulaStore *store = demands->copying.target;
  size_t start = store->stack.count;
  for (size_t i = 0; i < demand->clauses.count; i++)
    formula_push(store, translate_clause(demands, demand->clauses.items[i], solver));
  return formula_pop_junction(store, NODE_AND, start);
}
