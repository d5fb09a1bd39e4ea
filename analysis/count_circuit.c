/* A formula is assumed by adding up the counts under its disjoint cubes. */
#include "analysis/count_circuit.h"

#include "cnf/as_formula.h"
#include "cnf/cubes.h"

#include <stdlib.h>

bool circuit_serves(const ap_product *product, const Ints *kept) {
  const NnfFile *circuit = product->circuit;
  if (!circuit || !circuit->is_deterministic)
    return false;
  int variable_count = circuit->dnnf.variable_count;
  return kept->count == (size_t)variable_count && (!kept->count || LAST(kept) == variable_count);
}

/* The helpers of an assumption are functions of its names, so cubes stay disjoint without them. */
bool assumed_as_cubes(Region *region, const Inquiry *inquiry, Cnf *cubes) {
  Region *scratch = region_child(region);
  FormulaStore *store = formula_store_new(scratch, NULL);
  Cnf whole = {0};
  size_t most_splits = MOST_CUBE_SPLITS + inquiry->assumed_choices.count;
  Formula assumed = clauses_formula(store, &inquiry->assumed, 0, cnf_count(&inquiry->assumed));
  bool fits = disjoint_cubes(scratch, store, assumed, most_splits, &whole);
  Ints named = {0};
  for (size_t index = 0; fits && index < cnf_count(&whole); index++) {
    Literals cube = cnf_clause(&whole, index);
    named.count = 0;
    for (size_t i = 0; i < cube.count; i++)
      if (abs(cube.items[i]) <= inquiry->product->variable_count)
        PUSH(scratch, &named, cube.items[i]);
    cnf_add(region, cubes, named.items, named.count);
  }
  region_free(scratch);
  return fits;
}

void count_cubes(Region *region, DnnfCounter *counter, const Cnf *cubes, const Ints *options,
                 Findings *findings) {
  Region *scratch = region_child(region);
  Natural total = {0};
  Natural *totals = NEW_ARRAY(scratch, Natural, options->count);
  for (size_t cube = 0; cube < cnf_count(cubes); cube++) {
    natural_add(scratch, &total, dnnf_count(counter, cnf_clause(cubes, cube)));
    if (options->count == 0)
      continue;
    Region *passing = region_child(scratch);
    const Natural *counts = dnnf_count_each(passing, counter, options);
    for (size_t i = 0; i < options->count; i++)
      natural_add(scratch, &totals[i], &counts[i]);
    region_free(passing);
  }
  PUSH(region, findings,
       (ap_finding){.kind = AP_KIND_COUNT, .orders = natural_to_decimal(region, &total)});
  for (size_t i = 0; total.count > 0 && i < options->count; i++) {
    region_poll(region);
    PUSH(region, findings,
         (ap_finding){.kind = AP_KIND_OPTION_COUNT,
                      .variable = options->items[i],
                      .orders = natural_to_decimal(region, &totals[i]),
                      .share = natural_ratio(&totals[i], &total)});
  }
  region_free(scratch);
}
