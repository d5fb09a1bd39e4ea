/* The settings of a request, for the analyses to read. */
#ifndef ANALYSIS_REQUEST_H
#define ANALYSIS_REQUEST_H

#include "product/product.h"

#include <autoprove/request.h>

struct ap_request {
  Region *region;
  ap_explain explain;
  Strings assumed;
  Strings type_patterns;
  const Sizes *types; /* If set, these ascending types stand in place of the patterns. */
  Strings node_patterns;
  bool reachable_defaults;
  bool keeps;
  Strings kept_patterns;
  Strings dropped_patterns;
  bool customer_only;
  bool per_option;
  bool ranks;
  size_t max_nodes; /* 0 for the default */
  bool all_variables;
  bool pairwise;
  size_t most_fixes;
  size_t jobs;
  size_t shard; /* from 0 */
  size_t shard_count;
  FILE *proof_file;
  ap_proof_format proof_format;
  ap_cnf_mode cnf_mode;
  size_t max_width; /* 0 for no limit */
  ap_strategy strategy;
  ap_restarts restarts;
};

/* The request itself, or the defaults for NULL. */
const ap_request *request_or_defaults(const ap_request *request);

static inline bool request_counts_as_option(const ap_request *request, ap_role role) {
  return role == AP_ROLE_HELPER ? request->all_variables : role_is_option(role);
}

/* Whether this shard takes item `index` of `count`. Each shard takes one run of neighbours. */
static inline bool request_takes(const ap_request *request, size_t index, size_t count) {
  return request->shard_count == 1 ||
         (uint64_t)index * request->shard_count / count == request->shard;
}

/* Keeps the items that this shard takes. */
void request_slice(const ap_request *request, Sizes *items);

#endif
