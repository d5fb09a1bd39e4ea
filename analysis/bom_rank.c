/* A type is compiled once, and each of its faults is then counted on that form, cube by cube. A
 * fault with too many cubes, or about dropped options, gets a search of its own. */
#include "analysis/bom_rank.h"

#include "analysis/cache_budget.h"
#include "analysis/count_circuit.h"
#include "analysis/projection.h"
#include "analysis/type_jobs.h"
#include "cnf/cubes.h"
#include "cnf/encoder.h"
#include "compile/counter.h"
#include "formula/transform.h"
#include "product/parts.h"

#include <stdlib.h>

typedef struct Ranking {
  Region *region;
  const ap_parts *parts;
  Findings held;
  Sizes *faults; /* by type: indices into `held` */
  Analysis check;
  Inquiry *inquiry;
} Ranking;

static bool is_fault(const ap_finding *finding) {
  return finding->kind == AP_KIND_OVERLAP || finding->kind == AP_KIND_GAP;
}

/* Keeps NULL apart from an empty list. */
static const void *kept_list(Region *region, const void *items, size_t count, size_t size) {
  return items ? region_copy(region, items, count, size) : NULL;
}

/* The callback of the check. It copies what a finding of ap_bom can point to. */
static bool hold(const ap_finding *finding, void *data) {
  Ranking *ranking = data;
  Region *region = ranking->region;
  ap_finding copy = *finding;
  copy.because = kept_list(region, copy.because, copy.because_count, sizeof(size_t));
  copy.parts = kept_list(region, copy.parts, copy.part_count, sizeof(size_t));
  copy.order = kept_list(region, copy.order, copy.order_count, sizeof(int));
  copy.cause = kept_list(region, copy.cause, copy.cause_count, sizeof(int));
  PUSH(region, &ranking->held, copy);
  if (is_fault(finding))
    PUSH(region, &ranking->faults[finding->type], ranking->held.count - 1);
  return true;
}

static Formula formula_of_fault(FormulaStore *store, const ap_parts *parts,
                                const ap_finding *fault) {
  if (fault->kind == AP_KIND_GAP)
    return parts_gap_formula(parts, store, &parts->nodes.items[fault->node]);
  Sizes together = {0};
  APPEND(store->region, &together, fault->parts, fault->part_count);
  return parts_together_formula(parts, store, &together);
}

typedef struct TypeCounter {
  Region *region;
  size_t cache_bytes;
  Projected projected;
  Ints units;           /* its backbone */
  DnnfCounter *counter; /* made when first needed */
} TypeCounter;

/* The form has only the kept variables, so it cannot count a cube that has another. */
static bool counts_all_of(const Projected *projected, const Cnf *cubes) {
  const bool *mask = projected_mask(projected);
  for (size_t i = 0; mask && i < cubes->literals.count; i++)
    if (!mask[abs(cubes->literals.items[i])])
      return false;
  return true;
}

static Natural count_on_form(Region *region, TypeCounter *type, const Cnf *cubes) {
  const Projected *projected = &type->projected;
  if (!type->counter) {
    Dnnf *dnnf = NEW(type->region, Dnnf);
    *dnnf =
        compile_dnnf(type->region, &projected->cnf, projected_mask(projected), type->cache_bytes);
    type->counter = dnnf_counter_new(type->region, dnnf, projected_mask_size(projected));
  }
  Natural total = {0};
  for (size_t i = 0; i < cnf_count(cubes); i++)
    natural_add(region, &total, dnnf_count(type->counter, cnf_clause(cubes, i)));
  return total;
}

static Natural count_afresh(Region *region, const TypeCounter *type, FormulaStore *store,
                            Formula formula) {
  const Projected *projected = &type->projected;
  Cnf cnf = clauses_copy(region, &projected->cnf);
  encoder_assert(encoder_new(region, store, &cnf, AP_CNF_AUTO_DEFINED), formula);
  bool *kept = NEW_ARRAY(region, bool, (size_t)cnf.variable_count + 1);
  memcpy(kept, projected->kept, (size_t)projected->cnf.variable_count + 1);
  return count_models(region, &cnf, projected->determines_rest ? NULL : kept, type->cache_bytes);
}

