/* Greedy factoring: the factor that saves most names goes first. */
#include "formula/factor.h"

#include "formula/build.h"

/* Deeper brackets would save names, and cost the reader more than that. */
enum {
  MOST_NESTING = 6
};

static void flatten(const FormulaStore *store, Memo *seen, NodeKind kind, Formula formula,
                    Formulas *parts) {
  if (memo_add(seen, formula, 0))
    return;
  const Node *node = formula_has_node(formula) ? formula_node(store, formula) : NULL;
  if (!node || !node_is_junction(node) ||
      junction_is_conjunction(node, formula) != (kind == NODE_AND)) {
    PUSH(seen->region, parts, formula);
    return;
  }
  for (size_t i = 0; i < node->count; i++)
    flatten(store, seen, kind, junction_part(node, formula, i), parts);
}

void formula_flatten(const FormulaStore *store, Memo *seen, NodeKind kind, Formula formula,
                     Formulas *parts) {
  memo_clear(seen);
  flatten(store, seen, kind, formula, parts);
}

typedef struct Factoring {
  Region *region;
  FormulaStore *store;
  Memo places; /* of each factor among the uses */
  Sizes uses;
  Formulas parts;
} Factoring;

static size_t *uses_of(Factoring *factoring, Formula factor) {
  const uint64_t *place = memo_add(&factoring->places, factor, factoring->uses.count);
  if (place)
    return &factoring->uses.items[*place];
  PUSH(factoring->region, &factoring->uses, 0);
  return &LAST(&factoring->uses);
}

static void count_uses(Factoring *factoring, const Products *products) {
  region_poll(factoring->region);
  memo_clear(&factoring->places);
  factoring->uses.count = 0;
  for (size_t i = 0; i < products->count; i++)
    for (size_t k = 0; k < products->items[i].count; k++)
      ++*uses_of(factoring, products->items[i].items[k]);
}

/* AP_NO_FORMULA if no two products share one. */
static Formula best_factor(Factoring *factoring, const Products *products) {
  count_uses(factoring, products);
  Formula best = AP_NO_FORMULA;
  size_t most_saved = 0;
  for (size_t i = 0; i < products->count; i++) {
    for (size_t k = 0; k < products->items[i].count; k++) {
      Formula factor = products->items[i].items[k];
      size_t names = formula_has_node(factor) ? formula_node(factoring->store, factor)->count : 1;
      size_t saved = (*uses_of(factoring, factor) - 1) * names;
      if (saved > most_saved) {
        best = factor;
        most_saved = saved;
      }
    }
  }
  return best;
}

static bool has_factor(const Formulas *product, Formula factor) {
  for (size_t k = 0; k < product->count; k++)
    if (product->items[k] == factor)
      return true;
  return false;
}

static Products take_those_with(Region *region, Products *products, Formula factor) {
  Products taken = {0};
  size_t kept = 0;
  for (size_t i = 0; i < products->count; i++) {
    if (has_factor(&products->items[i], factor))
      PUSH(region, &taken, products->items[i]);
    else
      products->items[kept++] = products->items[i];
  }
  products->count = kept;
  return taken;
}

/* Moves the factors that all products have to the store's stack. */
static void push_common_factors(Factoring *factoring, Products *products) {
  count_uses(factoring, products);
  for (size_t i = 0; i < products->count; i++) {
    Formulas *product = &products->items[i];
    size_t kept = 0;
    for (size_t k = 0; k < product->count; k++) {
      if (*uses_of(factoring, product->items[k]) < products->count)
        product->items[kept++] = product->items[k];
      else if (i == 0)
        formula_push(factoring->store, product->items[k]);
    }
    product->count = kept;
  }
}

/* So that no brackets stand where they say nothing. */
static void push_flat(Factoring *factoring, NodeKind kind, Formula formula) {
  factoring->parts.count = 0;
  formula_flatten(factoring->store, &factoring->places, kind, formula, &factoring->parts);
  for (size_t i = 0; i < factoring->parts.count; i++)
    formula_push(factoring->store, factoring->parts.items[i]);
}

static Formula factored(Factoring *factoring, Products *products, int nesting) {
  FormulaStore *store = factoring->store;
  size_t conjuncts = store->stack.count;
  push_common_factors(factoring, products);
  size_t disjuncts = store->stack.count;
  while (nesting < MOST_NESTING) {
    Formula factor = best_factor(factoring, products);
    if (factor == AP_NO_FORMULA)
      break;
    Products group = take_those_with(factoring->region, products, factor);
    push_flat(factoring, NODE_OR, factored(factoring, &group, nesting + 1));
  }
  for (size_t i = 0; i < products->count; i++) {
    const Formulas *product = &products->items[i];
    push_flat(factoring, NODE_OR,
              formula_junction(store, NODE_AND, product->items, product->count));
  }
  push_flat(factoring, NODE_AND, formula_pop_junction(store, NODE_OR, disjuncts));
  return formula_pop_junction(store, NODE_AND, conjuncts);
}

Formula formula_factored(Region *region, FormulaStore *store, Products *products) {
  Factoring factoring = {.region = region, .store = store, .places.region = region};
  return factored(&factoring, products, 0);
}
