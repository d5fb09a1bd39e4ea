/* A configurator's life, the frame of its calls, and the calls that only read. `serve` is its
 * client in the program. */
#include "analysis/configurator.h"

typedef struct Attempt {
  ap_configurator *configurator;
  ConfiguratorWork work;
  void *data;
  ap_status verdict;
} Attempt;

static void run_call(Region *region, void *data) {
  Attempt *attempt = data;
  attempt->configurator->scratch = region_child(region);
  region_poll(region);
  attempt->verdict = attempt->work(attempt->configurator, attempt->data);
}

static void clean_up_after_failure(ap_configurator *configurator) {
  region_free(configurator->scratch);
  configurator->scratch = NULL;
  if (configurator->uses_solver) {
    region_free(configurator->solver_region);
    configurator->solver_region = NULL;
  }
}

ap_status configurator_call(ap_context *context, ap_configurator *configurator,
                            ConfiguratorWork work, void *data) {
  if (!configurator)
    return context_error(context, AP_ERROR_USAGE, "the configurator is NULL");
  /* The arguments may be what the last call handed out. */
  Region *last_scratch = configurator->scratch;
  configurator->scratch = NULL;
  configurator->uses_solver = false;
  configurator->reason = (ap_reason){0};
  Attempt attempt = {.configurator = configurator, .work = work, .data = data};
  region_set_context(configurator->region, context);
  ap_status status = region_try(configurator->region, run_call, &attempt);
  if (status != AP_OK)
    clean_up_after_failure(configurator);
  region_free(last_scratch);
  while (configurator->rules.count > configurator->selection.rule_count)
    region_free(POP(&configurator->rules).region);
  region_set_context(configurator->region, NULL);
  return status == AP_OK ? attempt.verdict : status;
}

void configurator_require_literal(const ap_configurator *configurator, int literal) {
  int most = configurator->inquiry.product->variable_count;
  if (literal == 0 || literal > most || literal < -most)
    region_fail(configurator->region, AP_ERROR_USAGE, NOWHERE,
                "%d is not a variable of the product", literal);
}

static ap_status start(ap_configurator *configurator, void *unused) {
  (void)unused;
  Region *region = configurator->region;
  Inquiry *inquiry = &configurator->inquiry;
  inquiry_prepare(region, inquiry);
  configurator->type_choice = type_choice_of(inquiry);
  Ints *watched = &configurator->watched;
  for (int variable = 1; variable <= inquiry->product->variable_count; variable++)
    if (inquiry_counts_as_option(inquiry, variable))
      PUSH(region, watched, variable);
  size_t option_count = watched->count;
  for (size_t place = 0; place < inquiry->types.count; place++)
    PUSH(region, watched, type_choice_selector(&configurator->type_choice, place));

  configurator->freedoms = NEW_ARRAY(region, uint8_t, (size_t)LAST(watched) + 1);
  configurator->types = NEW_ARRAY(region, size_t, inquiry->types.count);
  configurator->changed = NEW_ARRAY(region, int, option_count);
  configurator->view = (ap_configuration){.types = configurator->types,
                                          .options = watched->items,
                                          .option_count = option_count,
                                          .changed = configurator->changed};
  ap_status verdict = configurator_move(configurator, &(Selection){.type = AP_NONE}, SHIFT_ANY);
  configurator->view.changed_count = 0;
  return verdict;
}

static void allocate(Region *region, void *result) {
  ap_configurator *configurator = NEW(region, ap_configurator);
  configurator->region = region;
  *(ap_configurator **)result = configurator;
}

ap_status ap_configurator_new(ap_context *context, const ap_product *product,
                              const ap_request *request, ap_configurator **configurator) {
  if (configurator)
    *configurator = NULL;
  if (!product || !configurator)
    return context_error(context, AP_ERROR_USAGE, "the product or the result's place is NULL");
  ap_configurator *made = NULL;
  if (region_make_handle(NULL, allocate, (void *)&made) != AP_OK)
    return context_error(context, AP_ERROR_MEMORY, "out of memory");
  made->inquiry = INQUIRY(product, request_or_defaults(request), NULL, NULL);
  ap_status status = configurator_call(context, made, start, NULL);
  if (status == AP_OK)
    *configurator = made;
  else
    ap_configurator_free(made);
  return status;
}

void ap_configurator_free(ap_configurator *configurator) {
  if (configurator)
    region_free(configurator->region);
}

const ap_configuration *ap_configurator_state(const ap_configurator *configurator) {
  return &configurator->view;
}

ap_option_status ap_configurator_status(const ap_configurator *configurator, int option) {
  const Inquiry *inquiry = &configurator->inquiry;
  bool is_option = option >= 1 && option <= inquiry->product->variable_count &&
                   inquiry_counts_as_option(inquiry, option);
  if (!is_option || configurator->freedoms[option] == FREEDOM_FREE)
    return AP_OPTION_FREE;
  return configurator->freedoms[option] == FREEDOM_ALWAYS ? AP_OPTION_FORCED : AP_OPTION_FORBIDDEN;
}

const ap_reason *ap_configurator_reason(const ap_configurator *configurator) {
  return &configurator->reason;
}

const char *ap_configurator_rule_name(const ap_configurator *configurator, size_t rule) {
  return rule < configurator->rules.count ? configurator->rules.items[rule].name : NULL;
}

const char *ap_configurator_rule_text(const ap_configurator *configurator, size_t rule) {
  return rule < configurator->rules.count ? configurator->rules.items[rule].text : NULL;
}
