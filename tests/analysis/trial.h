/* A random product beside its clauses, so that each finding can be judged. */
#ifndef TESTS_ANALYSIS_TRIAL_H
#define TESTS_ANALYSIS_TRIAL_H

#include "tests/support/handles.h"
#include "tests/support/oracle.h"

typedef struct Trial {
  Region *region;
  const ap_product *product;
  ap_request *request;
  Cnf cnf;       /* the product's clauses, and then the assumed ones */
  Sizes numbers; /* for each clause, the number of its rule, or 0 if it is given */
  VECTOR(ap_finding) findings;
} Trial;

/* The product and the request are freed with the region. */
Trial *trial_new(Region *region);
void trial_parse(Trial *trial, const char *text);

/* A trial whose product is these clauses as DIMACS, or those and random groups as gcnf. */
Trial *trial_of(Region *region, const Cnf *cnf);
Trial *trial_of_groups(Region *region, const Cnf *cnf, Random *random);

/* Up to `most_clauses` random clauses over up to 8 variables. One trial in three has groups. */
Trial *trial_random(Region *region, Random *random, uint32_t most_clauses);

/* Adds a random clause to what the request assumes. */
void trial_assume(Trial *trial, Random *random);

/* By brute force or, if the trial has many variables, by a checked model or proof. */
bool trial_satisfiable(const Trial *trial, const Cnf *cnf, Literals units);

typedef ap_status (*TrialAnalysis)(ap_context *, const ap_product *, const ap_request *,
                                   ap_finding_callback, void *);

/* Runs the analysis, checks all orders, explanations and proofs, and keeps the findings. Of their
 * pointers, only `because` and `choices` stay valid, and `proof` tells whether there was one. */
ap_status trial_run(Trial *trial, TrialAnalysis analysis);

#endif
