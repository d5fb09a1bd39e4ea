/* The members that several records of `serve` share. Each follows an earlier member. */
#ifndef CLI_SERVER_RECORDS_H
#define CLI_SERVER_RECORDS_H

#include "cli/server_requests.h"

void record_choices(Exchange *exchange, const char *key, const int *literals, size_t count);

/* Those of the options that have this status. */
void record_options(Exchange *exchange, const char *key, const int *options, size_t count,
                    ap_option_status status);

/* `type`, `types` and `marks`. */
void record_position(Exchange *exchange);

/* `choices` and `because`, from the configurator's last reason. */
void record_reason(Exchange *exchange);

/* `added_rules`. */
void record_added_rules(Exchange *exchange);

#endif
