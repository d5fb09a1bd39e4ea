/* DNNF: compile, and put true for the literals that are not kept (Zengler, Algorithm 2.9).
 *
 * The compiler is then free in its order of decisions, which matters most. Only if few variables
 * are kept does it decide those first: what is left is then satisfiable, and is never built. */
#include "compile/counter.h"
#include "compile/project.h"
#include "formula/build.h"

enum {
  DEEPEST_PART = 16, /* A DNNF can be deeper than a formula may be, and than a person can read. */
  FEW_KEPT = 16
};

static Formula formula_of_node(const Existential *input, Equivalent *result, const Dnnf *dnnf,
                               const Formula *formulas, DnnfNode node) {
  if (node.kind == DNNF_LITERAL)
    return input->kept[abs(node.label)] ? formula_of_literal(existential_outer(input, node.label))
                                        : AP_TRUE;
  FormulaStore *store = result->store;
  size_t start = store->stack.count;
  for (size_t i = 0; i < node.count; i++)
    formula_push(store, formulas[dnnf_part(dnnf, node, i)]);
  Formula formula = formula_pop_junction(store, node.kind == DNNF_AND ? NODE_AND : NODE_OR, start);
  return formula_depth(store, formula) < DEEPEST_PART ? formula
                                                      : equivalent_define(result, formula);
}

void project_by_dnnf(const Existential *input, Equivalent *result) {
  Region *scratch = region_child(result->region);
  bool keeps_few = existential_kept(scratch, input).count <= FEW_KEPT;
  Dnnf dnnf =
      compile_dnnf(scratch, &input->cnf, keeps_few ? input->kept : NULL, result->cache_bytes);
  Formula *formulas = NEW_ARRAY(scratch, Formula, dnnf.nodes.count);
  for (size_t i = 0; i <= dnnf.root; i++) {
    region_poll_step(scratch, i);
    formulas[i] = formula_of_node(input, result, &dnnf, formulas, dnnf.nodes.items[i]);
  }
  equivalent_add_formula(result, formulas[dnnf.root]);
  region_free(scratch);
}
