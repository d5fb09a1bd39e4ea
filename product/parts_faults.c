/* The faults of a node as formulas. */
#include "formula/build.h"
#include "product/parts.h"

Formula parts_gap_formula(const ap_parts *parts, FormulaStore *store, const PartsNode *node) {
  size_t start = store->stack.count;
  formula_push(store, node->guard);
  for (size_t i = 0; i < node->part_count; i++)
    formula_push(store, formula_not(parts->parts.items[node->first_part + i].constraint));
  return formula_pop_junction(store, NODE_AND, start);
}

Formula parts_together_formula(const ap_parts *parts, FormulaStore *store, const Sizes *together) {
  size_t start = store->stack.count;
  for (size_t i = 0; i < together->count; i++)
    formula_push(store, parts->parts.items[together->items[i]].constraint);
  return formula_pop_junction(store, NODE_AND, start);
}
