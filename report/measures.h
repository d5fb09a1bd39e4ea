/* The findings of `influence`, `graph` and `orders`. */
#ifndef REPORT_MEASURES_H
#define REPORT_MEASURES_H

#include "report/fields.h"

extern const Field influence_field;
extern const Field connectedness_field;
extern const Field component_field;
extern const Field neighbours_field;
extern const Field extreme_field;
extern const Field size_field;
extern const Field bound_field;
extern const Field optimal_field;
extern const Field options_field;
extern const Field wanted_size_field;

/* Text that goes type by type, and the constraint graph as Dot. */
extern const Writer measures_writer;
extern const Writer graph_dot_writer;

#endif
