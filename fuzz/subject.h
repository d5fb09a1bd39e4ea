/* A product under test and, if it is small, all its orders. They are found by evaluating its rules
 * on every assignment, so no clause, solver or counter has a part in them. */
#ifndef FUZZ_SUBJECT_H
#define FUZZ_SUBJECT_H

#include "fuzz/input.h"

#include <autoprove/autoprove.h>

enum {
  SUBJECT_MOST_VARIABLES = 10,
  SUBJECT_MOST_TYPES = 4
};

/* A set of variables, or the assignment that makes just these true. Bit v - 1 is variable v. */
typedef uint32_t VariableSet;

typedef struct Subject {
  Input *input;
  const ap_product *product;
  int variable_count;
  size_t type_count;

  /* The rest is only there if the product is small. */
  bool is_small;
  ap_formula_store *store; /* numbers its names as the product does */
  Words orders[SUBJECT_MOST_TYPES];
} Subject;

/* Takes over the product, and frees it with the input's region. */
Subject *subject_new(Input *input, ap_product *product);

/* NULL if the reader refuses the bytes. */
Subject *subject_parse(Input *input, const char *name);

/* A few options in two types, for targets whose input is not a product. */
Subject *subject_small_car(Input *input);

/* Handles that are freed with the input's region. */
ap_request *input_new_request(Input *input);
ap_formula_store *input_new_store(Input *input);

static inline VariableSet variable_bit(int variable) {
  return (VariableSet)1 << (variable - 1);
}

VariableSet variable_set(const int *variables, size_t count);
bool assignment_has(VariableSet assignment, int literal);
bool assignment_satisfies(ap_formula_store *store, VariableSet assignment, ap_formula formula);

/* The variables that are options in the type. */
VariableSet subject_options(const Subject *subject, size_t type);

/* The variables that tell orders apart, unless a request says otherwise. */
VariableSet subject_counted(const Subject *subject);

/* The number of the type's orders that have the literal, or of all for 0. Orders that agree on the
 * kept variables count as one. */
size_t subject_count(const Subject *subject, size_t type, VariableSet kept, int literal);

/* Whether some order of the type has the literal, or whether there is any for 0. */
bool subject_allows(const Subject *subject, size_t type, int literal);

/* Whether some order of the type chooses, of the kept variables, just the chosen ones. */
bool subject_has_order(const Subject *subject, size_t type, VariableSet kept, VariableSet chosen);

#endif
