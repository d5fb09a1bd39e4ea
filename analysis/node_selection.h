/* The nodes of a parts list that a request is about. */
#ifndef ANALYSIS_NODE_SELECTION_H
#define ANALYSIS_NODE_SELECTION_H

#include "analysis/inquiry.h"
#include "product/parts.h"

/* This shard's slice of the selected nodes, ascending. A pattern without a match is an error. */
Sizes select_nodes(const Inquiry *inquiry, const ap_parts *parts);

#endif
