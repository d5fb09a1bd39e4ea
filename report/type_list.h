/* Naming the types that a finding holds in, as briefly as is true. */
#ifndef REPORT_TYPE_LIST_H
#define REPORT_TYPE_LIST_H

#include "report/layout.h"

/* The types that were asked about, and are not known to be unsatisfiable. */
typedef struct OpenTypes {
  bool *is_open; /* by type */
  size_t count;
  bool are_of_an_order; /* They are those in which one order is valid. */
} OpenTypes;

OpenTypes open_types_of(const Report *report);

/* Adds a type in which the one order is valid, to a set that started as all zeros. */
void open_types_admit_order(const Report *report, OpenTypes *open, size_t type);

void open_types_close(OpenTypes *open, size_t type);

/* A line such as "in all types" or "in t1, t2", and then `ending`. The types ascend. */
void write_types(Report *report, const OpenTypes *open, const Words *types, size_t indent,
                 const char *ending);

#endif
