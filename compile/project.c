/* What the methods of projection share: their input, and their result. */
#include "compile/project.h"

#include "cnf/encoder.h"
#include "formula/build.h"

Ints existential_kept(Region *region, const Existential *input) {
  Ints kept = {0};
  for (int variable = 1; variable <= input->cnf.variable_count; variable++)
    if (input->kept[variable])
      PUSH(region, &kept, variable);
  return kept;
}

bool existential_keeps_all(const Existential *input, Literals clause) {
  for (size_t i = 0; i < clause.count; i++)
    if (!input->kept[abs(clause.items[i])])
      return false;
  return true;
}

void project_check_size(Region *region, size_t literal_count) {
  if (literal_count > PROJECT_MAX_LITERALS)
    region_fail(region, AP_ERROR_INPUT, NOWHERE,
                "this method of projection needs more than %d literals here, which is the limit. "
                "Try auto or dnnf",
                PROJECT_MAX_LITERALS);
}

Equivalent equivalent_new(Region *region, int variable_count, size_t cache_bytes) {
  return (Equivalent){.region = region,
                      .store = formula_store_new(region, NULL),
                      .cache_bytes = cache_bytes,
                      .clauses = {.variable_count = variable_count}};
}

void equivalent_add_kept(Equivalent *result, const Existential *input, const Cnf *clauses,
                         size_t first) {
  Ints outer = {0};
  for (size_t i = first; i < cnf_count(clauses); i++) {
    Literals clause = cnf_clause(clauses, i);
    if (!existential_keeps_all(input, clause))
      continue;
    outer.count = 0;
    for (size_t k = 0; k < clause.count; k++)
      PUSH(result->region, &outer, existential_outer(input, clause.items[k]));
    cnf_add(result->region, &result->clauses, outer.items, outer.count);
  }
  region_release(result->region, outer.items);
}

void equivalent_add_formula(Equivalent *result, Formula formula) {
  const Node *node = formula_has_node(formula) ? formula_node(result->store, formula) : NULL;
  if (node && node->kind == NODE_AND && !formula_is_negated(formula))
    APPEND(result->region, &result->formulas, node->operands, node->count);
  else if (formula != AP_TRUE)
    PUSH(result->region, &result->formulas, formula);
}

Formula equivalent_define(Equivalent *result, Formula formula) {
  int variable = equivalent_defined_variable(result, result->definitions.count);
  if (variable > AP_MAX_VARIABLE)
    region_fail(result->region, AP_ERROR_INPUT, NOWHERE,
                "the projection needs more than %d variables, which is the limit", AP_MAX_VARIABLE);
  PUSH(result->region, &result->definitions, formula);
  return formula_of_literal(variable);
}

Formula existential_junction(const Existential *input, FormulaStore *store, NodeKind kind,
                             Literals literals) {
  size_t start = store->stack.count;
  for (size_t i = 0; i < literals.count; i++)
    formula_push(store, formula_of_literal(existential_outer(input, literals.items[i])));
  return formula_pop_junction(store, kind, start);
}

Formula equivalent_clause(const Equivalent *result, size_t index) {
  return existential_junction(&(Existential){0}, result->store, NODE_OR,
                              cnf_clause(&result->clauses, index));
}

static Formula conjunction_of(const Equivalent *result) {
  FormulaStore *store = result->store;
  size_t start = store->stack.count;
  for (size_t i = 0; i < cnf_count(&result->clauses); i++) {
    Formula clause = equivalent_clause(result, i);
    formula_push(store, clause);
  }
  for (size_t i = 0; i < result->formulas.count; i++)
    formula_push(store, result->formulas.items[i]);
  return formula_pop_junction(store, NODE_AND, start);
}

Cnf equivalent_as_cnf(Region *region, const Equivalent *result, int *root) {
  Cnf *cnf = NEW(region, Cnf);
  cnf->variable_count = result->clauses.variable_count + (int)result->definitions.count;
  Encoder *encoder = encoder_new(region, result->store, cnf, AP_CNF_AUTO_DEFINED);
  for (size_t i = 0; i < result->definitions.count; i++) {
    region_poll(region);
    Formula name = formula_of_literal(equivalent_defined_variable(result, i));
    encoder_assert(encoder, formula_iff(result->store, name, result->definitions.items[i]));
  }
  if (root)
    *root = encoder_equivalent_literal(encoder, conjunction_of(result));
  else
    encoder_assert(encoder, conjunction_of(result));
  return *cnf;
}
