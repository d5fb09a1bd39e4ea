/* Runs a sequence of public calls whole, and then again with a fault at one allocation after
 * another. Each run must give the whole run's result, or the fault's status and a part of the whole
 * run's facts. It must free all that it allocated.
 *
 * With TEST_DIVISOR in the environment, a sample of the points is tried. With TEST_TOTALS, each
 * scenario prints a line "sweep POINTS RUNS NAME". */
#ifndef TESTS_FAULTS_SWEEP_H
#define TESTS_FAULTS_SWEEP_H

#include "tests/faults/allocator.h"
#include "tests/support/oracle.h"
#include "tests/support/program.h"

#include <autoprove/autoprove.h>
#include <limits.h>

/* What the calls read. It is made before the faults begin. */
typedef struct Inputs {
  const Scratch *scratch;
  ap_product *car;
  ap_product *revised_car;
  ap_product *contradiction;
  ap_product *with_helpers; /* DIMACS, like its revision */
  ap_product *revised_helpers;
  ap_product *steps; /* incremental */
  ap_product *bike;  /* UVL */
  ap_product *circuit;
  ap_parts *parts;
  ap_parts *revised_parts;
  Cnf pigeons;
  ap_formula_store *store;
  ap_formula formula; /* of the store, over names of the car */
} Inputs;

typedef struct Run {
  const Inputs *inputs;
  ap_context *context;
  ap_request *request; /* asks for explanations */
  FILE *facts;         /* lines that hold even if the run stops later */
  FILE *details;       /* what only a whole run must get right */
  int variant;
  char path[PATH_MAX];
} Run;

typedef struct Scenario {
  const char *name;
  ap_status (*calls)(Run *run);
  int variant;
  size_t threads; /* 0 stands for 1 */
} Scenario;

const Inputs *inputs_new(Region *region);

/* The path of an input file. It takes no memory, and is valid until the next call. */
const char *run_path(Run *run, const char *name);

/* The text of an input file. */
const char *input_text(const char *name);

/* A callback for findings, whose data is the run. */
bool run_record(const ap_finding *finding, void *data);

/* Whether a call got to its answer. */
static inline bool answered(ap_status status) {
  return status >= AP_OK && status != AP_UNKNOWN;
}

void sweep(Region *region, const Scenario *scenarios, size_t count);

#define SWEEP(region, scenarios) sweep(region, scenarios, LENGTH(scenarios))

#endif
