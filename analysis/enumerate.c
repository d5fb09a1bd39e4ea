/* `enumerate`: orders, or prime implicants of them, handed over as they are found. The types go one
 * after another, since a list that waits for its turn would have to be kept. */
#include "compile/enumerate.h"
#include "analysis/backbone.h"
#include "analysis/cache_budget.h"
#include "analysis/export.h"
#include "analysis/projection.h"
#include "analysis/shrink.h"
#include "cnf/encoder.h"
#include "compile/project.h"
#include "formula/evaluate.h"
#include "product/formula.h"

#include <autoprove/project.h>

typedef struct Listing {
  ap_listing what;
  const char *text; /* of the formula, or NULL */
  uint64_t limit;
  FormulaStore *store;
  Formula formula;
  Ints named; /* the ascending variables of its text */
} Listing;

typedef struct Lister {
  Inquiry *inquiry;
  size_t type;
  int *order;
  uint64_t count;
} Lister;

static bool report_cube(void *data, Literals cube) {
  Lister *lister = data;
  const Listing *listing = lister->inquiry->arguments;
  ap_finding finding = {.type = lister->type};
  if (listing->text || listing->what == AP_LIST_IMPLICANTS) {
    finding.kind = AP_KIND_COMBINATION;
    finding.choices = cube.items;
    finding.choice_count = cube.count;
  } else {
    finding.kind = AP_KIND_LISTED_ORDER;
    finding.order = lister->order;
    for (size_t i = 0; i < cube.count; i++)
      if (cube.items[i] > 0)
        lister->order[finding.order_count++] = cube.items[i];
  }
  inquiry_report(lister->inquiry, &finding);
  return ++lister->count != listing->limit;
}

/* The names come from the parser, since the formula has lost those that it does not depend on. */
static void parse_formula(Inquiry *inquiry, Listing *listing) {
  const ap_request *request = inquiry->request;
  if (request->keeps || request->dropped_patterns.count > 0 || request->customer_only)
    region_fail(inquiry->region, AP_ERROR_USAGE, NOWHERE,
                "the combinations of a formula are those of its own options, so no others can be "
                "kept or dropped");
  listing->store = formula_store_new(inquiry->region, NULL);
  listing->store->place = (Place){"formula", 1, 1};
  ProductParser parser = {.product = inquiry->product, .store = listing->store};
  listing->formula =
      product_parse_formula(&parser, listing->text, strlen(listing->text), listing->store->place);
  Memo seen = {.region = inquiry->region};
  for (size_t i = 0; i < parser.meanings.count; i++)
    formula_variables(listing->store, &seen, parser.meanings.items[i], &listing->named);
  for (size_t i = 0; i < parser.matches.count; i++)
    formula_variables(listing->store, &seen, parser.matches.items[i], &listing->named);
  ints_sort_unique(&listing->named);
}

/* What the type itself fixes is no choice. */
static Ints open_names(Region *region, const Inquiry *inquiry, size_t type, const Ints *named) {
  const bool *is_given = inquiry_given_variables(region, inquiry, type);
  Ints open = {0};
  for (size_t i = 0; i < named->count; i++)
    if (!is_given[named->items[i]])
      PUSH(region, &open, named->items[i]);
  return open;
}

/* Whether a cube is an implicant is a question with two quantifiers, until one is eliminated. */
static void list_implicants(Region *region, Lister *lister, Cnf *cnf, const Ints *variables) {
  bool *kept = NEW_ARRAY(region, bool, (size_t)cnf->variable_count + 1);
  for (size_t i = 0; i < variables->count; i++)
    kept[variables->items[i]] = true;
  backbone_add_units(region, cnf);
  Existential input = {.cnf = shrink(region, cnf, &(ap_simplification){0}), .kept = kept};
  Equivalent projection =
      equivalent_new(region, cnf->variable_count, cache_budget(lister->inquiry));
  project_automatically(&input, &projection);
  int root = 0;
  Cnf definitions = equivalent_as_cnf(region, &projection, &root);
  enumerate_implicants(region, &definitions, root, variables, report_cube, lister);
}

static void list_type(Region *region, Inquiry *inquiry, size_t type) {
  const Listing *listing = inquiry->arguments;
  Ints variables = listing->text ? open_names(region, inquiry, type, &listing->named)
                                 : kept_variables(region, inquiry, type);
  Cnf cnf = type_as_cnf(region, inquiry, type, AP_CNF_AUTO_DEFINED);
  Solver *solver = solver_of_cnf(region, &cnf);
  if (!solver_satisfiable(solver, NULL, 0)) {
    inquiry_report(inquiry, &(ap_finding){.kind = AP_KIND_UNSATISFIABLE, .type = type});
    return;
  }
  if (listing->text) {
    size_t first = cnf_count(&cnf);
    encoder_assert(encoder_new(region, listing->store, &cnf, AP_CNF_AUTO), listing->formula);
    clauses_load_range(solver, &cnf, first, cnf_count(&cnf));
  }
  Lister lister = {
      .inquiry = inquiry, .type = type, .order = NEW_ARRAY(region, int, variables.count)};
  if (listing->what == AP_LIST_IMPLICANTS)
    list_implicants(region, &lister, &cnf, &variables);
  else
    enumerate_models(region, solver, &variables, report_cube, &lister);
}

static void list_types(Inquiry *inquiry) {
  Listing *listing = inquiry->arguments;
  if (listing->text)
    parse_formula(inquiry, listing);
  inquiry_shard_types(inquiry);
  for (size_t i = 0; i < inquiry->types.count; i++) {
    Region *region = region_child(inquiry->region);
    list_type(region, inquiry, inquiry->types.items[i]);
    region_free(region);
  }
}

ap_status ap_enumerate(ap_context *context, const ap_product *product, const ap_request *request,
                       ap_listing listing, const char *formula, uint64_t limit,
                       ap_finding_callback callback, void *data) {
  if (listing != AP_LIST_ORDERS && listing != AP_LIST_IMPLICANTS)
    return context_error(context, AP_ERROR_USAGE, "there is no listing of number %d", (int)listing);
  Inquiry inquiry = INQUIRY(product, request, callback, data);
  inquiry.arguments = &(Listing){.what = listing, .text = formula, .limit = limit};
  return inquiry_run(context, inquiry, list_types);
}
