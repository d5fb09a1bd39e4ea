/* The answer about a quantified formula, which belongs to no product and so is no finding. */
#ifndef REPORT_QBF_ANSWER_H
#define REPORT_QBF_ANSWER_H

#include "report/report.h"

#include <autoprove/qbf.h>

/* In the form of the style's writer, whose `close` then ends the output. */
void qbf_answer_write(Output *output, const Style *style, bool is_true,
                      const ap_qbf_answer *answer);

#endif
