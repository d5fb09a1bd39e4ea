/* The fields of a simplification: each is a figure of the same name. */
#include "report/fields.h"

#define FIGURE_FIELD(figure, its_shape)                                                            \
  static bool get_##figure(Report *report, const ap_finding *finding, Value *value) {              \
    (void)report;                                                                                  \
    value->number = (int64_t)finding->simplification->figure;                                      \
    return true;                                                                                   \
  }                                                                                                \
  const Field figure##_field = {.name = #figure, .shape = (its_shape), .get = get_##figure}

FIGURE_FIELD(clauses_before, SHAPE_NUMBER);
FIGURE_FIELD(clauses_after, SHAPE_NUMBER);
FIGURE_FIELD(literals_before, SHAPE_NUMBER);
FIGURE_FIELD(literals_after, SHAPE_NUMBER);
FIGURE_FIELD(fixed_variables, SHAPE_NUMBER);
FIGURE_FIELD(subsumed_clauses, SHAPE_NUMBER);
FIGURE_FIELD(strengthened_literals, SHAPE_NUMBER);
FIGURE_FIELD(vivified_clauses, SHAPE_NUMBER);
FIGURE_FIELD(vivified_literals, SHAPE_NUMBER);
FIGURE_FIELD(effort_spent, SHAPE_FLAG);
