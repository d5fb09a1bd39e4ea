/* Copying and drawing a DNNF. */
#include "compile/dnnf.h"

#include "base/dot.h"

#include <stdlib.h>

Dnnf dnnf_trimmed(Region *region, const Dnnf *dnnf) {
  Region *scratch = region_child(region);
  size_t size = (size_t)dnnf->root + 1;
  bool *is_reached = NEW_ARRAY(scratch, bool, size);
  is_reached[dnnf->root] = true;
  for (size_t index = size; index-- > 0;) {
    DnnfNode node = dnnf->nodes.items[index];
    for (uint32_t i = 0; is_reached[index] && i < node.count; i++)
      is_reached[dnnf_part(dnnf, node, i)] = true;
  }

  Dnnf copy = {.variable_count = dnnf->variable_count};
  uint32_t *copies = NEW_ARRAY(scratch, uint32_t, size);
  Words parts = {0};
  for (size_t index = 0; index < size; index++) {
    if (!is_reached[index])
      continue;
    DnnfNode node = dnnf->nodes.items[index];
    region_spend(region, 1 + (size_t)node.count);
    parts.count = 0;
    for (uint32_t i = 0; i < node.count; i++)
      PUSH(scratch, &parts, copies[dnnf_part(dnnf, node, i)]);
    copies[index] = dnnf_add(region, &copy, node.kind, node.label, parts.items, parts.count);
  }
  copy.root = copies[dnnf->root];
  region_free(scratch);
  return copy;
}

void dnnf_write_dot(Output *output, const Dnnf *dnnf, const Legend *legend) {
  Output label = {.region = output->region};
  output_text(output, "digraph dnnf {\n");
  for (size_t index = 0; index < dnnf->nodes.count; index++) {
    DnnfNode node = dnnf->nodes.items[index];
    label.buffer.count = 0;
    if (node.kind == DNNF_LITERAL)
      output_format(&label, "%s%s", node.label < 0 ? "~" : "",
                    legend_name(legend, abs(node.label)));
    else if (node.kind == DNNF_AND)
      output_text(&label, node.count ? "and" : "true");
    else
      output_text(&label, node.count ? "or" : "false");
    output_format(output, "  n%zu [label=", index);
    output_dot_string(output, output_string(&label));
    output_text(output, node.kind == DNNF_LITERAL ? ", shape=box];\n" : "];\n");
    for (uint32_t i = 0; i < node.count; i++)
      output_format(output, "  n%zu -> n%u;\n", index, dnnf_part(dnnf, node, i));
  }
  output_text(output, "}\n");
}
