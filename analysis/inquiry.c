/* Setting up an inquiry: the types that its patterns select, its assumptions as clauses, and its
 * shard. A mistake in any of them fails before the first finding. */
#include "analysis/inquiry.h"

#include "base/names.h"
#include "product/formula.h"

#include <stdlib.h>

_Noreturn void inquiry_fail_for_pattern(const Inquiry *inquiry, const char *pattern) {
  const ap_product *product = inquiry->product;
  Suggestion suggestion = {.word = pattern};
  for (size_t i = 0; i < product->types.count; i++) {
    const Type *type = &product->types.items[i];
    suggestion_consider(&suggestion, type->name);
    if (type->series)
      suggestion_consider(&suggestion, type->series);
    if (type->line)
      suggestion_consider(&suggestion, type->line);
  }
  fail_for_no_match(inquiry->region, product->path, "type", &suggestion);
}

void inquiry_require_type(const Inquiry *inquiry, size_t type) {
  if (type >= inquiry->product->types.count)
    region_fail(inquiry->region, AP_ERROR_USAGE, (Place){.file = inquiry->product->path},
                "there is no type of index %zu", type);
}

static void select_types(Inquiry *inquiry) {
  const ap_product *product = inquiry->product;
  const Sizes *types = inquiry->request->types;
  if (types) {
    APPEND(inquiry->region, &inquiry->types, types->items, types->count);
    return;
  }
  const Strings *patterns = &inquiry->request->type_patterns;
  for (size_t type = 0; patterns->count == 0 && type < product->types.count; type++)
    PUSH(inquiry->region, &inquiry->types, type);
  for (size_t i = 0; i < patterns->count; i++) {
    size_t before = inquiry->types.count;
    for (size_t type = 0; type < product->types.count; type++)
      if (ap_product_type_matches(product, type, patterns->items[i]))
        PUSH(inquiry->region, &inquiry->types, type);
    if (inquiry->types.count == before)
      inquiry_fail_for_pattern(inquiry, patterns->items[i]);
  }
  sizes_sort_unique(&inquiry->types);
}

void inquiry_prepare(Region *region, Inquiry *inquiry) {
  const ap_product *product = inquiry->product;
  inquiry->region = region;
  region_poll(region);
  select_types(inquiry);
  inquiry->assumed.variable_count = MAX(product->variable_count, product->cnf.variable_count);
  for (size_t i = 0; i < inquiry->request->assumed.count; i++)
    product_encode_assumed(region, product, inquiry->request->assumed.items[i], &inquiry->assumed);
  for (size_t i = 0; i < cnf_count(&inquiry->assumed); i++) {
    Literals clause = cnf_clause(&inquiry->assumed, i);
    if (clause.count == 1)
      PUSH(region, &inquiry->assumed_choices, clause.items[0]);
  }
  ints_sort_unique(&inquiry->assumed_choices);
}

typedef struct Run {
  Inquiry inquiry;
  Analysis analysis;
} Run;

static void prepare_and_run(Region *region, void *data) {
  Run *run = data;
  inquiry_prepare(region, &run->inquiry);
  run->analysis(&run->inquiry);
}

ap_status inquiry_run(ap_context *context, Inquiry inquiry, Analysis analysis) {
  if (!inquiry.product)
    return context_error(context, AP_ERROR_USAGE, "the product is NULL");
  inquiry.request = request_or_defaults(inquiry.request);
  Run run = {inquiry, analysis};
  ap_status status = region_run(context, prepare_and_run, &run);
  return status == AP_OK ? run.inquiry.verdict : status;
}

void inquiry_shard_types(Inquiry *inquiry) {
  request_slice(inquiry->request, &inquiry->types);
}

void inquiry_shard(Inquiry *inquiry) {
  inquiry->shards_within_types = inquiry->types.count < inquiry->request->shard_count;
  if (!inquiry->shards_within_types)
    inquiry_shard_types(inquiry);
}

bool *inquiry_given_variables(Region *region, const Inquiry *inquiry, size_t type) {
  const Ints *given = &inquiry->product->types.items[type].given;
  bool *is_given = NEW_ARRAY(region, bool, (size_t)inquiry->assumed.variable_count + 1);
  for (size_t i = 0; i < given->count; i++)
    is_given[abs(given->items[i])] = true;
  return is_given;
}

void inquiry_options(Region *region, const Inquiry *inquiry, size_t type, Ints *options) {
  const ap_product *product = inquiry->product;
  bool *is_given = inquiry_given_variables(region, inquiry, type);
  options->count = 0;
  RESERVE(region, options, (size_t)product->variable_count);
  for (int variable = 1; variable <= product->variable_count; variable++)
    if (inquiry_counts_as_option(inquiry, variable) && !is_given[variable])
      options->items[options->count++] = variable;
  region_release(region, is_given);
}
