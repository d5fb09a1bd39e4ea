/* Whatever the library writes, it must read again, and find as many orders in it. */
#include "fuzz/questions.h"

#include <stdlib.h>

typedef struct Trip {
  const Subject *subject;
  ap_context *context;
  ap_request *request;
  uint64_t variant; /* selects among the writer's settings */
  FILE *file;

  /* What a writer says about its text. */
  const char *name; /* whose ending tells the format */
  size_t type;      /* the one that it holds, or AP_NONE for all */
  VariableSet kept;
} Trip;

static bool ignore(const ap_finding *finding, void *data) {
  (void)finding;
  (void)data;
  return true;
}

static ap_status write_rules(Trip *trip) {
  trip->name = "written.rules";
  trip->type = AP_NONE;
  /* A rule file has no projection. */
  trip->kept = ~(VariableSet)0;
  return ap_write_rules(trip->context, trip->subject->product, trip->file);
}

static ap_status write_dimacs(Trip *trip) {
  static const ap_cnf_mode modes[] = {AP_CNF_AUTO_DEFINED, AP_CNF_DISTRIBUTIVE, AP_CNF_TSEITIN};
  trip->name = "written.cnf";
  ap_request_cnf_mode(trip->request, modes[trip->variant % LENGTH(modes)]);
  ap_request_max_width(trip->request, trip->variant % 2 ? 3 : 0);
  return ap_write_dimacs(trip->context, trip->subject->product, trip->request, trip->type,
                         trip->file);
}

static ap_status write_without_redundant_rules(Trip *trip) {
  const ap_product *product = trip->subject->product;
  Region *region = trip->subject->input->region;
  size_t rule_count = ap_product_rule_count(product);
  bool *may_go = NEW_ARRAY(region, bool, rule_count);
  for (size_t rule = 0; rule < rule_count; rule++)
    may_go[rule] = ap_product_rule_kind(product, rule) == AP_RULE_PLAIN;
  ap_status status = ap_removable(trip->context, product, may_go);
  if (status != AP_OK)
    return status;
  Sizes rules = {0};
  for (size_t rule = 0; rule < rule_count; rule++)
    if (!may_go[rule])
      PUSH(region, &rules, rule);
  static const char *const names[] = {[AP_FORMAT_DIMACS] = "written.cnf",
                                      [AP_FORMAT_GCNF] = "written.gcnf",
                                      [AP_FORMAT_INCCNF] = "written.icnf",
                                      [AP_FORMAT_RULES] = "written.rules",
                                      [AP_FORMAT_UVL] = "written.uvl"};
  trip->name = names[ap_product_format(product)];
  trip->type = AP_NONE;
  return ap_product_write(trip->context, product, rules.items, rules.count, trip->file);
}

static ap_status write_simplified(Trip *trip) {
  /* Simplifying takes one list of clauses. */
  if (trip->subject->type_count > 1 ||
      ap_product_format(trip->subject->product) == AP_FORMAT_INCCNF)
    return write_dimacs(trip);
  trip->name = "written.cnf";
  ap_request_cnf_mode(trip->request, AP_CNF_AUTO_DEFINED);
  return ap_simplify(trip->context, trip->subject->product, trip->request, trip->file, ignore,
                     NULL);
}

/* Drops the variable that the variant selects, if its name stands for it alone. */
static void drop_a_variable(Trip *trip) {
  const Subject *subject = trip->subject;
  if (!subject->is_small || subject->variable_count == 0)
    return;
  int variable = 1 + (int)(trip->variant / 16 % (uint64_t)subject->variable_count);
  const char *name = ap_formula_store_name(subject->store, variable);
  if (ap_product_find(subject->product, name) != variable)
    return;
  ap_request_drop(trip->request, name);
  /* In a rule file, families are functions of the options and would tell of a dropped one. */
  if (ap_product_format(subject->product) == AP_FORMAT_RULES)
    trip->kept &= subject_options(subject, trip->type);
  trip->kept &= ~variable_bit(variable);
}

static ap_status write_projection(Trip *trip) {
  ap_method method = (ap_method)(trip->variant / 2 % (AP_METHOD_DDS + 1));
  /* Listing a larger product's orders would only use up the time. */
  if (!trip->subject->is_small && (method == AP_METHOD_MEP || method == AP_METHOD_MEPI))
    method = AP_METHOD_AUTO;
  ap_format format = trip->variant % 2 ? AP_FORMAT_RULES : AP_FORMAT_DIMACS;
  trip->name = format == AP_FORMAT_RULES ? "written.rules" : "written.cnf";
  drop_a_variable(trip);
  return ap_project(trip->context, trip->subject->product, trip->request, trip->type, method,
                    format, trip->file, ignore, NULL);
}

static ap_status write_compiled(Trip *trip) {
  ap_form form = trip->variant % 2 ? AP_FORM_BDD : AP_FORM_DDNNF;
  trip->name = "written.nnf";
  if (trip->variant / 2 % 2)
    drop_a_variable(trip);
  ap_compiled *compiled = NULL;
  ap_status status =
      ap_compile(trip->context, trip->subject->product, trip->request, trip->type, form, &compiled);
  if (status == AP_OK)
    status = ap_compiled_write_nnf(trip->context, compiled, trip->file);
  ap_compiled_free(compiled);
  return status;
}

static bool compare_count(const ap_finding *finding, void *data) {
  const Trip *trip = data;
  size_t type = trip->type == AP_NONE ? finding->type : trip->type;
  EXPECT(type < trip->subject->type_count, "the text has more types");
  size_t count = subject_count(trip->subject, type, trip->kept, 0);
  EXPECT(strtoull(finding->orders, NULL, 10) == count, "the text has %s orders, and not %zu",
         finding->orders, count);
  return true;
}

static void read_back(Trip *trip, const char *text, size_t size) {
  const Subject *subject = trip->subject;
  ap_product *product = NULL;
  ap_status status = ap_product_parse(trip->context, trip->name, text, size, &product);
  if (input_finished(subject->input, status) && subject->is_small)
    input_finished(subject->input, ap_count(trip->context, product, NULL, compare_count, trip));
  ap_product_free(product);
}

/* A large result may be beyond a stated limit, and a format may have no way to spell a name. */
static bool is_fair_refusal(const Trip *trip, ap_status status) {
  return status == AP_ERROR_INPUT &&
         (!trip->subject->is_small ||
          strstr(ap_context_error(trip->context)->cause, "cannot hold"));
}

void write_and_read_back(const Subject *subject, uint64_t choice) {
  static ap_status (*const writers[])(Trip *) = {
      write_rules,      write_dimacs,     write_without_redundant_rules,
      write_simplified, write_projection, write_compiled,
  };
  char *text = NULL;
  size_t size = 0;
  Trip trip = {.subject = subject,
               .context = subject->input->context,
               .request = input_new_request(subject->input),
               .variant = choice / LENGTH(writers),
               .file = open_memstream(&text, &size),
               .type = choice % subject->type_count,
               .kept = subject->is_small ? subject_counted(subject) : 0};
  EXPECT(trip.file, "no stream");
  ap_status status = writers[choice % LENGTH(writers)](&trip);
  fclose(trip.file);
  if (!is_fair_refusal(&trip, status) && input_finished(subject->input, status))
    read_back(&trip, text, size);
  free(text);
}
