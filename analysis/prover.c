/* Loading a product into a solver. The product's clauses are only lent, since most of them never
 * take part in a conflict. */
#include "analysis/prover.h"

void prover_load(Prover *prover, bool traced) {
  if (prover->solver)
    return;
  prover->solver = solver_new(prover->region);
  if (traced)
    solver_trace(prover->solver);
  prover_add_rules(prover);
}

void prover_add_rules(Prover *prover) {
  const Inquiry *inquiry = prover->inquiry;
  solver_declare(prover->solver, inquiry->assumed.variable_count);
  const Cnf *rules = &inquiry->product->cnf;
  solver_borrow_list(prover->solver, rules->literals.items, rules->ends.items, cnf_count(rules));
  clauses_load(prover->solver, &inquiry->assumed);
}

void prover_select_type(Prover *prover, size_t type) {
  const Ints *given = &prover->inquiry->product->types.items[type].given;
  prover->type = type;
  prover->given_count = given->count;
  prover->assumptions.count = 0;
  APPEND(prover->region, &prover->assumptions, given->items, given->count);
}

Solver *prover_solver_of_type(const Prover *prover) {
  const Inquiry *inquiry = prover->inquiry;
  Solver *solver = solver_new(prover->region);
  solver_declare(solver, inquiry->assumed.variable_count);
  for (size_t i = 0; i < prover->given_count; i++)
    solver_add(solver, &prover->assumptions.items[i], 1);
  clauses_load(solver, &inquiry->product->cnf);
  clauses_load(solver, &inquiry->assumed);
  return solver;
}

void prover_read_order(const Prover *prover, ap_finding *finding) {
  Ints order = {0};
  for (int variable = 1; variable <= prover->inquiry->product->variable_count; variable++)
    if (solver_holds(prover->solver, variable))
      PUSH(prover->region, &order, variable);
  finding->order = order.items;
  finding->order_count = order.count;
}
