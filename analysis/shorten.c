/* The formula is taken as a disjunction of products, whose factors stay as they were written. Each
 * product loses the factors that the whole does not need, which merges `a & b | a & ~b`. Then the
 * products that the others cover go, which absorbs `a | a & b`. The rest are factored. */
#include "analysis/shorten.h"

#include "analysis/clauses.h"
#include "cnf/encoder.h"
#include "formula/build.h"
#include "formula/factor.h"
#include "formula/transform.h"

/* Each level of brackets takes solvers of its own. */
enum {
  MOST_LEVELS = 3
};

typedef struct Shortener {
  Region *region;
  FormulaStore *store;
  int variable_count;
  int level;
  Cnf cnf;
  Encoder *encoder;
  Solver *solver;
  Ints assumptions;
  Memo seen;
  Products products;
} Shortener;

static Formula shorten_at(FormulaStore *store, Formula formula, int variable_count, int level);

static void assume(Shortener *shortener, Formula formula) {
  int literal = encoder_implying_literal(shortener->encoder, formula);
  PUSH(shortener->region, &shortener->assumptions, literal);
}

/* Whether the factors, but for the one at `skipped`, can hold with what is assumed. */
static bool allows(Shortener *shortener, const Formulas *product, size_t skipped) {
  Ints *assumptions = &shortener->assumptions;
  size_t before = assumptions->count;
  for (size_t i = 0; i < product->count; i++)
    if (i != skipped)
      assume(shortener, product->items[i]);
  clauses_hand_over(shortener->solver, &shortener->cnf);
  bool allowed = solver_satisfiable(shortener->solver, assumptions->items, assumptions->count);
  assumptions->count = before;
  return allowed;
}

static Formulas parts_of(Shortener *shortener, NodeKind kind, Formula formula) {
  Formulas parts = {0};
  formula_flatten(shortener->store, &shortener->seen, kind, formula, &parts);
  return parts;
}

static Formula conjunction_of(Shortener *shortener, const Formulas *product) {
  return formula_junction(shortener->store, NODE_AND, product->items, product->count);
}

/* Within a product its literals hold, so `a & (~a | b)` is `a & b`. */
static Formulas product_of(Shortener *shortener, Formula disjunct) {
  FormulaStore *store = shortener->store;
  Formulas factors = parts_of(shortener, NODE_AND, disjunct);
  Memo *values = &shortener->seen;
  memo_clear(values);
  for (size_t i = 0; i < factors.count; i++)
    if (formula_is_literal(factors.items[i]))
      substitution_add(values, formula_literal(factors.items[i]), AP_TRUE);
  for (size_t i = 0; i < factors.count; i++) {
    if (!formula_has_node(factors.items[i]))
      continue;
    Formula factor = formula_substitute(store, values, factors.items[i]);
    if (factor != disjunct && formula_depth(store, factor) > 1 && shortener->level < MOST_LEVELS)
      factor = shorten_at(store, factor, shortener->variable_count, shortener->level + 1);
    factors.items[i] = factor;
  }
  return parts_of(shortener, NODE_AND, conjunction_of(shortener, &factors));
}

/* Lists tend to name the general condition first, so the last factors are tried first. */
static void drop_needless_factors(Shortener *shortener, Formulas *product) {
  for (size_t i = product->count; i-- > 0;) {
    if (allows(shortener, product, i))
      continue;
    product->count--;
    memmove(product->items + i, product->items + i + 1, (product->count - i) * sizeof(Formula));
  }
}

static void find_products(Shortener *shortener, Formula formula) {
  Formulas disjuncts = parts_of(shortener, NODE_OR, formula);
  for (size_t i = 0; i < disjuncts.count; i++) {
    Formulas product = product_of(shortener, disjuncts.items[i]);
    shortener->assumptions.count = 0;
    assume(shortener, formula_not(formula));
    drop_needless_factors(shortener, &product);
    /* What is left may be a disjunction, whose parts can then go one by one. */
    Formulas left = parts_of(shortener, NODE_OR, conjunction_of(shortener, &product));
    for (size_t k = 0; k < left.count; k++) {
      Formulas factors = parts_of(shortener, NODE_AND, left.items[k]);
      PUSH(shortener->region, &shortener->products, factors);
    }
  }
}

static void drop_covered_products(Shortener *shortener) {
  Products *products = &shortener->products;
  Ints *assumptions = &shortener->assumptions;
  assumptions->count = 0;
  for (size_t i = 0; i < products->count; i++)
    assume(shortener, formula_not(conjunction_of(shortener, &products->items[i])));
  int *denials = COPY_ARRAY(shortener->region, int, assumptions->items, assumptions->count);
  for (size_t i = products->count; i-- > 0;) {
    size_t later = products->count - i - 1;
    assumptions->count = i;
    APPEND(shortener->region, assumptions, denials + i + 1, later);
    if (allows(shortener, &products->items[i], AP_NONE))
      continue;
    memmove(products->items + i, products->items + i + 1, later * sizeof(Formulas));
    memmove(denials + i, denials + i + 1, later * sizeof(int));
    products->count--;
  }
}

static Formula shorten_at(FormulaStore *store, Formula formula, int variable_count, int level) {
  if (!formula_has_node(formula))
    return formula;
  Region *region = region_child(store->region);
  Shortener shortener = {.region = region,
                         .store = store,
                         .variable_count = variable_count,
                         .level = level,
                         .cnf.variable_count = variable_count,
                         .solver = solver_new(region),
                         .seen.region = region};
  shortener.encoder = encoder_new(region, store, &shortener.cnf, AP_CNF_AUTO);
  find_products(&shortener, formula);
  drop_covered_products(&shortener);
  Formula result = formula_factored(region, store, &shortener.products);
  region_free(region);
  return result;
}

Formula shorten_formula(FormulaStore *store, Formula formula, int variable_count) {
  return shorten_at(store, formula, variable_count, 1);
}
