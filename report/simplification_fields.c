/* The fields of a simplification: each is a figure of the same name. */
#include "report/fields.h"

#define FIGURE_FIELD(figure)                                                                       \
  static bool get_##figure(Report *report, const ap_finding *finding, Value *value) {              \
    (void)report;                                                                                  \
    value->number = (int64_t)finding->simplification->figure;                                      \
    return true;                                                                                   \
  }                                                                                                \
  const Field figure##_field = {.name = #figure, .shape = SHAPE_NUMBER, .get = get_##figure}

FIGURE_FIELD(clauses_before);
FIGURE_FIELD(clauses_after);
FIGURE_FIELD(literals_before);
FIGURE_FIELD(literals_after);
FIGURE_FIELD(fixed_variables);
FIGURE_FIELD(subsumed_clauses);
FIGURE_FIELD(strengthened_literals);
FIGURE_FIELD(vivified_clauses);
FIGURE_FIELD(vivified_literals);
FIGURE_FIELD(effort_spent);
