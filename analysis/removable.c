/* `redundant -o`: a set of rules that is safe to remove together. Two rules can each be redundant
 * only because of the other, so a rule goes only if those that stay imply it, in every type. */
#include "analysis/rule_sweep.h"

#include <autoprove/analysis.h>

typedef struct Removal {
  const ap_product *product;
  bool *rules;
  bool *removed;
  size_t likely_type; /* the last one that needed a rule */
  Ints assumptions;
} Removal;

static bool is_needed_in(Removal *removal, Sweep *sweep, size_t type) {
  const Ints *given = &removal->product->types.items[type].given;
  Ints *assumptions = &removal->assumptions;
  assumptions->count = 0;
  APPEND(sweep->region, assumptions, sweep->breach.items, sweep->breach.count);
  APPEND(sweep->region, assumptions, given->items, given->count);
  return solver_satisfiable(sweep->solver, assumptions->items, assumptions->count);
}

static bool keep_if_needed(Sweep *sweep, size_t rule, void *data) {
  Removal *removal = data;
  size_t type_count = removal->product->types.count;
  for (size_t tried = 0; tried < type_count; tried++) {
    size_t type = (removal->likely_type + tried) % type_count;
    if (ap_product_rule_applies(removal->product, rule, type) &&
        is_needed_in(removal, sweep, type)) {
      removal->likely_type = type;
      return true;
    }
  }
  removal->removed[rule] = true;
  return false;
}

static void choose_removable(Region *region, void *data) {
  Removal *removal = data;
  const ap_product *product = removal->product;
  int variable_count = MAX(product->variable_count, product->cnf.variable_count);
  Sweep *sweep = sweep_new(region, product, variable_count, false);
  removal->removed = NEW_ARRAY(region, bool, product->rule_count);
  /* From the last to the first, so that of two equal rules the first stays. */
  Sizes candidates = {0};
  for (size_t rule = product->rule_count; rule-- > 0;) {
    if (removal->rules[rule] && ap_product_rule_kind(product, rule) == AP_RULE_PLAIN)
      PUSH(region, &candidates, rule);
    else
      sweep_add_rule(sweep, rule);
  }
  sweep_run(sweep, &candidates, keep_if_needed, removal);
  for (size_t rule = 0; rule < product->rule_count; rule++)
    removal->rules[rule] = removal->removed[rule];
}

ap_status ap_removable(ap_context *context, const ap_product *product, bool *rules) {
  if (!product || (!rules && product->rule_count > 0))
    return context_error(context, AP_ERROR_USAGE, "an argument of ap_removable is NULL");
  Removal removal = {.product = product};
  removal.rules = rules;
  return region_run(context, choose_removable, &removal);
}
