/* The frame of every analysis: what was asked, about which types, and who gets the findings. */
#ifndef ANALYSIS_INQUIRY_H
#define ANALYSIS_INQUIRY_H

#include "analysis/request.h"
#include "product/product.h"

#include <autoprove/finding.h>

/* Jobs on other threads may read an inquiry, but use neither its region nor its callback. */
typedef struct Inquiry {
  Region *region;
  const ap_product *product;
  const ap_request *request;
  ap_finding_callback callback;
  void *callback_data;
  void *arguments; /* whatever else the analysis and its jobs need */

  Sizes types;              /* the selected ones, in the product's order */
  Cnf assumed;              /* its variable count covers the product's clauses too */
  Ints assumed_choices;     /* its units, in ascending order */
  bool shards_within_types; /* Each shard has all types, and a slice of the items of each. */
  ap_status verdict;        /* what the call returns if nothing fails; AP_OK at first */
} Inquiry;

typedef void (*Analysis)(Inquiry *inquiry);

/* What every public call is given. */
#define INQUIRY(its_product, its_request, its_callback, its_data)                                  \
  ((Inquiry){.product = (its_product),                                                             \
             .request = (its_request),                                                             \
             .callback = (its_callback),                                                           \
             .callback_data = (its_data)})

/* Completes an inquiry that has its product and its request, in memory of the region. */
void inquiry_prepare(Region *region, Inquiry *inquiry);

/* Completes the inquiry and runs the analysis on it. */
ap_status inquiry_run(ap_context *context, Inquiry inquiry, Analysis analysis);

/* Hands a finding to the caller, and stops the analysis if the caller wants no more. */
static inline void inquiry_report(Inquiry *inquiry, const ap_finding *finding) {
  if (inquiry->callback && !inquiry->callback(finding, inquiry->callback_data))
    region_raise(inquiry->region, AP_UNKNOWN);
}

/* Fails with AP_ERROR_USAGE, since no type matches. It needs only the region and the product. */
_Noreturn void inquiry_fail_for_pattern(const Inquiry *inquiry, const char *pattern);

/* Fails with AP_ERROR_USAGE unless the product has a type of this index. */
void inquiry_require_type(const Inquiry *inquiry, size_t type);

/* Keeps only this shard's types. */
void inquiry_shard_types(Inquiry *inquiry);

/* The same if there are enough types. With fewer types than shards, each shard keeps them all, and
 * takes a slice of the items (options, rules) of each. */
void inquiry_shard(Inquiry *inquiry);

/* Whether this shard takes a type's item. */
static inline bool inquiry_takes(const Inquiry *inquiry, size_t item, size_t count) {
  return !inquiry->shards_within_types || request_takes(inquiry->request, item, count);
}

/* Whether this shard reports what concerns a type as a whole. Of those that share it, one does. */
static inline bool inquiry_takes_whole_type(const Inquiry *inquiry) {
  return inquiry_takes(inquiry, 0, 1);
}

/* Whether the literal is one of the choices that the request assumes outright. */
static inline bool inquiry_assumes(const Inquiry *inquiry, int literal) {
  return ints_contain(&inquiry->assumed_choices, literal);
}

static inline bool inquiry_counts_as_option(const Inquiry *inquiry, int variable) {
  return request_counts_as_option(inquiry->request, product_role(inquiry->product, variable));
}

/* By variable: whether the type fixes it without any rule. */
bool *inquiry_given_variables(Region *region, const Inquiry *inquiry, size_t type);

/* The variables that the inquiry treats as options of the type, in ascending order. */
void inquiry_options(Region *region, const Inquiry *inquiry, size_t type, Ints *options);

#endif
