/* A finished binary decision diagram as a d-DNNF, on which it is counted, and as a drawing. */
#include "compile/bdd.h"

#include "base/dot.h"
#include "cnf/occurrences.h"

typedef struct Translation {
  Region *region;
  Dnnf dnnf;
  uint32_t *of_node;
  uint32_t *of_literal; /* by literal_index: one more than its node, or 0 */
} Translation;

static uint32_t translate_edge(Translation *translation, int literal, uint32_t successor) {
  Dnnf *dnnf = &translation->dnnf;
  uint32_t *known = &translation->of_literal[literal_index(literal)];
  if (!*known)
    *known = 1 + dnnf_add(translation->region, dnnf, DNNF_LITERAL, literal, NULL, 0);
  if (successor == BDD_TRUE)
    return *known - 1;
  const uint32_t parts[] = {*known - 1, translation->of_node[successor]};
  return dnnf_add(translation->region, dnnf, DNNF_AND, 0, parts, LENGTH(parts));
}

Dnnf diagram_to_dnnf(Region *region, const Diagram *diagram) {
  Region *scratch = region_child(region);
  Translation translation = {
      .region = region,
      .dnnf.variable_count = (int)diagram->order.count,
      .of_node = NEW_ARRAY(scratch, uint32_t, diagram->nodes.count),
      .of_literal = NEW_ARRAY(scratch, uint32_t, 2 * (diagram->order.count + 1)),
  };
  Dnnf *dnnf = &translation.dnnf;
  for (size_t i = BDD_LEAF_COUNT; i < diagram->nodes.count; i++) {
    region_poll_step(region, i);
    DiagramNode node = diagram->nodes.items[i];
    uint32_t edges[2] = {0};
    size_t count = 0;
    if (node.high != BDD_FALSE)
      edges[count++] = translate_edge(&translation, node.variable, node.high);
    if (node.low != BDD_FALSE)
      edges[count++] = translate_edge(&translation, -node.variable, node.low);
    translation.of_node[i] =
        count == 1 ? edges[0] : dnnf_add(region, dnnf, DNNF_OR, node.variable, edges, count);
  }
  if (diagram->root >= BDD_LEAF_COUNT)
    dnnf->root = translation.of_node[diagram->root];
  else
    dnnf->root = dnnf_add(region, dnnf, diagram->root == BDD_TRUE ? DNNF_AND : DNNF_OR, 0, NULL, 0);
  region_free(scratch);
  return *dnnf;
}

void diagram_write_dot(Output *output, const Diagram *diagram, VariableNamer name_of, void *data) {
  output_text(output, "digraph bdd {\n");
  for (uint32_t leaf = BDD_FALSE; leaf <= BDD_TRUE; leaf++)
    if (diagram->root == leaf || diagram->root >= BDD_LEAF_COUNT)
      output_format(output, "  n%u [label=\"%u\", shape=box];\n", leaf, leaf);
  for (size_t i = BDD_LEAF_COUNT; i < diagram->nodes.count; i++) {
    DiagramNode node = diagram->nodes.items[i];
    output_format(output, "  n%zu [label=", i);
    output_dot_string(output, name_of(data, node.variable));
    output_format(output, "];\n  n%zu -> n%u;\n  n%zu -> n%u [style=dashed];\n", i, node.high, i,
                  node.low);
  }
  output_text(output, "}\n");
}
