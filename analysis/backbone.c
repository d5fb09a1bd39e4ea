/* One question for each option that is still open (Zengler, Algorithms 4.2 and 4.3 together). An
 * option that has kept its value in all orders so far is asked for the other one, and each order
 * settles all the options that it changes. */
#include "analysis/backbone.h"

#include <stdlib.h>

enum {
  OPTIONS_PER_REPORT = 256
};

uint8_t *freedoms_new(const Prover *prover) {
  return NEW_ARRAY(prover->region, uint8_t, (size_t)ap_solver_variable_count(prover->solver) + 1);
}

static void settle_implied(Prover *prover, const Ints *options, uint8_t *freedoms) {
  prover_propagate(prover);
  for (size_t i = 0; i < options->count; i++) {
    int option = options->items[i];
    if (solver_implies(prover->solver, -option))
      freedoms[option] = FREEDOM_NEVER;
    else if (solver_implies(prover->solver, option))
      freedoms[option] = FREEDOM_ALWAYS;
  }
}

static void settle(Prover *prover, int option, uint8_t *freedoms) {
  bool chosen = solver_holds(prover->solver, option);
  if (!prover_allows(prover, chosen ? -option : option)) {
    freedoms[option] = chosen ? FREEDOM_ALWAYS : FREEDOM_NEVER;
    return;
  }
  const Ints *changes = solver_changes(prover->solver);
  for (size_t i = 0; i < changes->count; i++)
    freedoms[abs(changes->items[i])] = FREEDOM_FREE;
}

void backbone_find(Prover *prover, const Ints *options, uint8_t *freedoms) {
  bool shows_progress = prover->inquiry && prover->inquiry->types.count == 1 &&
                        prover->assumptions.count == prover->given_count;
  settle_implied(prover, options, freedoms);
  for (size_t i = 0; i < options->count; i++) {
    if (freedoms[options->items[i]] == FREEDOM_UNKNOWN)
      settle(prover, options->items[i], freedoms);
    if ((i + 1) % OPTIONS_PER_REPORT == 0 && shows_progress)
      context_progress(region_context(prover->region), "options", i, options->count);
  }
}

size_t backbone_add_units(Region *region, Cnf *cnf) {
  size_t fixed = 0;
  Region *scratch = region_child(region);
  Prover prover = {.region = scratch, .solver = solver_new(scratch)};
  clauses_load(prover.solver, cnf);
  if (prover_has_order(&prover)) {
    Ints variables = {0};
    for (int variable = 1; variable <= cnf->variable_count; variable++)
      PUSH(scratch, &variables, variable);
    uint8_t *freedoms = freedoms_new(&prover);
    backbone_find(&prover, &variables, freedoms);
    for (int variable = 1; variable <= cnf->variable_count; variable++) {
      if (freedoms[variable] == FREEDOM_FREE)
        continue;
      int literal = forced_literal(variable, freedoms[variable]);
      cnf_add(region, cnf, &literal, 1);
      fixed++;
    }
  } else {
    cnf_add(region, cnf, NULL, 0);
  }
  region_free(scratch);
  return fixed;
}
