/* The protocol of `serve` (doc/serve.md): one request line in, one record out. Nothing here reads
 * or writes a stream. */
#ifndef CLI_SERVER_H
#define CLI_SERVER_H

#include "report/report.h"

#include <autoprove/configurator.h>

enum {
  SERVER_LONGEST_LINE = 4 << 20
};

typedef struct Server Server;

/* The region's context, which it must have, serves all requests. It becomes strict, and each
 * request gets these limits anew, of which 0 is none. */
Server *server_new(Region *region, const ap_product *product, ap_configurator *configurator,
                   double seconds, uint64_t conflicts);

/* The record for any bytes, with its line break, or nothing for a blank line. It is valid until
 * the next call. */
const Chars *server_answer(Server *server, const char *line, size_t size);

#endif
