/* The one table of the requests that `serve` knows. */
#ifndef CLI_SERVER_REQUESTS_H
#define CLI_SERVER_REQUESTS_H

#include "base/json.h"
#include "report/report.h"

#include <autoprove/configurator.h>

/* One request on its way to an answer. */
typedef struct Exchange {
  Region *region; /* freed after the answer */
  ap_context *context;
  ap_configurator *configurator;
  Report *report; /* its output takes the record */
  JsonNode request;
  const JsonNode *id; /* or NULL */
} Exchange;

enum {
  MOST_REQUEST_MEMBERS = 2
};

typedef struct RequestKind {
  const char *name;
  /* Writes the record but for its closing brace, or fails as regions do. */
  void (*answer)(Exchange *exchange);
  const char *members[MOST_REQUEST_MEMBERS]; /* beside those that every request may have */
  double usual_seconds;                      /* the time limit if the user sets none, or 0 */
} RequestKind;

/* An unknown name fails with AP_ERROR_USAGE, and a suggestion. */
const RequestKind *request_kind_named(Region *region, const char *name);

/* The request's member, which must be a string. */
const char *exchange_string(const Exchange *exchange, const char *key);

/* Starts the record with its kind and the request's id. */
void exchange_begin(Exchange *exchange, const char *kind);

#endif
