/* Public handles for a test, which its region frees. Each uses the region's context, and an input
 * that is refused fails the test. */
#ifndef TESTS_SUPPORT_HANDLES_H
#define TESTS_SUPPORT_HANDLES_H

#include "tests/support/test.h"

#include <autoprove/autoprove.h>

/* The ending of `name` tells the format. */
const ap_product *product_of_text(Region *region, const char *name, const char *text);

/* The file is called "parts.csv". */
const ap_parts *parts_of_text(Region *region, const ap_product *product, const char *text);

ap_request *request_in(Region *region);

/* A file in memory, for the calls that write one. */
typedef struct MemoryFile {
  FILE *file;
  char *bytes;
  size_t size;
} MemoryFile;

MemoryFile *memory_file_new(Region *region);

/* What was written so far. Valid until the next write. */
const char *memory_file_text(MemoryFile *memory);

/* Fails the test, with the context's message, unless the status is AP_OK. */
void expect_ok(Region *region, ap_status status);

#endif
