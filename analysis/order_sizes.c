/* `orders`: the smallest and the largest order of each type, and one of a given size (Zengler,
 * section 5.3). */
#include "analysis/optimum.h"
#include "analysis/type_jobs.h"
#include "base/random.h"
#include "cnf/encoder.h"
#include "formula/build.h"

#include <autoprove/measures.h>

enum {
  STEPS_PER_OPTION = 8
};

typedef struct Sized {
  bool unsatisfiable;
  Ints options;
  Optimum smallest; /* Its wishes leave options out. */
  Optimum largest;
  bool size_is_decided;
  bool size_exists;
  Ints of_size;
} Sized;

static void find_extreme(Region *region, Solver *solver, const Ints *options, ap_extreme extreme,
                         Optimum *optimum) {
  Ints wishes = {0};
  for (size_t i = 0; i < options->count; i++)
    PUSH(region, &wishes, extreme == AP_EXTREME_MAX ? options->items[i] : -options->items[i]);
  optimum_find(region, solver, &wishes, optimum);
}

/* Returns NULL if the type has no order. */
static Solver *begin_type(Prover *prover, Sized *sized) {
  Solver *solver = prover_solver_of_type(prover);
  inquiry_options(prover->region, prover->inquiry, prover->type, &sized->options);
  sized->unsatisfiable = !solver_satisfiable(solver, NULL, 0);
  if (!sized->unsatisfiable)
    return solver;
  solver_free(solver);
  return NULL;
}

static void chosen_options(Region *region, const Solver *solver, const Ints *options,
                           Ints *chosen) {
  chosen->count = 0;
  for (size_t i = 0; i < options->count; i++)
    if (solver_holds(solver, options->items[i]))
      PUSH(region, chosen, options->items[i]);
}

static void find_extremes(Prover *prover, void *result) {
  Sized *sized = result;
  Solver *solver = begin_type(prover, sized);
  if (!solver)
    return;
  /* Any order is a start, should a limit come before the second search. */
  chosen_options(prover->region, solver, &sized->options, &sized->largest.granted);
  sized->largest.most_granted = sized->options.count;
  sized->largest.found = true;
  find_extreme(prover->region, solver, &sized->options, AP_EXTREME_MIN, &sized->smallest);
  solver_free(solver);
  solver = prover_solver_of_type(prover);
  find_extreme(prover->region, solver, &sized->options, AP_EXTREME_MAX, &sized->largest);
  solver_free(solver);
}

/* Adds or drops random options, by repair, until the order has the size. Returns whether it has. */
static bool walk_to_size(Region *region, Solver *solver, Sized *sized, size_t size) {
  const Ints *options = &sized->options;
  Random random = {size};
  chosen_options(region, solver, options, &sized->of_size);
  for (size_t left = STEPS_PER_OPTION * options->count; left > 0 && sized->of_size.count != size;
       left--) {
    region_poll(region);
    int option = options->items[random_below(&random, (uint32_t)options->count)];
    int step = sized->of_size.count < size ? option : -option;
    if (!solver_holds(solver, step) && solver_satisfiable(solver, &step, 1))
      chosen_options(region, solver, options, &sized->of_size);
  }
  return sized->of_size.count == size;
}

static bool solve_for_size(Region *region, Solver *solver, Sized *sized, size_t size) {
  Region *scratch = region_child(region);
  FormulaStore *store = formula_store_new(scratch, NULL);
  for (size_t i = 0; i < sized->options.count; i++)
    formula_push_term(store, formula_of_literal(sized->options.items[i]), 1);
  Cnf cnf = {.variable_count = ap_solver_variable_count(solver)};
  encoder_assert(encoder_new(scratch, store, &cnf, AP_CNF_AUTO),
                 formula_pop_sum(store, 0, AP_EXACTLY, (int64_t)size));
  clauses_load(solver, &cnf);
  region_free(scratch);
  bool exists = solver_satisfiable(solver, NULL, 0);
  chosen_options(region, solver, &sized->options, &sized->of_size);
  return exists;
}

