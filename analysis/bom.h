/* The check of a parts list, shared by its steps.
 *
 * A batch of nodes is checked in two steps. The survey asks about all types at once, which clears
 * nearly every node and finds the few faults. Only those are then located, type by type. */
#ifndef ANALYSIS_BOM_H
#define ANALYSIS_BOM_H

#include "analysis/bom_pool.h"
#include "analysis/explain.h"
#include "analysis/type_choice.h"
#include "cnf/encoder.h"
#include "product/parts.h"

/* A type that has a fault. */
typedef struct Sighting {
  size_t type;
  Ints cause;
  const int *order; /* with --explain */
  size_t order_count;
} Sighting;

/* Something wrong with a node, in some type. */
typedef struct Fault {
  ap_kind kind;
  size_t node;
  Sizes parts;
  Formula formula; /* true for the orders that show it; unless it is judged over all types */
  VECTOR(Sighting) sightings; /* in the order of the types */
  Explanation why;            /* if it is judged over all types */
} Fault;

typedef VECTOR(Fault) Faults;

static inline bool fault_spans_types(const Fault *fault) {
  return fault->kind == AP_KIND_SUPERFLUOUS || fault->kind == AP_KIND_NECESSARY_PART;
}

typedef struct Batch {
  Region *region;
  const ap_parts *parts;
  const TypeChoice *choice;
  Prover prover;       /* without a type: it holds the choice among them */
  FormulaStore *store; /* over the list's */
  Cnf definitions;     /* of the formulas in question, until the solver has them */
  Encoder *encoder;
  Faults *faults;
} Batch;

/* Formulas are encoded between these calls, and are gone from the solver after the last. */
void batch_begin_definitions(Batch *batch);
void batch_load_definitions(Batch *batch);
void batch_end_definitions(Batch *batch);

/* Appends the faults of these nodes, in the order in which they are reported. */
void survey_nodes(Batch *batch, const size_t *nodes, size_t count);

/* Finds the sightings of the batch's faults. */
void locate_faults(Batch *batch);

#endif
