/* The public setters of a request. They refuse only values that are wrong for any product. Patterns
 * and formulas are kept as text, until an analysis has a product to read them for. */
#include "analysis/request.h"

static const ap_request defaults = {
    .jobs = 1, .shard_count = 1, .restarts = AP_RESTARTS_ALTERNATING};

const ap_request *request_or_defaults(const ap_request *request) {
  return request ? request : &defaults;
}

static void build(Region *region, void *result) {
  ap_request *request = COPY_ARRAY(region, ap_request, &defaults, 1);
  request->region = region;
  *(ap_request **)result = request;
}

ap_request *ap_request_new(void) {
  ap_request *request = NULL;
  return region_make_handle(NULL, build, (void *)&request) == AP_OK ? request : NULL;
}

void ap_request_free(ap_request *request) {
  if (request)
    region_free(request->region);
}

/* Appends a copy of the text to one of the request's lists. */
static ap_status request_append(ap_request *request, Strings *list, const char *text) {
  if (!text)
    return AP_ERROR_USAGE;
  Guard guard;
  if (FAILED(request->region, &guard))
    return guard_status(request->region);
  PUSH(request->region, list, region_string(request->region, text, strlen(text)));
  guard_leave(request->region);
  return AP_OK;
}

void ap_request_explain(ap_request *request, ap_explain level) {
  request->explain = level;
}

ap_status ap_request_assume(ap_request *request, const char *formula) {
  return request_append(request, &request->assumed, formula);
}

ap_status ap_request_select_types(ap_request *request, const char *pattern) {
  return request_append(request, &request->type_patterns, pattern);
}

void ap_request_all_variables(ap_request *request, bool all) {
  request->all_variables = all;
}

void ap_request_jobs(ap_request *request, size_t jobs) {
  request->jobs = jobs;
}

ap_status ap_request_shard(ap_request *request, size_t index, size_t count) {
  if (index < 1 || index > count || count > UINT32_MAX)
    return AP_ERROR_USAGE;
  request->shard = index - 1;
  request->shard_count = count;
  return AP_OK;
}

void ap_request_stream_proof(ap_request *request, FILE *file, ap_proof_format format) {
  request->proof_file = file;
  request->proof_format = format;
}

ap_status ap_request_strategy(ap_request *request, ap_strategy strategy) {
  if ((unsigned)strategy > AP_STRATEGY_BACKBONE)
    return AP_ERROR_USAGE;
  request->strategy = strategy;
  return AP_OK;
}

ap_status ap_request_restarts(ap_request *request, ap_restarts restarts) {
  if ((unsigned)restarts > AP_RESTARTS_ALTERNATING)
    return AP_ERROR_USAGE;
  request->restarts = restarts;
  return AP_OK;
}

void ap_request_pairwise(ap_request *request, bool pairwise) {
  request->pairwise = pairwise;
}

ap_status ap_request_cnf_mode(ap_request *request, ap_cnf_mode mode) {
  if ((unsigned)mode > AP_CNF_PG)
    return AP_ERROR_USAGE;
  request->cnf_mode = mode;
  return AP_OK;
}

ap_status ap_request_max_width(ap_request *request, size_t width) {
  if (width == 1 || width == 2)
    return AP_ERROR_USAGE;
  request->max_width = width;
  return AP_OK;
}

ap_status ap_request_select_nodes(ap_request *request, const char *pattern) {
  return request_append(request, &request->node_patterns, pattern);
}

void ap_request_reachable_defaults(ap_request *request, bool report) {
  request->reachable_defaults = report;
}

void request_slice(const ap_request *request, Sizes *items) {
  size_t kept = 0;
  for (size_t i = 0; i < items->count; i++)
    if (request_takes(request, i, items->count))
      items->items[kept++] = items->items[i];
  items->count = kept;
}

ap_status ap_request_keep(ap_request *request, const char *pattern) {
  request->keeps = true;
  return pattern ? request_append(request, &request->kept_patterns, pattern) : AP_OK;
}

ap_status ap_request_drop(ap_request *request, const char *pattern) {
  return request_append(request, &request->dropped_patterns, pattern);
}

void ap_request_customer_only(ap_request *request, bool only) {
  request->customer_only = only;
}

void ap_request_per_option(ap_request *request, bool per_option) {
  request->per_option = per_option;
}

void ap_request_max_nodes(ap_request *request, size_t nodes) {
  request->max_nodes = nodes;
}

void ap_request_rank(ap_request *request, bool rank) {
  request->ranks = rank;
}

void ap_request_fixes(ap_request *request, size_t most) {
  request->most_fixes = most;
}
