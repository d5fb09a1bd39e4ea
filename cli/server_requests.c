/* Each request: its members in, one call to the configurator, its record out. */
#include "cli/server_requests.h"

#include "base/names.h"
#include "cli/messages.h"
#include "cli/server_records.h"
#include "report/json_value.h"

static const JsonNode *required(const Exchange *exchange, const char *key, JsonType type) {
  const JsonNode *member = json_member(&exchange->request, key);
  if (!member || member->type != type)
    USAGE_ERROR(exchange->region, "the request needs \"%s\", as %s", key,
                type == JSON_ARRAY ? "a list of strings" : "a string");
  return member;
}

const char *exchange_string(const Exchange *exchange, const char *key) {
  return required(exchange, key, JSON_STRING)->string;
}

void exchange_begin(Exchange *exchange, const char *kind) {
  Output *output = &exchange->report->output;
  output->buffer.count = 0;
  output_text(output, "{\"kind\":");
  json_string(output, kind);
  if (exchange->id) {
    json_key(output, "id");
    output_bytes(output, exchange->id->source, exchange->id->source_size);
  }
}

static _Noreturn void fail_for_unknown(Region *region, const char *thing,
                                       const Suggestion *suggestion) {
  USAGE_ERROR(region, "unknown %s '%s'%s", thing, suggestion->word,
              did_you_mean(region, "", suggestion->best));
}

static int variable_named(const Exchange *exchange, const char *name) {
  const ap_product *product = exchange->report->product;
  int variable = ap_product_find(product, name);
  if (variable)
    return variable;
  Suggestion suggestion = {.word = name};
  for (variable = 1; variable <= ap_product_variable_count(product); variable++)
    if (ap_product_name(product, variable))
      suggestion_consider(&suggestion, ap_product_name(product, variable));
  fail_for_unknown(exchange->region, "option", &suggestion);
}

/* A name may itself start with `~`. */
static int choice_named(const Exchange *exchange, const char *text) {
  if (text[0] == '~' && !ap_product_find(exchange->report->product, text))
    return -variable_named(exchange, text + 1);
  return variable_named(exchange, text);
}

static size_t type_named(const Exchange *exchange, const char *name) {
  const ap_product *product = exchange->report->product;
  Suggestion suggestion = {.word = name};
  for (size_t type = 0; type < ap_product_type_count(product); type++) {
    if (strcmp(ap_product_type_name(product, type), name) == 0)
      return type;
    suggestion_consider(&suggestion, ap_product_type_name(product, type));
  }
  fail_for_unknown(exchange->region, "type", &suggestion);
}

static Ints read_list(const Exchange *exchange, const char *key,
                      int (*named)(const Exchange *, const char *)) {
  const JsonNode *list = required(exchange, key, JSON_ARRAY);
  Ints literals = {0};
  for (size_t i = 0; i < list->children.count; i++) {
    const JsonNode *item = &list->children.items[i];
    if (item->type != JSON_STRING)
      USAGE_ERROR(exchange->region, "item %zu of \"%s\" is not a string", i + 1, key);
    PUSH(exchange->region, &literals, named(exchange, item->string));
  }
  return literals;
}

/* Passes on a failure or a stop, and returns any other status. */
static ap_status verdict_of(const Exchange *exchange, ap_status status) {
  if (status < 0 || status == AP_UNKNOWN)
    region_raise(exchange->region, status);
  return status;
}

static void answer_change(Exchange *exchange, ap_status status) {
  if (verdict_of(exchange, status) == AP_UNSAT) {
    exchange_begin(exchange, "refused");
    record_reason(exchange);
    return;
  }
  const ap_configuration *state = ap_configurator_state(exchange->configurator);
  const int *changed = state->changed;
  exchange_begin(exchange, "accepted");
  record_options(exchange, "now_forced", changed, state->changed_count, AP_OPTION_FORCED);
  record_options(exchange, "now_forbidden", changed, state->changed_count, AP_OPTION_FORBIDDEN);
  record_options(exchange, "now_free", changed, state->changed_count, AP_OPTION_FREE);
  record_position(exchange);
}

static void answer_pick_type(Exchange *exchange) {
  const JsonNode *member = json_member(&exchange->request, "type");
  bool opens = member && member->type == JSON_NULL;
  size_t type = opens ? AP_NONE : type_named(exchange, exchange_string(exchange, "type"));
  answer_change(exchange,
                ap_configurator_pick_type(exchange->context, exchange->configurator, type));
}

