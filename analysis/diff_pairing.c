/* Types and variables are matched by name. A type that is selected on one side has its twin
 * selected on the other. */
#include "analysis/diff_pairing.h"

#include "analysis/inquiry.h"
#include "base/names.h"
#include "product/spelling.h"

static Side side_of(Region *region, const ap_product *product, const ap_request *request) {
  if (!product)
    region_fail(region, AP_ERROR_USAGE, NOWHERE, "the product is NULL");
  return (Side){.product = product,
                .request = *request_or_defaults(request),
                .type_twins = NEW_ARRAY(region, size_t, product->types.count),
                .names = product_distinct_names(region, product),
                .twins = NEW_ARRAY(region, int, (size_t)product->variable_count + 1)};
}

static void pair_variables(Region *region, Side *before, Side *after) {
  Names names = {0};
  for (int variable = 1; variable <= before->product->variable_count; variable++) {
    region_poll_step(region, (size_t)variable);
    names_add(region, &names, before->names[variable], strlen(before->names[variable]));
  }
  assert(names_count(&names) == (size_t)before->product->variable_count);
  for (int variable = 1; variable <= after->product->variable_count; variable++) {
    region_poll_step(region, (size_t)variable);
    size_t index = names_find(&names, after->names[variable], strlen(after->names[variable]));
    if (index != AP_NONE) {
      after->twins[variable] = (int)index + 1;
      before->twins[index + 1] = variable;
    }
  }
}

static void pair_types(Region *region, Side *before, Side *after) {
  if (!before->product->declares_types && !after->product->declares_types) {
    before->type_twins[0] = after->type_twins[0] = 0;
    return;
  }
  Names names = {0};
  for (size_t type = 0; type < before->product->types.count; type++) {
    const char *name = ap_product_type_name(before->product, type);
    names_add(region, &names, name, strlen(name));
    before->type_twins[type] = AP_NONE;
  }
  for (size_t type = 0; type < after->product->types.count; type++) {
    const char *name = ap_product_type_name(after->product, type);
    after->type_twins[type] = names_find(&names, name, strlen(name));
    if (after->type_twins[type] != AP_NONE)
      before->type_twins[after->type_twins[type]] = type;
  }
}

/* Returns whether the pattern matches any of the side's types. */
static bool select_matches(Region *region, Side *side, Side *other, const char *pattern) {
  size_t known = side->types.count;
  for (size_t type = 0; type < side->product->types.count; type++) {
    if (!ap_product_type_matches(side->product, type, pattern))
      continue;
    PUSH(region, &side->types, type);
    if (side->type_twins[type] != AP_NONE)
      PUSH(region, &other->types, side->type_twins[type]);
  }
  return side->types.count > known;
}

static void select_types(Region *region, Side *before, Side *after) {
  const Strings *patterns = &after->request.type_patterns;
  for (size_t i = 0; i < MAX(patterns->count, 1); i++) {
    const char *pattern = patterns->count ? patterns->items[i] : "*";
    bool matched_before = select_matches(region, before, after, pattern);
    if (!select_matches(region, after, before, pattern) && !matched_before)
      inquiry_fail_for_pattern(&(Inquiry){.region = region, .product = after->product}, pattern);
  }
}

static void complete(Side *side, const Side *other) {
  sizes_sort_unique(&side->types);
  side->other = other;
  side->request.types = &side->types;
  side->request.shard = 0;
  side->request.shard_count = 1;
}

Pairing *pairing_new(Region *region, const ap_product *before, const ap_product *after,
                     const ap_request *request) {
  Pairing *pairing = NEW(region, Pairing);
  pairing->before = side_of(region, before, request);
  pairing->after = side_of(region, after, request);
  pair_variables(region, &pairing->before, &pairing->after);
  pair_types(region, &pairing->before, &pairing->after);
  select_types(region, &pairing->before, &pairing->after);
  complete(&pairing->before, &pairing->after);
  complete(&pairing->after, &pairing->before);
  return pairing;
}
