/* Brute force on a product. */
#include "fuzz/subject.h"

#include "product/product.h"

#include <stdlib.h>

static void free_product(void *product) {
  ap_product_free(product);
}

static void free_request(void *request) {
  ap_request_free(request);
}

static void free_store(void *store) {
  ap_formula_store_free(store);
}

ap_request *input_new_request(Input *input) {
  ap_request *request = ap_request_new();
  EXPECT(request, "no request");
  region_defer(input->region, free_request, request);
  return request;
}

ap_formula_store *input_new_store(Input *input) {
  ap_formula_store *store = ap_formula_store_new();
  EXPECT(store, "no store");
  region_defer(input->region, free_store, store);
  return store;
}

VariableSet variable_set(const int *variables, size_t count) {
  VariableSet set = 0;
  for (size_t i = 0; i < count; i++)
    set |= variable_bit(variables[i]);
  return set;
}

bool assignment_has(VariableSet assignment, int literal) {
  return ((assignment & variable_bit(abs(literal))) != 0) == (literal > 0);
}

bool assignment_satisfies(ap_formula_store *store, VariableSet assignment, ap_formula formula) {
  int chosen[SUBJECT_MOST_VARIABLES];
  size_t count = 0;
  for (int variable = 1; variable <= SUBJECT_MOST_VARIABLES; variable++)
    if (assignment_has(assignment, variable))
      chosen[count++] = variable;
  bool value = false;
  EXPECT(ap_formula_evaluate(store, formula, chosen, count, &value) == AP_OK, "cannot evaluate");
  return value;
}

static void find_orders(Subject *subject) {
  subject->store = input_new_store(subject->input);
  for (size_t type = 0; type < subject->type_count; type++) {
    ap_formula formula = ap_product_type_formula(subject->product, type, subject->store);
    for (VariableSet order = 0; order < (VariableSet)1 << subject->variable_count; order++)
      if (assignment_satisfies(subject->store, order, formula))
        PUSH(subject->input->region, &subject->orders[type], order);
  }
}

Subject *subject_new(Input *input, ap_product *product) {
  region_defer(input->region, free_product, product);
  Subject *subject = NEW(input->region, Subject);
  *subject = (Subject){.input = input,
                       .product = product,
                       .variable_count = ap_product_variable_count(product),
                       .type_count = ap_product_type_count(product)};
  subject->is_small = subject->variable_count <= SUBJECT_MOST_VARIABLES &&
                      subject->type_count <= SUBJECT_MOST_TYPES;
  if (subject->is_small)
    find_orders(subject);
  return subject;
}

Subject *subject_parse(Input *input, const char *name) {
  ap_product *product = NULL;
  ap_status status = ap_product_parse(input->context, name, input->bytes, input->size, &product);
  return input_accepted(input, status) ? subject_new(input, product) : NULL;
}

Subject *subject_small_car(Input *input) {
  static const char text[] = "type city: drive=electric\n"
                             "type van: drive=diesel\n"
                             "family Roof: sunroof, rails\n"
                             "option: tow_bar\n"
                             "internal for van: cooling\n"
                             "rule towing: tow_bar => cooling & ~sunroof\n";
  ap_product *product = NULL;
  EXPECT(ap_product_parse(NULL, "car.rules", text, strlen(text), &product) == AP_OK, "no car");
  return subject_new(input, product);
}

VariableSet subject_options(const Subject *subject, size_t type) {
  VariableSet options = 0;
  for (int variable = 1; variable <= subject->variable_count; variable++)
    if (role_is_option(ap_product_role(subject->product, variable)) &&
        ap_product_type_has(subject->product, type, variable))
      options |= variable_bit(variable);
  return options;
}

VariableSet subject_counted(const Subject *subject) {
  const Projection *projection = &subject->product->projection;
  if (projection->is_given)
    return variable_set(projection->variables.items, projection->variables.count);
  return ((VariableSet)1 << subject->variable_count) - 1;
}

size_t subject_count(const Subject *subject, size_t type, VariableSet kept, int literal) {
  bool is_seen[1 << SUBJECT_MOST_VARIABLES] = {false};
  size_t count = 0;
  for (size_t i = 0; i < subject->orders[type].count; i++) {
    VariableSet order = subject->orders[type].items[i];
    if (literal && !assignment_has(order, literal))
      continue;
    count += !is_seen[order & kept];
    is_seen[order & kept] = true;
  }
  return count;
}

bool subject_allows(const Subject *subject, size_t type, int literal) {
  return subject_count(subject, type, 0, literal) > 0;
}

bool subject_has_order(const Subject *subject, size_t type, VariableSet kept, VariableSet chosen) {
  for (size_t i = 0; i < subject->orders[type].count; i++)
    if ((subject->orders[type].items[i] & kept) == (chosen & kept))
      return true;
  return false;
}
