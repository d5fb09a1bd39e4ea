/* Counts that a d-DNNF gives without a search. */
#ifndef ANALYSIS_COUNT_CIRCUIT_H
#define ANALYSIS_COUNT_CIRCUIT_H

#include "analysis/inquiry.h"
#include "compile/dnnf_count.h"

/* Each cube costs a walk of the circuit. Beyond this many, a search is likely to be faster. */
enum {
  MOST_CUBE_SPLITS = 2000
};

typedef VECTOR(ap_finding) Findings;

/* Whether the product was read as a d-DNNF, and over just these variables. */
bool circuit_serves(const ap_product *product, const Ints *kept);

/* What the inquiry assumes, as disjoint cubes. Returns false if there would be too many. */
bool assumed_as_cubes(Region *region, const Inquiry *inquiry, Cnf *cubes);

/* Appends AP_KIND_COUNT for the models in these disjoint cubes and, if there are any,
 * AP_KIND_OPTION_COUNT for each of the options. The findings' type is left 0. */
void count_cubes(Region *region, DnnfCounter *counter, const Cnf *cubes, const Ints *options,
                 Findings *findings);

#endif
