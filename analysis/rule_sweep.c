/* Rules come and go below marks, so the solver's clause numbers are not the product's. The sweep
 * notes the rule of each clause as it adds it, to read cores. */
#include "analysis/rule_sweep.h"

#include "analysis/clauses.h"
#include "analysis/halving.h"

static void add_range(Sweep *sweep, const Cnf *cnf, size_t first, size_t end, size_t rule) {
  sweep->rule_of_clause.count = solver_clause_count(sweep->solver);
  for (size_t clause = first; clause < end; clause++)
    PUSH(sweep->region, &sweep->rule_of_clause, rule);
  clauses_load_range(sweep->solver, cnf, first, end);
}

void sweep_add_rule(Sweep *sweep, size_t rule) {
  const ap_product *product = sweep->product;
  add_range(sweep, &product->cnf, product_first_clause(product, rule),
            product_first_clause(product, rule + 1), rule);
}

void sweep_add_given(Sweep *sweep, const Cnf *cnf) {
  add_range(sweep, cnf, 0, cnf_count(cnf), AP_NONE);
}

Sweep *sweep_new(Region *region, const ap_product *product, int variable_count, bool traced) {
  Sweep *sweep = NEW(region, Sweep);
  *sweep = (Sweep){.region = region,
                   .product = product,
                   .solver = solver_new(region),
                   .variable_count = variable_count};
  if (traced)
    solver_trace(sweep->solver);
  solver_declare(sweep->solver, variable_count);
  sweep->store = formula_store_new(region, product->store);
  sweep->encoder = encoder_new(region, sweep->store, &sweep->definitions, AP_CNF_AUTO);
  add_range(sweep, &product->cnf, 0, product_first_clause(product, 0), AP_NONE);
  return sweep;
}

/* Such a rule is broken by the opposites of its literals, which needs no formula and no helper. */
static bool is_one_plain_clause(const ap_product *product, size_t rule) {
  size_t first = product_first_clause(product, rule);
  if (product_first_clause(product, rule + 1) != first + 1)
    return false;
  Literals clause = cnf_clause(&product->cnf, first);
  for (size_t i = 0; i < clause.count; i++)
    if (abs(clause.items[i]) > product->variable_count)
      return false;
  return true;
}

void sweep_negate(Sweep *sweep, size_t rule) {
  const ap_product *product = sweep->product;
  encoder_forget(sweep->encoder);
  cnf_truncate(&sweep->definitions, 0);
  sweep->definitions.variable_count = sweep->variable_count;
  sweep->breach.count = 0;
  if (is_one_plain_clause(product, rule)) {
    Literals clause = cnf_clause(&product->cnf, product_first_clause(product, rule));
    for (size_t i = 0; i < clause.count; i++)
      PUSH(sweep->region, &sweep->breach, -clause.items[i]);
    return;
  }
  Formula formula = product_rule_formula(product, sweep->store, rule);
  int broken = encoder_implying_literal(sweep->encoder, formula_not(formula));
  PUSH(sweep->region, &sweep->breach, broken);
  sweep_add_given(sweep, &sweep->definitions);
}

const Sizes *sweep_rules_used(Sweep *sweep) {
  const Sizes *core = solver_core(sweep->solver);
  sweep->used.count = 0;
  for (size_t i = 0; i < core->count; i++)
    if (sweep->rule_of_clause.items[core->items[i]] != AP_NONE)
      PUSH(sweep->region, &sweep->used, sweep->rule_of_clause.items[core->items[i]]);
  sizes_sort_unique(&sweep->used);
  return &sweep->used;
}

typedef struct Pass {
  Sweep *sweep;
  const Sizes *rules;
  bool *left_out; /* by place in the list */
  SweepVisit visit;
  void *data;
} Pass;

static void add_rules(void *data, size_t first, size_t end) {
  const Pass *pass = data;
  for (size_t place = first; place < end; place++)
    if (!pass->left_out[place])
      sweep_add_rule(pass->sweep, pass->rules->items[place]);
}

static bool visit_rule(void *data, size_t place) {
  const Pass *pass = data;
  size_t rule = pass->rules->items[place];
  sweep_negate(pass->sweep, rule);
  pass->left_out[place] = !pass->visit(pass->sweep, rule, pass->data);
  return true;
}

void sweep_run(Sweep *sweep, const Sizes *rules, SweepVisit visit, void *data) {
  Pass pass = {sweep, rules, NEW_ARRAY(sweep->region, bool, rules->count), visit, data};
  solver_mark(sweep->solver); /* for the definitions of a rule that is alone in its list */
  halving_run(
      &(Halving){.solver = sweep->solver, .add = add_rules, .visit = visit_rule, .data = &pass},
      rules->count);
  solver_undo(sweep->solver);
  region_release(sweep->region, pass.left_out);
}
