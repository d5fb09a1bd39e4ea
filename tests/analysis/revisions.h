/* Two random revisions of a small product, in any of three forms, beside their truth tables.
 *
 * Of the letters of formulas.h, each side has some of `a` to `d` as options. In a rule file `e` may
 * be a family and `f` a type value, and in DIMACS all other letters are helpers. */
#ifndef TESTS_ANALYSIS_REVISIONS_H
#define TESTS_ANALYSIS_REVISIONS_H

#include "tests/support/formulas.h"
#include "tests/support/handles.h"

enum {
  REVISION_OPTIONS = 4,
  REVISION_TYPES = 3,
  REVISION_RULES = 7,
  REVISION_PARTS = 3
};

/* Arrays by type go by the digit in its name. A file without types has t0. */
typedef struct Revision {
  const char *text;
  const ap_product *product; /* freed with the region, like the list */
  const ap_parts *parts;     /* one node, with the parts p0 to p2 */
  unsigned options;          /* a bit for each letter */
  bool has_type[REVISION_TYPES];
  unsigned offered[REVISION_TYPES];
  TruthTable given[REVISION_TYPES];
  size_t rule_count;
  TruthTable rules[REVISION_RULES];
  unsigned scopes[REVISION_RULES]; /* a bit for each type */
  TruthTable constraints[REVISION_PARTS];
} Revision;

/* Returns the old and the new one, which have most rules and parts in common. */
Revision *revisions_new(Region *region, Random *random);

/* The rows that the type allows under those of the rules whose bits are set. */
TruthTable revision_rows(const Revision *revision, size_t type, unsigned rules);

/* All rows that agree with one of these on the revision's options, and have no other of `a` to `d`.
 */
TruthTable revision_orders(const Revision *revision, TruthTable rows);

#endif
