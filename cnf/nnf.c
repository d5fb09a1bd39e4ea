/* Building a DNNF. */
#include "cnf/nnf.h"

uint32_t dnnf_add(Region *region, Dnnf *dnnf, DnnfKind kind, int label, const uint32_t *parts,
                  size_t count) {
  if (dnnf->nodes.count >= UINT32_MAX || count > UINT32_MAX - dnnf->parts.count)
    region_fail(region, AP_ERROR_MEMORY, NOWHERE, "the compiled form has more than 2^32 edges");
  DnnfNode node = {kind, label, (uint32_t)dnnf->parts.count, (uint32_t)count};
  APPEND(region, &dnnf->parts, parts, count);
  PUSH(region, &dnnf->nodes, node);
  return (uint32_t)dnnf->nodes.count - 1;
}