static void answer_choose(Exchange *exchange) {
  Ints choices = read_list(exchange, "choices", choice_named);
  answer_change(exchange, ap_configurator_choose(exchange->context, exchange->configurator,
                                                 choices.items, choices.count));
}

static void answer_unchoose(Exchange *exchange) {
  Ints options = read_list(exchange, "options", variable_named);
  answer_change(exchange, ap_configurator_unchoose(exchange->context, exchange->configurator,
                                                   options.items, options.count));
}

static void answer_add_rule(Exchange *exchange) {
  const JsonNode *member = json_member(&exchange->request, "rule");
  const char *name = member && member->type != JSON_NULL ? exchange_string(exchange, "rule") : NULL;
  const char *text = exchange_string(exchange, "text");
  answer_change(exchange,
                ap_configurator_add_rule(exchange->context, exchange->configurator, name, text));
}

static void answer_mark(Exchange *exchange) {
  answer_change(exchange, ap_configurator_mark(exchange->context, exchange->configurator));
}

static void answer_undo(Exchange *exchange) {
  answer_change(exchange, ap_configurator_undo(exchange->context, exchange->configurator));
}

static void answer_state(Exchange *exchange) {
  const ap_configuration *state = ap_configurator_state(exchange->configurator);
  exchange_begin(exchange, "state");
  record_choices(exchange, "choices", state->choices, state->choice_count);
  record_options(exchange, "forced", state->options, state->option_count, AP_OPTION_FORCED);
  record_options(exchange, "forbidden", state->options, state->option_count, AP_OPTION_FORBIDDEN);
  record_options(exchange, "free", state->options, state->option_count, AP_OPTION_FREE);
  record_added_rules(exchange);
  record_position(exchange);
}

static bool rules_out(const Exchange *exchange, int literal) {
  ap_status status = ap_configurator_allows(exchange->context, exchange->configurator, literal);
  return verdict_of(exchange, status) == AP_UNSAT;
}

static void answer_why(Exchange *exchange) {
  const char *name = exchange_string(exchange, "option");
  int variable = variable_named(exchange, name);
  const char *status = "free";
  if (rules_out(exchange, variable))
    status = "forbidden";
  else if (rules_out(exchange, -variable))
    status = "forced";
  exchange_begin(exchange, "reason");
  json_text_unless_null(&exchange->report->output, "option", name);
  json_text_unless_null(&exchange->report->output, "status", status);
  record_reason(exchange);
}

static void answer_complete(Exchange *exchange) {
  size_t type = 0;
  const int *options = NULL;
  size_t count = 0;
  verdict_of(exchange, ap_configurator_complete(exchange->context, exchange->configurator, &type,
                                                &options, &count));
  exchange_begin(exchange, "completion");
  json_text_unless_null(&exchange->report->output, "type",
                        ap_product_type_name(exchange->report->product, type));
  record_choices(exchange, "options", options, count);
}

static void answer_count(Exchange *exchange) {
  const char *count = NULL;
  verdict_of(exchange, ap_configurator_count(exchange->context, exchange->configurator, &count));
  exchange_begin(exchange, "count");
  json_text_unless_null(&exchange->report->output, "count", count);
  record_position(exchange);
}

static const RequestKind request_kinds[] = {
    {.name = "state", .answer = answer_state},
    {.name = "pick-type", .answer = answer_pick_type, .members = {"type"}},
    {.name = "choose", .answer = answer_choose, .members = {"choices"}},
    {.name = "unchoose", .answer = answer_unchoose, .members = {"options"}},
    {.name = "add-rule", .answer = answer_add_rule, .members = {"text", "rule"}},
    {.name = "mark", .answer = answer_mark},
    {.name = "undo", .answer = answer_undo},
    {.name = "why", .answer = answer_why, .members = {"option"}},
    {.name = "complete", .answer = answer_complete},
    {.name = "count", .answer = answer_count, .usual_seconds = 10},
};

const RequestKind *request_kind_named(Region *region, const char *name) {
  for (size_t i = 0; i < LENGTH(request_kinds); i++)
    if (strcmp(request_kinds[i].name, name) == 0)
      return &request_kinds[i];
  Suggestion suggestion = {.word = name};
  for (size_t i = 0; i < LENGTH(request_kinds); i++)
    suggestion_consider(&suggestion, request_kinds[i].name);
  fail_for_unknown(region, "kind of request", &suggestion);
}
