/* The product description formula of a type (Zengler, section 3.4.5), in a store of the caller. */
#include "cnf/as_formula.h"
#include "formula/build.h"
#include "formula/copy.h"
#include "formula/handle.h"
#include "product/spelling.h"

static void push_copy(Copying *copying, Formula formula) {
  formula_push(copying->target, formula_copy(copying, formula));
}

static Formula describe(const ap_product *product, size_t type, ap_formula_store *store) {
  Region *scratch = handle_scratch(store);
  Copying copying = {.source = formula_store_new(scratch, product->store),
                     .target = store->formulas,
                     .variables = NEW_ARRAY(scratch, Formula, (size_t)product->variable_count + 1),
                     .copies.region = scratch};
  const char **names = product_distinct_names(scratch, product);
  for (int variable = 1; variable <= product->variable_count; variable++)
    copying.variables[variable] = handle_variable(store, names[variable], strlen(names[variable]));

  size_t start = copying.target->stack.count;
  size_t fixed_clauses = product_first_clause(product, 0);
  push_copy(&copying, clauses_formula(copying.source, &product->cnf, 0, fixed_clauses));
  for (size_t rule = 0; rule < product->rule_count; rule++) {
    region_poll(scratch);
    if (ap_product_rule_applies(product, rule, type))
      push_copy(&copying, product_rule_formula(product, copying.source, rule));
  }
  const Ints *given = &product->types.items[type].given;
  for (size_t i = 0; i < given->count; i++)
    if (abs(given->items[i]) <= product->variable_count)
      push_copy(&copying, formula_of_literal(given->items[i]));
  return formula_pop_junction(copying.target, NODE_AND, start);
}

ap_formula ap_product_type_formula(const ap_product *product, size_t type,
                                   ap_formula_store *store) {
  Guard guard;
  if (FAILED(store->region, &guard))
    return handle_no_formula(store);
  if (!product || type >= product->types.count)
    handle_refuse(store, "the product has no such type");
  return handle_result(store, describe(product, type, store));
}
