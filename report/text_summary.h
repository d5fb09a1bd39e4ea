/* The last lines of the text for people: what was left out, and the totals. */
#ifndef REPORT_TEXT_SUMMARY_H
#define REPORT_TEXT_SUMMARY_H

#include "report/report.h"

void text_summary(Output *output, const Style *style, const Totals *totals);

/* Only the line on why the run is incomplete. */
void text_reasons(Output *output, const Style *style, const Totals *totals);

/* A line for each assumption, below a title. */
void text_assumptions(Output *output, const Style *style);

#endif
