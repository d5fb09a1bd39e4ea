/* The nodes of a parts list that a request is about. */
#ifndef ANALYSIS_BOM_NODES_H
#define ANALYSIS_BOM_NODES_H

#include "analysis/inquiry.h"
#include "product/parts.h"

/* This shard's slice of the selected nodes, ascending. Each shard keeps all types. A pattern
 * without a match fails with AP_ERROR_USAGE. */
Sizes select_nodes(Inquiry *inquiry, const ap_parts *parts);

#endif
