/* `bom --rank`: the faults of a parts list by the number of orders that they hit (Zengler, section
 * 5.1.3). */
#ifndef ANALYSIS_BOM_RANK_H
#define ANALYSIS_BOM_RANK_H

#include "analysis/inquiry.h"

#include <autoprove/parts.h>

/* Runs the check, and holds its findings back to report them as ap_request_rank describes. */
void rank_faults(Inquiry *inquiry, const ap_parts *parts, Analysis check);

#endif
