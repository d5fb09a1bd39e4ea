/* An order is a list of assumptions: the options that it leaves out, and then the named choices.
 * Its completion is the backbone under those. */
#include "analysis/named_order.h"

#include "analysis/backbone.h"
#include "analysis/explain.h"
#include "product/advice.h"
#include "product/variable_name.h"

static int literal_named(Region *region, const ap_product *product, const char *choice) {
  int variable = ap_product_find(product, choice);
  bool is_denied = !variable && (*choice == '~' || *choice == '!');
  const char *name = choice + is_denied;
  if (is_denied)
    variable = ap_product_find(product, name);
  if (!variable)
    region_fail(region, AP_ERROR_USAGE, (Place){.file = product->path}, "no option matches `%s`%s",
                name, product_advice_on_name(region, product, name));
  return is_denied ? -variable : variable;
}

Order order_of(Region *region, const ap_product *product, const char *const *choices,
               size_t count) {
  Order order = {0};
  Output text = {.region = region};
  for (size_t i = 0; i < count; i++) {
    if (!choices || !choices[i])
      region_fail(region, AP_ERROR_USAGE, NOWHERE, "a choice of the order is NULL");
    PUSH(region, &order.named, literal_named(region, product, choices[i]));
    output_format(&text, "%s%s", i > 0 ? ", " : "", choices[i]);
  }
  ints_sort_unique(&order.named);
  order.text = output_string(&text);
  return order;
}

bool order_fits_type(const Order *order, const ap_product *product, size_t type) {
  for (size_t i = 0; i < order->named.count; i++) {
    int literal = order->named.items[i];
    if (product_role(product, abs(literal)) == AP_ROLE_TYPE_VALUE &&
        ap_product_type_has(product, type, abs(literal)) != (literal > 0))
      return false;
  }
  return true;
}

/* By variable: those that are named, or that nobody would think of naming. These are the defaults
 * of families, and in a feature tree what comes with its parent or lies above a named feature. */
static bool *spared_options(const Order *order, const Prover *prover) {
  const ap_product *product = prover->inquiry->product;
  bool *is_spared = NEW_ARRAY(prover->region, bool, (size_t)product->variable_count + 1);
  for (size_t i = 0; i < order->named.count; i++)
    for (int at = order->named.items[i]; at > 0 && !is_spared[at];
         at = ap_product_parent(product, at))
      is_spared[at] = true;
  for (size_t i = 0; i < order->named.count; i++)
    is_spared[abs(order->named.items[i])] = true;
  for (size_t feature = 1; feature < product->features.count; feature++)
    is_spared[feature] |= product->features.items[feature].is_mandatory ||
                          product->features.items[feature].parent == 0;
  for (size_t i = 0; i < product->families.count; i++) {
    const ap_family *family = &product->families.items[i];
    is_spared[family->default_option] |=
        ap_product_rule_applies(product, family->rule, prover->type);
  }
  return is_spared;
}

/* The named choices come last, so that an explanation tends to keep them. */
bool order_select(const Order *order, Prover *prover, size_t type) {
  const ap_product *product = prover->inquiry->product;
  prover_select_type(prover, type);
  bool *is_spared = spared_options(order, prover);
  Ints options = {0};
  inquiry_options(prover->region, prover->inquiry, type, &options);
  for (size_t i = 0; i < options.count; i++)
    if (!is_spared[options.items[i]] && product_role(product, options.items[i]) == AP_ROLE_OPTION)
      prover_push(prover, -options.items[i]);
  APPEND(prover->region, &prover->assumptions, order->named.items, order->named.count);
  region_release(prover->region, options.items);
  region_release(prover->region, is_spared);
  return prover_has_order(prover);
}

const uint8_t *order_complete(Prover *prover) {
  Ints variables = {0};
  for (int variable = 1; variable <= prover->inquiry->product->variable_count; variable++)
    PUSH(prover->region, &variables, variable);
  uint8_t *freedoms = freedoms_new(prover);
  backbone_find(prover, &variables, freedoms);
  region_release(prover->region, variables.items);
  return freedoms;
}

ap_finding order_as_valid(const Order *order, Prover *prover, const uint8_t *freedoms) {
  Ints options = {0};
  Ints chosen = {0};
  Ints open = {0};
  inquiry_options(prover->region, prover->inquiry, prover->type, &options);
  RESERVE(prover->region, &chosen, 1); /* An order without options is still an order. */
  for (size_t i = 0; i < options.count; i++) {
    int option = options.items[i];
    if (freedoms[option] == FREEDOM_ALWAYS)
      PUSH(prover->region, &chosen, option);
    else if (freedoms[option] == FREEDOM_FREE)
      PUSH(prover->region, &open, option);
  }
  return (ap_finding){.kind = AP_KIND_VALID_ORDER,
                      .type = prover->type,
                      .query = order->text,
                      .order = chosen.items,
                      .order_count = chosen.count,
                      .open = open.items,
                      .open_count = open.count};
}

static const char *choice_text(Region *region, const ap_product *product, int literal) {
  Output text = {.region = region};
  NumberText room;
  output_text(&text, literal < 0 ? "~" : "");
  output_text(&text, variable_name(product, abs(literal), &room));
  return output_string(&text);
}

/* Takes the pushed choices off the prover, and minimises them together with the rules. */
static void explain_clash(Prover *prover, ap_finding *finding) {
  const int *choices = prover->assumptions.items + prover->given_count;
  size_t count = prover->assumptions.count - prover->given_count;
  Core *core = explain_begin(prover, rules_of_refutation(prover));
  size_t first_group = core->groups.count;
  for (size_t i = 0; i < count; i++)
    core_add_choice(core, choices[i]);
  prover->assumptions.count = prover->given_count;
  Explanation explanation = explain_end(prover);
  explanation_attach(&explanation, finding);
  Strings texts = {0};
  for (size_t i = count; i-- > 0;)
    if (core_needs(core, first_group + i))
      PUSH(prover->region, &texts,
           choice_text(prover->region, prover->inquiry->product, choices[i]));
  finding->conjuncts = texts.items;
  finding->conjunct_count = texts.count;
}

ap_finding order_as_invalid(const Order *order, Prover *prover) {
  ap_finding finding = {.kind = AP_KIND_FORBIDDEN, .type = prover->type, .query = order->text};
  explain_clash(prover, &finding);
  if (prover_has_order(prover))
    return finding;
  finding = (ap_finding){.kind = AP_KIND_UNSATISFIABLE, .type = prover->type};
  explain_finding(prover, &finding);
  return finding;
}
