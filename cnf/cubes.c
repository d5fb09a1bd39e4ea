/* Shannon expansion, with a stack of the cases that are still open. */
#include "cnf/cubes.h"

#include "formula/transform.h"

typedef struct Case {
  Formula formula; /* before the literal is set */
  size_t depth;
  int literal; /* 0 for the whole formula */
} Case;

/* The shallowest operand is the likeliest to decide the formula. */
static int literal_to_split(const FormulaStore *store, Formula formula) {
  while (formula_has_node(formula)) {
    const Node *node = formula_node(store, formula);
    formula = node->operands[0];
    for (size_t i = 1; i < node->count; i++)
      if (formula_depth(store, node->operands[i]) < formula_depth(store, formula))
        formula = node->operands[i];
  }
  return formula_literal(formula);
}

bool disjoint_cubes(Region *region, FormulaStore *store, Formula formula, size_t most_splits,
                    Cnf *cubes) {
  Region *scratch = region_child(region);
  VECTOR(Case) cases = {0};
  Ints cube = {0};
  RESERVE(scratch, &cube, 1);
  size_t splits = 0;
  PUSH(scratch, &cases, (Case){.formula = formula});
  while (cases.count > 0 && splits <= most_splits) {
    region_poll(region);
    Case next = POP(&cases);
    cube.count = next.depth;
    Formula rest = next.formula;
    if (next.literal) {
      PUSH(scratch, &cube, next.literal);
      rest = formula_restrict(store, rest, &next.literal, 1);
    }
    if (rest == AP_TRUE) {
      cnf_add(region, cubes, cube.items, cube.count);
    } else if (rest != AP_FALSE) {
      int literal = literal_to_split(store, rest);
      PUSH(scratch, &cases, (Case){rest, cube.count, -literal});
      PUSH(scratch, &cases, (Case){rest, cube.count, literal});
      splits++;
    }
  }
  region_free(scratch);
  return splits <= most_splits;
}
