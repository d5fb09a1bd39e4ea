/* What a finished binary decision diagram is good for: counting, and writing in other forms. */
#include "compile/bdd.h"

#include "base/dot.h"
#include "cnf/occurrences.h"

enum {
  FIRST_INNER = BDD_TRUE + 1
};

/* By variable: the number of kept variables above it. Variable 0, of the leaves, is below all. */
static size_t *kept_depths(Region *region, const Ints *order, const bool *kept) {
  size_t *depths = NEW_ARRAY(region, size_t, order->count + 1);
  for (size_t level = 0; level < order->count; level++) {
    depths[order->items[level]] = depths[0];
    depths[0] += !kept || kept[order->items[level]];
  }
  return depths;
}

/* An edge that skips variables stands for all their values (Zengler, section 2.4.2). */
Natural diagram_count(Region *region, const Diagram *diagram, const bool *kept) {
  Region *scratch = region_child(region);
  const DiagramNode *nodes = diagram->nodes.items;
  size_t *depths = kept_depths(scratch, &diagram->order, kept);
  Natural *counts = NEW_ARRAY(scratch, Natural, diagram->nodes.count);
  Natural term = {0};
  natural_set(scratch, &counts[BDD_TRUE], 1);
  for (size_t i = FIRST_INNER; i < diagram->nodes.count; i++) {
    region_poll_step(region, i);
    const uint32_t successors[] = {nodes[i].low, nodes[i].high};
    for (size_t side = 0; side < LENGTH(successors); side++) {
      uint32_t successor = successors[side];
      size_t skipped = depths[nodes[successor].variable] - depths[nodes[i].variable] - 1;
      natural_copy(scratch, &term, &counts[successor]);
      natural_shift_left(scratch, &term, skipped);
      natural_add(scratch, &counts[i], &term);
    }
  }
  Natural count = {0};
  natural_copy(region, &count, &counts[diagram->root]);
  natural_shift_left(region, &count, depths[nodes[diagram->root].variable]);
  region_free(scratch);
  return count;
}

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
  for (size_t i = FIRST_INNER; i < diagram->nodes.count; i++) {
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
  if (diagram->root >= FIRST_INNER)
    dnnf->root = translation.of_node[diagram->root];
  else
    dnnf->root = dnnf_add(region, dnnf, diagram->root == BDD_TRUE ? DNNF_AND : DNNF_OR, 0, NULL, 0);
  region_free(scratch);
  return *dnnf;
}

void diagram_write_dot(Output *output, const Diagram *diagram, VariableNamer name_of, void *data) {
  output_text(output, "digraph bdd {\n");
  for (uint32_t leaf = BDD_FALSE; leaf <= BDD_TRUE; leaf++)
    if (diagram->root == leaf || diagram->root >= FIRST_INNER)
      output_format(output, "  n%u [label=\"%u\", shape=box];\n", leaf, leaf);
  for (size_t i = FIRST_INNER; i < diagram->nodes.count; i++) {
    DiagramNode node = diagram->nodes.items[i];
    output_format(output, "  n%zu [label=", i);
    output_dot_string(output, name_of(data, node.variable));
    output_format(output, "];\n  n%zu -> n%u;\n  n%zu -> n%u [style=dashed];\n", i, node.high, i,
                  node.low);
  }
  output_text(output, "}\n");
}
