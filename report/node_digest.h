/* The findings about a parts list, merged over the types. Those with one kind, node and parts are
 * one remark, which knows its types and its different causes. */
#ifndef REPORT_NODE_DIGEST_H
#define REPORT_NODE_DIGEST_H

#include "base/names.h"
#include "report/report.h"

typedef struct Cause {
  Ints choices;
  Ints order; /* of the first type */
  size_t first_type;
  size_t type_count;
} Cause;

typedef struct Remark {
  ap_kind kind;
  size_t node;
  size_t arrival;
  Sizes parts;
  Words types; /* ascending; empty if it is judged over all types */
  VECTOR(Cause) causes;
  const char *details;     /* indented lines */
  const char *most_orders; /* that it hits in one type; NULL unless counted */
  size_t worst_type;
} Remark;

/* All zeros but for `scratch.region` is an empty digest. */
typedef struct NodeDigest {
  VECTOR(Remark) remarks;
  Names keys;
  Output scratch;
} NodeDigest;

void node_digest_add(NodeDigest *digest, Report *report, const ap_finding *finding);

/* By node unless they came ranked, and within a remark the cause of most types first. Call it after
 * the last finding. */
void node_digest_sort(NodeDigest *digest, bool is_ranked);

#endif
