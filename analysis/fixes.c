/* Each plain rule has a switch that turns it off, and a fix is a model that turns the fewest.
 *
 * Minding all switches would make each question cost the whole product, so a switch is held only
 * once a model has used it. The optimum over those held is a lower bound, and is a fix if it needs
 * no other. */
#include "analysis/fixes.h"

#include "analysis/optimum.h"

#include <stdlib.h>

struct Fixer {
  Region *region;
  const ap_product *product;
  Solver *solver;
  int first_switch;
  Sizes off;      /* the rules whose switch the solver's model may have turned */
  Sizes held;     /* for the current finding: the rules that are on, unless they are being tried */
  bool *is_held;  /* by rule, like the next */
  bool *is_tried; /* It belongs to the set that may be a fix. */
  Ints assumptions;
  Ints clause;
};

static bool is_removable(const Fixer *fixer, size_t rule) {
  return ap_product_rule_kind(fixer->product, rule) == AP_RULE_PLAIN;
}

static int switch_of(const Fixer *fixer, size_t rule) {
  return fixer->first_switch + (int)rule;
}

static void hold(Fixer *fixer, size_t rule) {
  if (!fixer->is_held[rule])
    PUSH(fixer->region, &fixer->held, rule);
  fixer->is_held[rule] = true;
}

static void load_rule(Fixer *fixer, size_t rule) {
  const ap_product *product = fixer->product;
  size_t end = product_first_clause(product, rule + 1);
  for (size_t index = product_first_clause(product, rule); index < end; index++) {
    Literals clause = cnf_clause(&product->cnf, index);
    if (is_removable(fixer, rule))
      clause = clause_or(fixer->region, &fixer->clause, clause, switch_of(fixer, rule));
    solver_add(fixer->solver, clause.items, clause.count);
  }
}

static Fixer *fixer_new(const Prover *prover) {
  Region *region = prover->region;
  const Inquiry *inquiry = prover->inquiry;
  const ap_product *product = inquiry->product;
  int variable_count = ap_solver_variable_count(prover->solver);
  if (product->rule_count > (size_t)(AP_MAX_VARIABLE - variable_count))
    region_fail(region, AP_ERROR_INPUT, (Place){.file = product->path},
                "there are too many rules to look for fixes");
  Fixer *fixer = NEW(region, Fixer);
  *fixer = (Fixer){.region = region,
                   .product = product,
                   .solver = solver_new(region),
                   .first_switch = variable_count + 1,
                   .is_held = NEW_ARRAY(region, bool, product->rule_count),
                   .is_tried = NEW_ARRAY(region, bool, product->rule_count)};
  solver_declare(fixer->solver, variable_count + (int)product->rule_count);
  for (int variable = 1; variable <= variable_count; variable++)
    if (solver_holds(prover->solver, variable))
      solver_prefer(fixer->solver, variable, 0);
  clauses_load_range(fixer->solver, &product->cnf, 0, product_first_clause(product, 0));
  clauses_load(fixer->solver, &inquiry->assumed);
  for (size_t rule = 0; rule < product->rule_count; rule++)
    load_rule(fixer, rule);
  solver_gather_changes(fixer->solver);
  return fixer;
}

/* Holds the rules that the last model turned off. Returns whether any is not being tried. */
static bool hold_used_switches(Fixer *fixer) {
  const Ints *changes = solver_changes(fixer->solver);
  for (size_t i = 0; i < changes->count; i++)
    if (changes->items[i] >= fixer->first_switch &&
        changes->items[i] < switch_of(fixer, fixer->product->rule_count))
      PUSH(fixer->region, &fixer->off, (size_t)(changes->items[i] - fixer->first_switch));
  solver_gather_changes(fixer->solver);
  sizes_sort_unique(&fixer->off);
  bool any = false;
  size_t kept = 0;
  for (size_t i = 0; i < fixer->off.count; i++) {
    size_t rule = fixer->off.items[i];
    if (!solver_holds(fixer->solver, switch_of(fixer, rule)))
      continue;
    fixer->off.items[kept++] = rule;
    any |= !fixer->is_tried[rule];
    hold(fixer, rule);
  }
  fixer->off.count = kept;
  return any;
}

