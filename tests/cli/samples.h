/* Small files whose answers can be worked out in the head. */
#ifndef TESTS_CLI_SAMPLES_H
#define TESTS_CLI_SAMPLES_H

#include "tests/support/program.h"

/* A scratch folder with SAMPLE_COUNT files:
 *   car.cnf     Engine is necessary (line 7), Pedals inadmissible (lines 7 and 8), Radio and Aerial
 *               are free but for Radio => Aerial, and variable 5 is a necessary helper.
 *   broken.cnf  Clauses 1, 3 and 4 are its only minimal core.
 *   hard.cnf    30 pigeons in 29 holes, which no run of the solver finishes. */
Scratch *samples(Region *region);

enum {
  SAMPLE_COUNT = 3
};

#endif
