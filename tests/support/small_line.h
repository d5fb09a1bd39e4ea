/* A random product line over the letters of formulas.h, read from a rule file, beside its truth
 * tables. `a` to `d` are options, and `e` and `f` the values that tell three types apart. */
#ifndef TESTS_SUPPORT_SMALL_LINE_H
#define TESTS_SUPPORT_SMALL_LINE_H

#include "tests/support/formulas.h"
#include "tests/support/handles.h"

enum {
  LINE_TYPES = 3,
  LINE_OPTIONS = 4,
  MOST_LINE_RULES = 8
};

typedef struct SmallLine {
  const ap_product *product; /* freed with the region, like the request */
  ap_request *request;
  const char *text;
  TruthTable assumed;
  TruthTable values[LINE_TYPES];
  size_t rule_count;
  TruthTable rules[MOST_LINE_RULES]; /* true in the types that a rule does not hold for */
} SmallLine;

/* One request in four assumes something. */
SmallLine *small_line_new(Region *region, Random *random, uint32_t most_rules);

/* The valid orders of a type, under what is assumed. */
TruthTable small_line_orders(const SmallLine *line, size_t type);

/* The rows with exactly these variables of the product, or with these literals of it. */
TruthTable small_line_order(const SmallLine *line, const int *variables, size_t count);
TruthTable small_line_choices(const SmallLine *line, const int *literals, size_t count);

/* The finding's rules must rule out all of these rows, and no fewer may. */
void small_line_expect_minimal(const SmallLine *line, const ap_finding *finding, TruthTable rows);

#endif
