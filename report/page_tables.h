/* What the page's findings refer to: types, names, rules, nodes and parts. Each function writes
 * members of the product's JSON object, to the report's output. */
#ifndef REPORT_PAGE_TABLES_H
#define REPORT_PAGE_TABLES_H

#include "report/report.h"

/* "types", "names", and "options": the variables that analyses report on. */
void page_write_names(Report *report, const Ints *options);

void page_write_rules(Report *report, const Citations *rules);

/* Of the report's list, only the nodes and parts that are marked. */
void page_write_nodes(Report *report, const bool *shown_nodes, const bool *shown_parts);

#endif
