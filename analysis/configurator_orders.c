/* The orders that a configurator has left: one of them, and their number. */
#include "analysis/cache_budget.h"
#include "analysis/configurator.h"
#include "analysis/projection.h"
#include "compile/counter.h"

/* Pushes the literal if an order allows it, and else its opposite. The last model has all pushed
 * literals, before and after. */
static void prefer(Prover *prover, int literal) {
  bool is_possible = solver_holds(prover->solver, literal) || prover_allows(prover, literal);
  prover_push(prover, is_possible ? literal : -literal);
}

static ap_status complete(ap_configurator *configurator, void *result) {
  const ap_product *product = configurator->inquiry.product;
  const ap_configuration *view = &configurator->view;
  Prover prover = configurator_prover(configurator, &configurator->selection);
  prover_push(&prover, configurator_selector(configurator, view->types[0]));
  prover_find_order(&prover);
  for (size_t i = 0; i < product->families.count; i++) {
    const ap_family *family = &product->families.items[i];
    if (family->default_option && ap_product_rule_applies(product, family->rule, view->types[0]))
      prefer(&prover, family->default_option);
  }
  /* From the end, since people list the plainest member of a family first. */
  for (size_t i = view->option_count; i-- > 0;)
    if (configurator->freedoms[view->options[i]] == FREEDOM_FREE)
      prefer(&prover, -view->options[i]);
  Ints *order = result;
  for (size_t i = 0; i < view->option_count; i++)
    if (solver_holds(prover.solver, view->options[i]))
      PUSH(prover.region, order, view->options[i]);
  return AP_OK;
}

ap_status ap_configurator_complete(ap_context *context, ap_configurator *configurator, size_t *type,
                                   const int **options, size_t *count) {
  if (!type || !options || !count)
    return context_error(context, AP_ERROR_USAGE, "a result's place is NULL");
  Ints order = {0};
  ap_status status = configurator_call(context, configurator, complete, &order);
  if (status == AP_OK) {
    *type = configurator->types[0];
    *options = order.items;
    *count = order.count;
  }
  return status;
}

/* Helpers move down into the selectors' places. Left unused, each would double the count. */
static void add_without_selectors(const ap_configurator *configurator, const Cnf *source,
                                  Cnf *target) {
  int selector_count = (int)configurator->inquiry.types.count;
  clauses_append_shifted(configurator->scratch, target, source,
                         configurator->type_choice.first_selector, -selector_count);
}

/* An inquiry that assumes the added rules and the choices too. */
static Inquiry narrowed_inquiry(const ap_configurator *configurator) {
  Inquiry inquiry = configurator->inquiry;
  inquiry.region = configurator->scratch;
  inquiry.assumed = (Cnf){.variable_count = inquiry.assumed.variable_count};
  add_without_selectors(configurator, &configurator->inquiry.assumed, &inquiry.assumed);
  for (size_t i = 0; i < configurator->rules.count; i++)
    add_without_selectors(configurator, &configurator->rules.items[i].cnf, &inquiry.assumed);
  for (size_t i = 0; i < configurator->selection.choices.count; i++)
    cnf_add(inquiry.region, &inquiry.assumed, &configurator->selection.choices.items[i], 1);
  return inquiry;
}

static ap_status count_orders(ap_configurator *configurator, void *result) {
  Inquiry inquiry = narrowed_inquiry(configurator);
  Natural sum = {0};
  for (size_t i = 0; i < configurator->view.type_count; i++) {
    Region *region = region_child(inquiry.region);
    region_poll(region);
    Projected projected = project_type(region, &inquiry, configurator->types[i]);
    Natural count =
        count_models(region, &projected.cnf, projected_mask(&projected), cache_budget(&inquiry));
    natural_add(inquiry.region, &sum, &count);
    region_free(region);
  }
  *(const char **)result = natural_to_decimal(inquiry.region, &sum);
  return AP_OK;
}

ap_status ap_configurator_count(ap_context *context, ap_configurator *configurator,
                                const char **count) {
  if (!count)
    return context_error(context, AP_ERROR_USAGE, "the result's place is NULL");
  return configurator_call(context, configurator, count_orders, (void *)count);
}
