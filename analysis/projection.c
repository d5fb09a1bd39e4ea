/* Which variables are kept follows from the request and the file. The clauses are the type's own,
 * with helpers that keep the count, after the backbone and shrink.h have made them smaller. */
#include "analysis/projection.h"

#include "analysis/backbone.h"
#include "analysis/export.h"
#include "analysis/shrink.h"
#include "compile/project.h"
#include "product/formula.h"
#include "product/variable_name.h"

/* Bounds on eliminating a dropped variable by resolution. */
enum {
  MOST_PAIRS = 50000,
  MOST_GROWTH = 100,
  BASE_TICKS = 100000000,
  TICKS_PER_LITERAL = 1000
};

/* In DIMACS a wildcard stands for helpers too, and elsewhere for options only. */
static bool wildcards_cover(const ap_product *product, int variable) {
  if (product->store)
    return role_is_option(product_role(product, variable));
  return !product_is_gate(product, variable);
}

/* Sets the flag of each variable that matches to `value`. Returns whether there was one. */
static bool flag_matches(const ap_product *product, const char *pattern, bool *flags, bool value) {
  int named = ap_product_find(product, pattern);
  if (named)
    flags[named] = value;
  if (named || !strchr(pattern, '*'))
    return named != 0;
  bool any = false;
  for (int variable = 1; variable <= product->variable_count; variable++) {
    NumberText room;
    if (wildcards_cover(product, variable) &&
        name_matches(pattern, variable_name(product, variable, &room))) {
      flags[variable] = value;
      any = true;
    }
  }
  return any;
}

static void flag_patterns(Region *region, const ap_product *product, const Strings *patterns,
                          bool *flags, bool value) {
  for (size_t i = 0; i < patterns->count; i++) {
    const char *pattern = patterns->items[i];
    if (!flag_matches(product, pattern, flags, value))
      fail_for_no_match(
          region, product->path, "option",
          &(Suggestion){.word = pattern, .best = product_nearest_name(product, pattern)});
    region_poll(region);
  }
}

/* The variables that tell the type's orders apart. */
static Ints distinguishing_variables(Region *region, const Inquiry *inquiry, size_t type) {
  Ints variables = {0};
  if (inquiry->product->store)
    inquiry_options(region, inquiry, type, &variables);
  else
    for (int variable = 1; variable <= inquiry->product->variable_count; variable++)
      PUSH(region, &variables, variable);
  return variables;
}

Ints kept_variables(Region *region, const Inquiry *inquiry, size_t type) {
  const ap_product *product = inquiry->product;
  const ap_request *request = inquiry->request;
  Region *scratch = region_child(region);
  bool *kept = NEW_ARRAY(scratch, bool, (size_t)product->variable_count + 1);
  if (request->keeps) {
    flag_patterns(scratch, product, &request->kept_patterns, kept, true);
  } else {
    Ints start = product->projection.is_given ? product->projection.variables
                                              : distinguishing_variables(scratch, inquiry, type);
    for (size_t i = 0; i < start.count; i++)
      kept[start.items[i]] = true;
  }
  flag_patterns(scratch, product, &request->dropped_patterns, kept, false);
  Ints variables = {0};
  for (int variable = 1; variable <= product->variable_count; variable++)
    if (kept[variable] &&
        (!request->customer_only || product_role(product, variable) == AP_ROLE_OPTION))
      PUSH(region, &variables, variable);
  region_free(scratch);
  return variables;
}

Projected project_type(Region *region, const Inquiry *inquiry, size_t type) {
  Projected projected = {.variables = kept_variables(region, inquiry, type)};
  Region *scratch = region_child(region);
  Cnf cnf = type_as_cnf(scratch, inquiry, type, AP_CNF_AUTO_DEFINED);
  backbone_add_units(scratch, &cnf);
  projected.cnf = shrink(region, &cnf, &(ap_simplification){0});
  projected.kept = NEW_ARRAY(region, bool, (size_t)cnf.variable_count + 1);
  for (size_t i = 0; i < projected.variables.count; i++)
    projected.kept[projected.variables.items[i]] = true;
  Ints distinguishing = distinguishing_variables(scratch, inquiry, type);
  projected.determines_rest = true;
  for (size_t i = 0; i < distinguishing.count; i++)
    projected.determines_rest &= projected.kept[distinguishing.items[i]];
  region_free(scratch);
  return projected;
}

Cnf without_easy_dropped(Region *region, const Cnf *cnf, const bool *kept) {
  Region *scratch = region_child(region);
  Existential input = {.cnf = shrink_by_units(scratch, cnf), .kept = kept};
  uint64_t ticks = BASE_TICKS + (uint64_t)TICKS_PER_LITERAL * cnf->literals.count;
  DistributionBounds bounds = {MOST_PAIRS, MOST_GROWTH, ticks};
  Cnf rest = distribute_within(scratch, &input, bounds);
  rest.variable_count = cnf->variable_count;
  Cnf result = shrink(region, &rest, &(ap_simplification){0});
  region_free(scratch);
  return result;
}
