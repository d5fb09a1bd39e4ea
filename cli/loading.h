/* Reading before any task runs, for a command that needs all its files at once. Messages are
 * printed, and a failure or a stop goes into the session's totals. */
#ifndef CLI_LOADING_H
#define CLI_LOADING_H

#include "cli/session.h"

/* Sets the session's products. Tasks then take those, and skip the files that failed. */
void load_products(Session *session);

/* Runs work that may fail or warn in the session's region. Returns whether it succeeded. */
bool load_with_messages(Session *session, RegionWork work, void *data);

/* For such work: takes what a library call returned, and passes a failure or a stop on. */
void load_require(Region *region, ap_status status);

/* The product is freed with the region. */
const ap_product *load_product(Region *region, const char *path);

/* For a file that is parsed more than once: a pipe can be read only once, and a file could change
 * between two readings. Returns its name for messages. */
const char *load_bytes(Region *region, const char *path, Chars *bytes);

#endif
