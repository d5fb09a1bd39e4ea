/* The report as one web page: the files of report/page/, with the findings as JSON inside them.
 * report/page/model.js describes that data, which is no public format. Reports must run in turn. */
#ifndef REPORT_PAGE_H
#define REPORT_PAGE_H

#include "report/report.h"

/* Writes to the style's `page`. */
extern const Writer page_writer;

/* Records how one analysis ended: "done", or what kept it from that. The page takes an analysis
 * without a note as cut short. Both texts are plain words. */
void page_note(Report *report, const char *analysis, const char *outcome);

#endif
