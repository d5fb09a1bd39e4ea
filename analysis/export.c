/* Only the rules that hold in the type are encoded, so the result has no scope switches. */
#include "analysis/export.h"

#include "analysis/clauses.h"
#include "cnf/encoder.h"

static void encode_rules(Region *region, const ap_product *product, size_t type, ap_cnf_mode mode,
                         Cnf *cnf) {
  Region *scratch = region_child(region);
  FormulaStore *store = formula_store_new(scratch, product->store);
  Encoder *encoder = encoder_new(region, store, cnf, mode);
  for (size_t index = 0; index < product->rule_count; index++) {
    region_poll_step(region, index);
    if (!ap_product_rule_applies(product, index, type))
      continue;
    const Rule *rule = &product->rules.items[index];
    store->place = rule->place;
    if (!store->place.file)
      store->place.file = product->path;
    encoder_assert(encoder, rule->formula);
  }
  region_free(scratch);
}

static void add_given(Region *region, const ap_product *product, size_t type, Cnf *cnf) {
  const Ints *given = &product->types.items[type].given;
  for (size_t i = 0; i < given->count; i++)
    if (abs(given->items[i]) <= product->variable_count)
      cnf_add(region, cnf, &given->items[i], 1);
}

/* Their helpers lie above those of the product's own clauses, and move to above those of `cnf`. */
static void add_assumed(Region *region, const Inquiry *inquiry, Cnf *cnf) {
  const ap_product *product = inquiry->product;
  int shift = cnf->variable_count - MAX(product->variable_count, product->cnf.variable_count);
  clauses_append_shifted(region, cnf, &inquiry->assumed, product->variable_count + 1, shift);
}

/* A name comment ends with its line, and readers trim it. */
static bool fits_a_comment(const char *name) {
  size_t length = strlen(name);
  for (size_t i = 0; i < length; i++)
    if ((unsigned char)name[i] < ' ' && name[i] != '\t')
      return false;
  return length > 0 && !strchr(" \t", name[0]) && !strchr(" \t", name[length - 1]);
}

static void set_name(Region *region, Legend *legend, int variable, const char *name) {
  EXTEND(region, &legend->names, (size_t)variable + 1);
  legend->names.items[variable] = legend_store(region, legend, name, strlen(name));
}

void export_name(Region *region, const ap_product *product, Legend *legend, int variable,
                 const char *name) {
  if (!fits_a_comment(name))
    region_fail(region, AP_ERROR_INPUT, (Place){.file = product->path},
                "DIMACS cannot hold the name \"%s\", since it is empty, has a control character, "
                "or starts or ends with a blank",
                name);
  set_name(region, legend, variable, name);
}

static Legend legend_of_type(Region *region, const ap_product *product, size_t type) {
  Legend legend = {0};
  EXTEND(region, &legend.helpers, (size_t)product->variable_count + 1);
  for (int variable = 1; variable <= product->variable_count; variable++) {
    const char *name = ap_product_name(product, variable);
    if (name)
      export_name(region, product, &legend, variable, name);
    legend.helpers.items[variable] = (char)!role_is_option(product_role(product, variable));
  }
  const Ints *given = &product->types.items[type].given;
  for (size_t i = 0; i < given->count; i++)
    if (abs(given->items[i]) <= product->variable_count)
      legend.helpers.items[abs(given->items[i])] = 1;
  return legend;
}

void export_mark_helpers(Region *region, const ap_product *product, Dimacs *dimacs, int first) {
  EXTEND(region, &dimacs->legend.helpers, (size_t)dimacs->cnf.variable_count + 1);
  for (int variable = first; variable <= dimacs->cnf.variable_count; variable++) {
    dimacs->legend.helpers.items[variable] = 1;
    if (product->store) {
      char name[NUMBER_SIZE + 2] = "$";
      *format_signed(name + 1, variable) = '\0';
      set_name(region, &dimacs->legend, variable, name);
    }
  }
}

static void project_on_options(Region *region, Dimacs *dimacs, int variable_count) {
  dimacs->projection.is_given = true;
  for (int variable = 1; variable <= variable_count; variable++)
    if (!legend_is_helper(&dimacs->legend, variable))
      PUSH(region, &dimacs->projection.variables, variable);
}

Cnf type_as_cnf(Region *region, const Inquiry *inquiry, size_t type, ap_cnf_mode mode) {
  const ap_product *product = inquiry->product;
  Cnf cnf = {.variable_count = product->variable_count};
  if (product->store)
    encode_rules(region, product, type, mode, &cnf);
  else
    cnf = clauses_copy(region, &product->cnf);
  cnf.variable_count = MAX(cnf.variable_count, product->variable_count);
  add_given(region, product, type, &cnf);
  add_assumed(region, inquiry, &cnf);
  return cnf;
}

Dimacs type_as_dimacs(Region *region, const Inquiry *inquiry, size_t type, ap_cnf_mode mode) {
  const ap_product *product = inquiry->product;
  Dimacs dimacs = {.legend = legend_of_type(region, product, type)};
  dimacs.cnf = type_as_cnf(region, inquiry, type, mode);
  if (!product->store) {
    const Ints *shown = &product->projection.variables;
    APPEND(region, &dimacs.projection.variables, shown->items, shown->count);
    dimacs.projection.is_given = product->projection.is_given;
  } else if (dimacs.cnf.variable_count > product->variable_count && !cnf_mode_keeps_count(mode)) {
    project_on_options(region, &dimacs, product->variable_count);
  }
  export_mark_helpers(region, product, &dimacs, product->variable_count + 1);
  return dimacs;
}
