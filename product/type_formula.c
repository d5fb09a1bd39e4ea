/* The product description formula of a type (Zengler, section 3.4.5), in a store of the caller. */
#include "formula/build.h"
#include "formula/handle.h"
#include "product/spelling.h"

typedef struct Copying {
  FormulaStore *source;
  FormulaStore *target;
  Formula *variables; /* the target's for each of the source, with the constant at 0 */
  Memo copies;
} Copying;

static Formula copy(Copying *copying, Formula formula);

static Formula copy_node(Copying *copying, const Node *node) {
  FormulaStore *target = copying->target;
  size_t start = node->sum ? target->term_stack.count : target->stack.count;
  for (size_t i = 0; i < node->count; i++) {
    Formula operand = copy(copying, node->operands[i]);
    if (node->sum)
      formula_push_term(target, operand, node->sum->weights[i]);
    else
      formula_push(target, operand);
  }
  if (node->sum)
    return formula_pop_sum(target, start, sum_comparison(node->sum), sum_bound(node->sum));
  if (node->kind == NODE_AND || node->kind == NODE_OR)
    return formula_pop_junction(target, (NodeKind)node->kind, start);
  Formula right = POP(&target->stack);
  Formula left = POP(&target->stack);
  return (node->kind == NODE_IFF ? formula_iff : formula_implies)(target, left, right);
}

static Formula copy(Copying *copying, Formula formula) {
  bool is_negated = formula_is_negated(formula);
  if (!formula_has_node(formula))
    return formula_negate_if(copying->variables[formula_index(formula)], is_negated);
  const uint64_t *known = memo_find(&copying->copies, formula_positive(formula));
  Formula made =
      known ? (Formula)*known : copy_node(copying, formula_node(copying->source, formula));
  memo_add(&copying->copies, formula_positive(formula), made);
  return formula_negate_if(made, is_negated);
}

static void push_copy(Copying *copying, Formula formula) {
  Formula made = copy(copying, formula);
  formula_push(copying->target, made);
}

static Formula describe(const ap_product *product, size_t type, ap_formula_store *store) {
  Region *scratch = handle_scratch(store);
  Copying copying = {formula_store_new(scratch, product->store), store->formulas,
                     NEW_ARRAY(scratch, Formula, (size_t)product->variable_count + 1),
                     (Memo){.region = scratch}};
  const char **names = product_distinct_names(scratch, product);
  for (int variable = 1; variable <= product->variable_count; variable++)
    copying.variables[variable] = handle_variable(store, names[variable], strlen(names[variable]));

  size_t start = copying.target->stack.count;
  size_t fixed_clauses = product_first_clause(product, 0);
  push_copy(&copying, product_clauses_formula(product, copying.source, 0, fixed_clauses));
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
