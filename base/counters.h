/* The one table of counters. Their names are public, so a row is never renamed or removed. */
#ifndef BASE_COUNTERS_H
#define BASE_COUNTERS_H

#include <stdint.h>

#define COUNTERS(ROW)                                                                              \
  ROW(COUNTER_SOLVES, "solves")                                                                    \
  ROW(COUNTER_REPAIRS, "repairs")                                                                  \
  ROW(COUNTER_DECISIONS, "decisions")                                                              \
  ROW(COUNTER_PROPAGATIONS, "propagations")                                                        \
  ROW(COUNTER_CONFLICTS, "conflicts")                                                              \
  ROW(COUNTER_RESTARTS, "restarts")                                                                \
  ROW(COUNTER_DELETED, "deleted")                                                                  \
  ROW(COUNTER_COMPACTIONS, "compactions")                                                          \
  ROW(COUNTER_WOKEN, "woken")                                                                      \
  ROW(COUNTER_TICKS, "ticks")

#define COUNTER_ENUMERATOR(enumerator, name) enumerator,
typedef enum Counter {
  COUNTERS(COUNTER_ENUMERATOR) COUNTER_COUNT
} Counter;
#undef COUNTER_ENUMERATOR

/* COUNTER_COUNT if there is none of that name. */
Counter counter_named(const char *name);

#endif
