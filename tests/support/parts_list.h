/* Reads parts lists for one small product, with the options a, b, radio, "tow bar" and Default. */
#ifndef TESTS_SUPPORT_PARTS_LIST_H
#define TESTS_SUPPORT_PARTS_LIST_H

#include "product/parts.h"
#include "tests/support/handles.h"
#include "tests/support/program.h"

typedef struct ListReading {
  ap_status status;
  const ap_parts *parts; /* freed with the region */
  const char *messages;  /* one a line, the warnings after "warning: " */
} ListReading;

/* The file is called "p.csv", and the context is the region's. */
ListReading list_read_for(Region *region, const ap_product *product, const char *bytes,
                          size_t size);
ListReading list_read(Region *region, const char *text);

#endif
