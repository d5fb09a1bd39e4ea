/* Counters by name. */
#include "base/counters.h"

#include <autoprove/context.h>

#include <string.h>

#define COUNTER_NAME(enumerator, name) name,
static const char *const names[] = {COUNTERS(COUNTER_NAME)};

const char *ap_counter_name(size_t index) {
  return index < COUNTER_COUNT ? names[index] : NULL;
}

Counter counter_named(const char *name) {
  for (int counter = 0; name && counter < COUNTER_COUNT; counter++)
    if (strcmp(names[counter], name) == 0)
      return (Counter)counter;
  return COUNTER_COUNT;
}
