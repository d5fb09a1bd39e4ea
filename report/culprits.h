/* The rules that are behind many findings, by their explanations and fixes. */
#ifndef REPORT_CULPRITS_H
#define REPORT_CULPRITS_H

#include "base/names.h"
#include "report/report.h"

/* All zeros is a tally of nothing. */
typedef struct Culprits {
  size_t *counts; /* by rule: the topics that it takes part in */
  Names counted;  /* pairs of a topic and a rule */
} Culprits;

/* Counts the rules in the finding's explanation and fixes, once for each topic of the digest. */
void culprits_add(Culprits *culprits, Report *report, const ap_finding *finding, size_t topic);

/* A line on each of the few rules that take part in the most. It uses up the counts. */
void culprits_write(Culprits *culprits, Report *report);

#endif
