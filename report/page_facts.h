/* The page's tables. Most of what holds in one type holds in many, so each fact is kept once, with
 * the set of its types, and each such set is written once. */
#ifndef REPORT_PAGE_FACTS_H
#define REPORT_PAGE_FACTS_H

#include "base/names.h"
#include "base/output.h"

/* All zeros is an empty table. */
typedef struct Facts {
  Names texts; /* each the inside of a JSON array */
  Chars types; /* for each fact, a row of digits with six types in each */
} Facts;

/* Make one with `draft.region` and `type_count`. */
typedef struct FactStore {
  Output draft; /* the fact that is being composed */
  size_t type_count;
  Names sets; /* those that the written tables refer to */
} FactStore;

/* Records that the draft holds in the type, or in none for AP_NONE, and empties the draft. */
void facts_add(FactStore *store, Facts *facts, size_t type);

/* Writes the member `key`: an array for each fact, which starts with the index of its set. */
void facts_write(FactStore *store, Output *output, const char *key, const Facts *facts);

/* Writes the member "sets", after the last table. */
void facts_write_sets(const FactStore *store, Output *output);

/* A JSON string that can stand inside a script element, and shows as a terminal would show it.
 * NULL becomes "". */
void page_string(Output *output, const char *text);

#endif
