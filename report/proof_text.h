/* A proof in words, for the text and for CSV cells. */
#ifndef REPORT_PROOF_TEXT_H
#define REPORT_PROOF_TEXT_H

#include "report/report.h"

/* `line_break` stands between the steps. */
void phrase_proof(const Report *report, Output *output, const ap_proof *proof,
                  const char *line_break);

#endif
