/* In the product's own clauses, no two rules share a helper. So any set of rules is exactly the
 * clauses of its members, which is what explanations rely on. */
#include "product/assemble.h"

#include "cnf/encoder.h"

ap_product *product_new(Region *region, const char *path) {
  ap_product *product = NEW(region, ap_product);
  product->region = region;
  product->path = region_string(region, path, strlen(path));
  product->name_index = name_index_new(region);
  return product;
}

void product_begin(ap_product *product, ap_format format) {
  product->format = format;
  product->store = formula_store_new(product->region, NULL);
  EXTEND(product->region, &product->roles, 1);
  EXTEND(product->region, &product->legend.names, 1);
}

int product_add_variable(ap_product *product, const char *name, size_t length, ap_role role) {
  Region *region = product->region;
  product->variable_count = cnf_new_variable(region, &product->cnf);
  region_poll_step(region, (size_t)product->variable_count);
  uint32_t entry = legend_store(region, &product->legend, name, length);
  PUSH(region, &product->legend.names, entry);
  PUSH(region, &product->roles, (uint8_t)role);
  return product->variable_count;
}

void product_add_rule(ap_product *product, Rule rule) {
  PUSH(product->region, &product->rules, rule);
  product->rule_count = product->rules.count;
}

static void give_scope_switches(ap_product *product) {
  for (size_t scope = 1; scope <= product->scopes.count; scope++) {
    const Sizes *members = &product->scopes.items[scope - 1];
    region_poll(product->region);
    int on = cnf_new_variable(product->region, &product->cnf);
    assert(on == product_scope_switch(product, scope));
    size_t next_member = 0;
    for (size_t type = 0; type < product->types.count; type++) {
      bool is_member = next_member < members->count && members->items[next_member] == type;
      next_member += is_member;
      PUSH(product->region, &product->types.items[type].given, is_member ? on : -on);
    }
  }
}

static void encode_rules(ap_product *product) {
  Region *region = product->region;
  Region *scratch = region_child(region);
  FormulaStore *store = formula_store_new(scratch, product->store);
  Encoder *encoder = encoder_new(region, store, &product->cnf, AP_CNF_AUTO);
  for (size_t index = 0; index < product->rule_count; index++) {
    const Rule *rule = &product->rules.items[index];
    store->place = rule->place;
    if (!store->place.file)
      store->place.file = product->path;
    product->first_clauses[index] = (uint32_t)cnf_count(&product->cnf);
    encoder_forget(encoder);
    if (rule->scope)
      encoder_assert_if(encoder, product_scope_switch(product, rule->scope), rule->formula);
    else
      encoder_assert(encoder, rule->formula);
    region_poll_step(region, index);
  }
  region_free(scratch);
}

void product_finish(ap_product *product) {
  give_scope_switches(product);
  product->first_clauses = NEW_ARRAY(product->region, uint32_t, product->rule_count + 1);
  encode_rules(product);
  product->first_clauses[product->rule_count] = (uint32_t)cnf_count(&product->cnf);
}
