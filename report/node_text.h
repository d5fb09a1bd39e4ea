/* The text about a parts list: node by node, and each finding once for all its types. */
#ifndef REPORT_NODE_TEXT_H
#define REPORT_NODE_TEXT_H

#include "report/node_digest.h"
#include "report/type_list.h"

void node_text_write(Report *report, NodeDigest *digest, const OpenTypes *open);

#endif
