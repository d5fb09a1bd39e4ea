/* A variable goes by `f[x := 0] | f[x := 1]`, on as small a piece of the formula as is right: on
 * each part of a disjunction by itself, and on those parts of a conjunction that have it. */
#include "formula/eliminate.h"

#include "formula/build.h"
#include "formula/transform.h"

/* A step puts an `|` and an `&` below a conjunction. */
enum {
  DEPTH_OF_A_STEP = 2
};

typedef struct Eliminator {
  FormulaStore *store;
  int variable;
  Memo mentions; /* by node */
  Memo if_false;
  Memo if_true;
  Memo results;
} Eliminator;

static bool has_variable(Eliminator *eliminator, Formula formula) {
  if (!formula_has_node(formula))
    return formula_index(formula) == (size_t)eliminator->variable;
  const uint64_t *known = memo_find(&eliminator->mentions, formula_positive(formula));
  if (known)
    return *known;
  const Node *node = formula_node(eliminator->store, formula);
  bool found = false;
  for (size_t i = 0; i < node->count && !found; i++)
    found = has_variable(eliminator, node->operands[i]);
  memo_add(&eliminator->mentions, formula_positive(formula), found);
  return found;
}

static Formula either_value(Eliminator *eliminator, Formula formula) {
  FormulaStore *store = eliminator->store;
  Formula if_false = formula_substitute(store, &eliminator->if_false, formula);
  return formula_or(store, formula_substitute(store, &eliminator->if_true, formula), if_false);
}

static Formula without_variable(Eliminator *eliminator, Formula formula);

static Formula from_disjunction(Eliminator *eliminator, const Node *node, Formula formula) {
  FormulaStore *store = eliminator->store;
  size_t start = store->stack.count;
  for (size_t i = 0; i < node->count; i++)
    formula_push(store, without_variable(eliminator, junction_part(node, formula, i)));
  return formula_pop_junction(store, NODE_OR, start);
}

static void push_parts(Eliminator *eliminator, const Node *node, Formula formula, bool with_it) {
  for (size_t i = 0; i < node->count; i++)
    if (has_variable(eliminator, node->operands[i]) == with_it)
      formula_push(eliminator->store, junction_part(node, formula, i));
}

static Formula from_conjunction(Eliminator *eliminator, const Node *node, Formula formula) {
  FormulaStore *store = eliminator->store;
  size_t start = store->stack.count;
  push_parts(eliminator, node, formula, true);
  bool is_single = store->stack.count == start + 1;
  Formula concerned = formula_pop_junction(store, NODE_AND, start);
  Formula freed =
      is_single ? without_variable(eliminator, concerned) : either_value(eliminator, concerned);
  push_parts(eliminator, node, formula, false);
  formula_push(store, freed);
  return formula_pop_junction(store, NODE_AND, start);
}

static Formula without_variable(Eliminator *eliminator, Formula formula) {
  if (!has_variable(eliminator, formula))
    return formula;
  if (!formula_has_node(formula))
    return AP_TRUE;
  const uint64_t *known = memo_find(&eliminator->results, formula);
  if (known)
    return (Formula)*known;
  const Node *node = formula_node(eliminator->store, formula);
  Formula result = AP_NO_FORMULA;
  if (!node_is_junction(node))
    result = either_value(eliminator, formula);
  else if (junction_is_conjunction(node, formula))
    result = from_conjunction(eliminator, node, formula);
  else
    result = from_disjunction(eliminator, node, formula);
  memo_add(&eliminator->results, formula, result);
  return result;
}

static void turn_to(Eliminator *eliminator, int variable) {
  eliminator->variable = variable;
  memo_clear(&eliminator->mentions);
  memo_clear(&eliminator->if_false);
  memo_clear(&eliminator->if_true);
  memo_clear(&eliminator->results);
  substitution_add(&eliminator->if_false, variable, AP_FALSE);
  substitution_add(&eliminator->if_true, variable, AP_TRUE);
}

Formula formula_eliminate(FormulaStore *store, Formula formula, const int *variables, size_t count,
                          size_t limit) {
  Region *region = region_child(store->region);
  Memo empty = {.region = region};
  Eliminator eliminator = {
      .store = store, .mentions = empty, .if_false = empty, .if_true = empty, .results = empty};
  size_t counted = store->nodes.count;
  size_t operands = 0;
  for (size_t i = 0; i < count && formula != AP_NO_FORMULA; i++) {
    region_poll(region);
    turn_to(&eliminator, variables[i]);
    bool has_room = formula_depth(store, formula) + DEPTH_OF_A_STEP <= FORMULA_MAX_DEPTH;
    formula = has_room ? without_variable(&eliminator, formula) : AP_NO_FORMULA;
    for (; counted < store->nodes.count; counted++)
      operands += store->nodes.items[counted]->count;
    if (operands > limit)
      formula = AP_NO_FORMULA;
  }
  region_free(region);
  return formula;
}