static Natural count_fault(Region *region, TypeCounter *type, const ap_parts *parts,
                           const ap_finding *fault) {
  FormulaStore *store = formula_store_new(region, parts->store);
  store->place = (Place){.file = parts->path};
  Formula whole = formula_of_fault(store, parts, fault);
  Formula formula = formula_restrict(store, whole, type->units.items, type->units.count);
  Cnf cubes = {0};
  if (disjoint_cubes(region, store, formula, MOST_CUBE_SPLITS, &cubes) &&
      counts_all_of(&type->projected, &cubes))
    return count_on_form(region, type, &cubes);
  return count_afresh(region, type, store, formula);
}

/* The result is the decimal counts of the type's faults, or of the first few if a limit stops it.
 */
static void count_faults(Prover *prover, void *result) {
  const Ranking *ranking = prover->inquiry->arguments;
  const Sizes *faults = &ranking->faults[prover->type];
  if (faults->count == 0)
    return;
  Region *region = region_child(prover->region);
  TypeCounter type = {.region = region,
                      .cache_bytes = cache_budget(prover->inquiry),
                      .projected = project_type(region, prover->inquiry, prover->type)};
  for (size_t i = 0; i < cnf_count(&type.projected.cnf); i++) {
    Literals clause = cnf_clause(&type.projected.cnf, i);
    if (clause.count == 1)
      PUSH(region, &type.units, clause.items[0]);
  }
  for (size_t i = 0; i < faults->count; i++) {
    Region *scratch = region_child(region);
    region_poll(scratch);
    const ap_finding *fault = &ranking->held.items[faults->items[i]];
    Natural count = count_fault(scratch, &type, ranking->parts, fault);
    const char *orders = natural_to_decimal(prover->region, &count);
    PUSH(prover->region, (Strings *)result, orders);
    region_free(scratch);
  }
  region_free(region);
}

static void note_counts(Inquiry *inquiry, size_t type, const void *result) {
  Ranking *ranking = inquiry->arguments;
  const Strings *counts = result;
  for (size_t i = 0; i < counts->count; i++)
    ranking->held.items[ranking->faults[type].items[i]].orders =
        region_string(ranking->region, counts->items[i], strlen(counts->items[i]));
}

static void check_and_count(Region *region, void *data) {
  (void)region;
  Ranking *ranking = data;
  Inquiry inquiry = *ranking->inquiry;
  inquiry.callback = hold;
  inquiry.callback_data = ranking;
  ranking->check(&inquiry);
  inquiry.arguments = ranking;
  for_each_type(&inquiry, &(TypeJobs){sizeof(Strings), count_faults, note_counts});
}

/* The groups of findings, in the order in which they are reported. */
typedef enum Section {
  SECTION_TYPES,
  SECTION_FAULTS,
  SECTION_REST
} Section;

static Section section_of(const ap_finding *finding) {
  if (finding->kind == AP_KIND_UNSATISFIABLE)
    return SECTION_TYPES;
  return is_fault(finding) ? SECTION_FAULTS : SECTION_REST;
}

typedef struct Standing {
  Section section;
  size_t digits; /* of `orders`; 0 if they were not counted */
  const char *orders;
  size_t arrival;
} Standing;

static int compare_standings(const void *left, const void *right) {
  const Standing *a = left;
  const Standing *b = right;
  if (a->section != b->section)
    return COMPARE(a->section, b->section);
  if (a->digits != b->digits)
    return COMPARE(b->digits, a->digits);
  int by_orders = strcmp(b->orders, a->orders);
  return by_orders ? by_orders : COMPARE(a->arrival, b->arrival);
}

void rank_faults(Inquiry *inquiry, const ap_parts *parts, Analysis check) {
  Region *region = inquiry->region;
  Ranking ranking = {.region = region,
                     .parts = parts,
                     .faults = NEW_ARRAY(region, Sizes, inquiry->product->types.count),
                     .check = check,
                     .inquiry = inquiry};
  ap_status status = region_try(region, check_and_count, &ranking);
  if (status < 0)
    region_raise(region, status);
  Standing *standings = NEW_ARRAY(region, Standing, ranking.held.count);
  for (size_t i = 0; i < ranking.held.count; i++) {
    const ap_finding *finding = &ranking.held.items[i];
    const char *orders = finding->orders ? finding->orders : "";
    standings[i] = (Standing){section_of(finding), strlen(orders), orders, i};
  }
  qsort(standings, ranking.held.count, sizeof *standings, compare_standings);
  for (size_t i = 0; i < ranking.held.count; i++)
    inquiry_report(inquiry, &ranking.held.items[standings[i].arrival]);
  if (status != AP_OK)
    region_raise(region, status);
}