/* Counting all options in clauses is the last resort, since it makes the search slow. */
static bool has_order_of_size(Region *region, Solver *solver, Sized *sized, size_t size) {
  if (walk_to_size(region, solver, sized, size))
    return true;
  bool must_grow = sized->of_size.count < size;
  Optimum extreme = {0};
  find_extreme(region, solver, &sized->options, must_grow ? AP_EXTREME_MAX : AP_EXTREME_MIN,
               &extreme);
  size_t wishes_needed = must_grow ? size : sized->options.count - size;
  if (extreme.granted.count < wishes_needed)
    return false;
  return walk_to_size(region, solver, sized, size) || solve_for_size(region, solver, sized, size);
}

static void find_size(Prover *prover, void *result) {
  Sized *sized = result;
  Solver *solver = begin_type(prover, sized);
  if (!solver)
    return;
  size_t size = *(const size_t *)prover->inquiry->arguments;
  sized->size_exists = has_order_of_size(prover->region, solver, sized, size);
  sized->size_is_decided = true;
  solver_free(solver);
}

static void report_order(Inquiry *inquiry, size_t type, ap_extreme extreme, const Ints *chosen,
                         size_t bound) {
  inquiry_report(inquiry, &(ap_finding){.kind = AP_KIND_ORDER,
                                        .type = type,
                                        .order = chosen->items,
                                        .order_count = chosen->count,
                                        .extreme = extreme,
                                        .bound = bound});
}

static void report_smallest(Inquiry *inquiry, size_t type, const Sized *sized) {
  const Ints *left_out = &sized->smallest.granted;
  Ints chosen = {0};
  for (size_t i = 0, next = 0; i < sized->options.count; i++) {
    if (next < left_out->count && left_out->items[next] == -sized->options.items[i])
      next++;
    else
      PUSH(inquiry->region, &chosen, sized->options.items[i]);
  }
  report_order(inquiry, type, AP_EXTREME_MIN, &chosen,
               sized->options.count - sized->smallest.most_granted);
  region_release(inquiry->region, chosen.items);
}

static void report_type(Inquiry *inquiry, size_t type, const void *result) {
  const Sized *sized = result;
  if (sized->unsatisfiable)
    inquiry_report(inquiry, &(ap_finding){.kind = AP_KIND_UNSATISFIABLE, .type = type});
  if (sized->smallest.found)
    report_smallest(inquiry, type, sized);
  if (sized->largest.found)
    report_order(inquiry, type, AP_EXTREME_MAX, &sized->largest.granted,
                 sized->largest.most_granted);
  if (sized->size_is_decided && sized->size_exists)
    report_order(inquiry, type, AP_EXTREME_NONE, &sized->of_size, sized->of_size.count);
  else if (sized->size_is_decided)
    inquiry_report(inquiry, &(ap_finding){.kind = AP_KIND_IMPOSSIBLE_SIZE,
                                          .type = type,
                                          .bound = *(const size_t *)inquiry->arguments});
}

static void size_types(Inquiry *inquiry) {
  inquiry_shard_types(inquiry);
  bool has_size = inquiry->arguments != NULL;
  TypeJobs jobs = {sizeof(Sized), has_size ? find_size : find_extremes, report_type};
  for_each_type(inquiry, &jobs);
}

ap_status ap_extreme_orders(ap_context *context, const ap_product *product,
                            const ap_request *request, ap_finding_callback callback, void *data) {
  return inquiry_run(context, INQUIRY(product, request, callback, data), size_types);
}

ap_status ap_order_of_size(ap_context *context, const ap_product *product,
                           const ap_request *request, size_t size, ap_finding_callback callback,
                           void *data) {
  Inquiry inquiry = INQUIRY(product, request, callback, data);
  inquiry.arguments = &size;
  return inquiry_run(context, inquiry, size_types);
}
