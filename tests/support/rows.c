/* A form lists the parts of a node before the node, so one pass from its start evaluates it. */
#include "tests/support/rows.h"

#include "tests/support/test.h"

#include <stdlib.h>

bool dnnf_holds(const Dnnf *dnnf, uint32_t row, bool *values) {
  for (size_t i = 0; i < dnnf->nodes.count; i++) {
    DnnfNode node = dnnf->nodes.items[i];
    uint32_t true_parts = 0;
    for (uint32_t j = 0; j < node.count; j++)
      true_parts += values[dnnf->parts.items[node.first + j]];
    EXPECT(node.kind != DNNF_OR || true_parts <= 1, "an `or` is not deterministic");
    if (node.kind == DNNF_LITERAL)
      values[i] = row_has(row, node.label);
    else
      values[i] = true_parts == (node.kind == DNNF_AND ? node.count : 1);
  }
  return values[dnnf->root];
}

void expect_decomposable(Region *region, const Dnnf *dnnf, uint32_t kept_bits) {
  uint32_t *mentioned = NEW_ARRAY(region, uint32_t, dnnf->nodes.count);
  for (size_t i = 0; i < dnnf->nodes.count; i++) {
    DnnfNode node = dnnf->nodes.items[i];
    mentioned[i] = node.kind == DNNF_LITERAL ? 1U << (abs(node.label) - 1) : 0;
    for (uint32_t j = 0; j < node.count; j++) {
      uint32_t part = mentioned[dnnf->parts.items[node.first + j]];
      EXPECT(node.kind == DNNF_OR || !(mentioned[i] & part), "an `and` is not decomposable");
      mentioned[i] |= part;
    }
    EXPECT(!(mentioned[i] & ~kept_bits), "a variable was not projected away");
  }
}