/* Asks again until a model turns off no rule but those that are being tried. */
static bool has_order_without_tried(Fixer *fixer) {
  Ints *assumptions = &fixer->assumptions;
  assumptions->count = 0;
  size_t next = 0;
  do {
    for (; next < fixer->held.count; next++)
      if (!fixer->is_tried[fixer->held.items[next]])
        PUSH(fixer->region, assumptions, -switch_of(fixer, fixer->held.items[next]));
    if (!solver_satisfiable(fixer->solver, assumptions->items, assumptions->count))
      return false;
  } while (hold_used_switches(fixer));
  return true;
}

/* The fewest held rules that must go. Returns false if no set is left that holds no earlier fix. */
static bool choose_rules(Fixer *fixer, Sizes *rules) {
  if (!solver_satisfiable(fixer->solver, NULL, 0))
    return false;
  Region *scratch = region_child(fixer->region);
  Ints wishes = {0};
  for (size_t i = 0; i < fixer->held.count; i++)
    PUSH(scratch, &wishes, -switch_of(fixer, fixer->held.items[i]));
  solver_mark(fixer->solver);
  optimum_find(scratch, fixer->solver, &wishes, &(Optimum){0});
  rules->count = 0;
  for (size_t i = 0; i < wishes.count; i++)
    if (!solver_holds(fixer->solver, wishes.items[i]))
      PUSH(fixer->region, rules, fixer->held.items[i]);
  solver_undo(fixer->solver);
  region_free(scratch);
  sizes_sort_unique(rules);
  return true;
}

/* If the rules are a fix, this rules out all sets that contain them, so that later fixes are
 * minimal. If they are not, the attempt has held more rules. */
static bool is_fix(Fixer *fixer, const Sizes *rules) {
  for (size_t i = 0; i < rules->count; i++)
    fixer->is_tried[rules->items[i]] = true;
  bool has_order = has_order_without_tried(fixer);
  fixer->clause.count = 0;
  for (size_t i = 0; i < rules->count; i++) {
    fixer->is_tried[rules->items[i]] = false;
    PUSH(fixer->region, &fixer->clause, -switch_of(fixer, rules->items[i]));
  }
  if (has_order)
    solver_add(fixer->solver, fixer->clause.items, fixer->clause.count);
  return has_order;
}

static int compare_fixes(const void *left, const void *right) {
  const ap_fix *a = left;
  const ap_fix *b = right;
  if (a->count != b->count)
    return COMPARE(a->count, b->count);
  for (size_t i = 0; i < a->count; i++)
    if (a->rules[i] != b->rules[i])
      return COMPARE(a->rules[i], b->rules[i]);
  return 0;
}

static void list_fixes(Fixer *fixer, const Prover *prover, Explanation *explanation) {
  for (size_t i = 0; i < explanation->count; i++)
    if (is_removable(fixer, explanation->rules[i]))
      hold(fixer, explanation->rules[i]);
  VECTOR(ap_fix) fixes = {0};
  Sizes rules = {0};
  while (fixes.count < prover->inquiry->request->most_fixes && choose_rules(fixer, &rules)) {
    if (is_fix(fixer, &rules))
      PUSH(fixer->region, &fixes,
           (ap_fix){COPY_ARRAY(fixer->region, size_t, rules.items, rules.count), rules.count});
  }
  region_release(fixer->region, rules.items);
  if (fixes.count)
    qsort(fixes.items, fixes.count, sizeof(ap_fix), compare_fixes);
  explanation->has_fixes = true;
  explanation->fixes = fixes.items;
  explanation->fix_count = fixes.count;
}

void fixes_find(Prover *prover, const Cnf *further, Explanation *explanation) {
  if (prover->inquiry->request->most_fixes == 0)
    return;
  if (!prover->fixer)
    prover->fixer = fixer_new(prover);
  Fixer *fixer = prover->fixer;
  solver_mark(fixer->solver);
  for (size_t i = 0; i < prover->assumptions.count; i++)
    solver_add(fixer->solver, &prover->assumptions.items[i], 1);
  if (further)
    clauses_load(fixer->solver, further);
  list_fixes(fixer, prover, explanation);
  solver_undo(fixer->solver);
  while (fixer->held.count)
    fixer->is_held[POP(&fixer->held)] = false;
}
