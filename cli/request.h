/* The library's request, from the options that several commands share. */
#ifndef CLI_REQUEST_H
#define CLI_REQUEST_H

#include "cli/session.h"

/* It is freed with the region. The types, the shard and the threads are left to the caller, since
 * they depend on the other files. */
ap_request *request_new(Region *region, const Session *session);

/* Hands each of the texts to a call such as ap_request_select_types. */
void request_add_all(Region *region, ap_request *request,
                     ap_status (*add)(ap_request *request, const char *text), const Strings *texts);

/* Takes what a call on a request returned. These have no context to leave a message in. */
void request_require(Region *region, ap_status status);

#endif
