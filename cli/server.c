/* What all requests share: the line, the id, the limits, and the record of an error. */
#include "cli/server.h"

#include "base/encoding.h"
#include "cli/messages.h"
#include "cli/server_requests.h"
#include "report/json_value.h"

#include <stdlib.h>

struct Server {
  Report report;
  JsonRules cited;
  double seconds;
  uint64_t conflicts;

  const char *line;
  size_t size;
  bool is_parsed;
  Exchange exchange;
};

Server *server_new(Region *region, const ap_product *product, ap_configurator *configurator,
                   double seconds, uint64_t conflicts) {
  Server *server = NEW(region, Server);
  *server = (Server){.report = {.region = region, .output.region = region, .state = &server->cited},
                     .seconds = seconds,
                     .conflicts = conflicts,
                     .exchange = {.context = region_context(region),
                                  .configurator = configurator,
                                  .report = &server->report}};
  report_set_product(&server->report, product);
  /* A mistyped name in a rule must not count as false, with a warning that no client sees. */
  ap_context_set_strict(server->exchange.context, true);
  return server;
}

static void read_id(Exchange *exchange) {
  const JsonNode *id = json_member(&exchange->request, "id");
  if (id && id->type != JSON_STRING && id->type != JSON_NUMBER && id->type != JSON_NULL)
    USAGE_ERROR(exchange->region, "\"id\" must be a string or a number");
  exchange->id = id;
}

static bool takes_member(const RequestKind *kind, const char *key) {
  for (size_t i = 0; i < MOST_REQUEST_MEMBERS; i++)
    if (kind->members[i] && strcmp(kind->members[i], key) == 0)
      return true;
  return strcmp(key, "kind") == 0 || strcmp(key, "id") == 0 || strcmp(key, "timeout") == 0;
}

static double seconds_for(const Server *server, const RequestKind *kind) {
  const Exchange *exchange = &server->exchange;
  const JsonNode *timeout = json_member(&exchange->request, "timeout");
  if (!timeout)
    return server->seconds > 0 ? server->seconds : kind->usual_seconds;
  const char *text = region_string(exchange->region, timeout->source, timeout->source_size);
  double seconds = timeout->type == JSON_NUMBER ? strtod(text, NULL) : 0;
  if (seconds <= 0)
    USAGE_ERROR(exchange->region, "\"timeout\" must be a number of seconds above 0");
  return seconds;
}

static void answer_request(Region *region, void *data) {
  Server *server = data;
  Exchange *exchange = &server->exchange;
  if (server->size > SERVER_LONGEST_LINE)
    region_fail(region, AP_ERROR_INPUT, NOWHERE, "the line is longer than %d MiB",
                SERVER_LONGEST_LINE >> 20);
  exchange->request = json_parse(region, server->line, server->size);
  server->is_parsed = true;
  if (exchange->request.type != JSON_OBJECT)
    USAGE_ERROR(region, "a request must be a JSON object");
  read_id(exchange);
  const RequestKind *kind = request_kind_named(region, exchange_string(exchange, "kind"));
  for (size_t i = 0; i < exchange->request.children.count; i++)
    if (!takes_member(kind, exchange->request.children.items[i].key))
      USAGE_ERROR(region, "a request of kind '%s' takes no \"%s\"", kind->name,
                  exchange->request.children.items[i].key);
  ap_context_limit_time(exchange->context, seconds_for(server, kind));
  ap_context_limit_conflicts(exchange->context, server->conflicts);
  kind->answer(exchange);
}

static void write_error(Server *server, ap_status status) {
  Exchange *exchange = &server->exchange;
  Output *output = &server->report.output;
  exchange_begin(exchange, "error");
  if (status == AP_UNKNOWN || status == AP_ERROR_MEMORY) {
    ap_stop stop = status == AP_UNKNOWN ? ap_context_stop(exchange->context) : AP_STOP_MEMORY;
    json_text_unless_null(output, "error", "limit");
    json_text_unless_null(output, "stopped", stop_name(stop));
    json_text_unless_null(output, "message", stop_phrase(stop));
    return;
  }
  const char *error = status == AP_ERROR_INPUT ? "formula" : "request";
  const ap_message *message = ap_context_error(exchange->context);
  json_text_unless_null(output, "error", server->is_parsed ? error : "json");
  json_text_unless_null(output, "message", message->cause);
  if (message->column) {
    json_count(output, "line", message->line);
    json_count(output, "column", message->column);
  }
}

static bool is_blank(const char *line, size_t size) {
  for (size_t i = 0; i < size; i++)
    if (line[i] != ' ' && line[i] != '\t' && line[i] != '\r')
      return false;
  return size <= SERVER_LONGEST_LINE;
}

/* A line that was cut off must stay too long, so it keeps its mark. */
static size_t size_of_byte_order_mark(const char *line, size_t size) {
  size_t mark_size = strlen(UTF8_BYTE_ORDER_MARK);
  bool has_mark = size >= mark_size && memcmp(line, UTF8_BYTE_ORDER_MARK, mark_size) == 0;
  return has_mark && size <= SERVER_LONGEST_LINE ? mark_size : 0;
}

const Chars *server_answer(Server *server, const char *line, size_t size) {
  size_t skipped = size_of_byte_order_mark(line, size);
  Output *output = &server->report.output;
  output->buffer.count = 0;
  if (size == skipped || is_blank(line + skipped, size - skipped))
    return &output->buffer;

  Exchange *exchange = &server->exchange;
  server->line = line + skipped;
  server->size = size - skipped;
  server->is_parsed = false;
  exchange->id = NULL;
  exchange->region = region_child(server->report.region);
  ap_status status = region_try(exchange->region, answer_request, server);
  if (status != AP_OK)
    write_error(server, status);
  output_text(output, "}\n");
  region_free(exchange->region);
  return &output->buffer;
}
