/* Text cannot share, so the parts that a result shares get names. */
#include "compile/project.h"
#include "formula/build.h"

enum {
  LONGEST_REPEATED = 4 /* A junction of so many literals reads better than a name. */
};

typedef struct Naming {
  Equivalent *result;
  uint8_t *uses;     /* by node: 0, 1, or 2 for more */
  Formula *replaced; /* by node; AP_FALSE until known */
} Naming;

static void count_uses(Naming *naming, Formula formula) {
  if (!formula_has_node(formula))
    return;
  uint8_t *uses = &naming->uses[formula_index(formula)];
  *uses = *uses ? 2 : 1;
  const Node *node = formula_node(naming->result->store, formula);
  for (size_t i = 0; *uses == 1 && i < node->count; i++)
    count_uses(naming, node->operands[i]);
}

static Formula with_names(Naming *naming, Formula formula) {
  if (!formula_has_node(formula))
    return formula;
  FormulaStore *store = naming->result->store;
  size_t index = formula_index(formula);
  if (naming->replaced[index] == AP_FALSE) {
    region_poll(store->region);
    const Node *node = formula_node(store, formula);
    assert(node->kind == NODE_AND || node->kind == NODE_OR);
    size_t start = store->stack.count;
    for (size_t i = 0; i < node->count; i++) {
      Formula operand = with_names(naming, node->operands[i]);
      formula_push(store, operand);
    }
    Formula rebuilt = formula_pop_junction(store, (NodeKind)node->kind, start);
    bool is_named = naming->uses[index] > 1 && (node->depth > 1 || node->count > LONGEST_REPEATED);
    naming->replaced[index] = is_named ? equivalent_define(naming->result, rebuilt) : rebuilt;
  }
  return formula_negate_if(naming->replaced[index], formula_is_negated(formula));
}

void equivalent_name_shared(Equivalent *result) {
  Region *scratch = region_child(result->region);
  size_t node_count = formula_node_count(result->store);
  Naming naming = {result, NEW_ARRAY(scratch, uint8_t, node_count),
                   NEW_ARRAY(scratch, Formula, node_count)};
  Formulas *lists[] = {&result->definitions, &result->formulas};
  size_t counts[] = {result->definitions.count, result->formulas.count};
  for (size_t list = 0; list < LENGTH(lists); list++)
    for (size_t i = 0; i < counts[list]; i++)
      count_uses(&naming, lists[list]->items[i]);
  for (size_t list = 0; list < LENGTH(lists); list++) {
    for (size_t i = 0; i < counts[list]; i++) {
      Formula named = with_names(&naming, lists[list]->items[i]);
      lists[list]->items[i] = named;
    }
  }
  region_free(scratch);
}
