/* Wrong arguments: each gives its status and a message that names the mistake, and makes nothing.
 */
#include "base/output.h"
#include "tests/support/handles.h"
#include "tests/support/program.h"

#define EXPECT_FAILURE(call, status, message)                                                      \
  do {                                                                                             \
    ck_assert_int_eq(call, status);                                                                \
    EXPECT_IN(ap_context_error(region_context(region))->text, message);                            \
  } while (0)

#define EXPECT_REFUSED(call, message) EXPECT_FAILURE(call, AP_ERROR_USAGE, message)

static const ap_product *car_in(Region *region) {
  return product_of_text(region, "car.rules",
                         "type hatch in Compact/Hatch: x=u\ntype van: x=v\n"
                         "option: radio, roof\nroof => radio\n");
}

TEST(a_request_refuses_settings_that_are_wrong_for_any_product) {
  ap_request *request = request_in(region);
  ck_assert_int_eq(ap_request_shard(request, 0, 2), AP_ERROR_USAGE);
  ck_assert_int_eq(ap_request_shard(request, 3, 2), AP_ERROR_USAGE);
  ck_assert_int_eq(ap_request_max_width(request, 2), AP_ERROR_USAGE);
  ck_assert_int_eq(ap_request_strategy(request, AP_STRATEGY_BACKBONE + 1), AP_ERROR_USAGE);
  ck_assert_int_eq(ap_request_restarts(request, AP_RESTARTS_ALTERNATING + 1), AP_ERROR_USAGE);
  ck_assert_int_eq(ap_request_cnf_mode(request, AP_CNF_PG + 1), AP_ERROR_USAGE);
  ck_assert_int_eq(ap_request_assume(request, NULL), AP_ERROR_USAGE);
}

TEST(an_analysis_refuses_a_missing_input) {
  ap_context *context = region_context(region);
  const ap_product *car = car_in(region);
  const ap_parts *parts = parts_of_text(region, car, "node,part,constraint\nn,p,radio\n");
  EXPECT_REFUSED(ap_check(context, NULL, NULL, NULL, NULL), "the product is NULL");
  EXPECT_REFUSED(ap_query(context, car, NULL, NULL, NULL, NULL), "the formula is NULL");
  EXPECT_REFUSED(ap_diff(context, car, NULL, NULL, NULL, NULL), "the product is NULL");
  EXPECT_REFUSED(ap_verify(context, car, NULL), "a proof's path");
  EXPECT_REFUSED(ap_bom(context, NULL, NULL, NULL, NULL), "the parts list is NULL");
  EXPECT_REFUSED(ap_removable(context, car, NULL), "ap_removable");
  EXPECT_REFUSED(ap_bom_propose(context, NULL, NULL, NULL, NULL), "the parts list is NULL");
  EXPECT_REFUSED(ap_bom_order(context, parts, NULL, NULL, 1, NULL, NULL), "a choice");
  EXPECT_REFUSED(ap_bom_order(context, NULL, NULL, NULL, 0, NULL, NULL), "the parts list is NULL");
  EXPECT_REFUSED(ap_qbf_decide(context, "f.qdimacs", NULL), "the place for the answer");
  EXPECT_REFUSED(ap_diff_parts(context, parts, NULL, NULL, NULL, NULL), "the parts list is NULL");
}

TEST(a_writer_refuses_a_missing_file_and_what_does_not_exist) {
  ap_context *context = region_context(region);
  const ap_product *car = car_in(region);
  MemoryFile *memory = memory_file_new(region);
  FILE *file = memory->file;
  EXPECT_REFUSED(ap_write_dimacs(context, car, NULL, 0, NULL), "the file is NULL");
  EXPECT_REFUSED(ap_write_dimacs(context, car, NULL, 2, file), "no type of index 2");
  EXPECT_REFUSED(ap_write_rules(context, car, NULL), "the file is NULL");
  EXPECT_REFUSED(ap_simplify(context, car, NULL, NULL, NULL, NULL), "the file to write is NULL");
  EXPECT_REFUSED(
      ap_project(context, car, NULL, 3, AP_METHOD_AUTO, AP_FORMAT_RULES, file, NULL, NULL),
      "no type of index 3");
  EXPECT_REFUSED(
      ap_project(context, car, NULL, 0, AP_METHOD_AUTO, AP_FORMAT_RULES, NULL, NULL, NULL),
      "the file to write is NULL");
  EXPECT_REFUSED(
      ap_project(context, car, NULL, 0, AP_METHOD_DDS + 1, AP_FORMAT_RULES, file, NULL, NULL),
      "no method");
  EXPECT_REFUSED(ap_project(context, car, NULL, 0, AP_METHOD_AUTO, AP_FORMAT_UVL, file, NULL, NULL),
                 "as rules or as DIMACS");
  EXPECT_REFUSED(ap_enumerate(context, car, NULL, AP_LIST_IMPLICANTS + 1, NULL, 0, NULL, NULL),
                 "no listing");
  ck_assert_str_eq(memory_file_text(memory), "");
}

TEST(a_mistyped_series_line_or_option_gets_a_suggestion) {
  ap_context *context = region_context(region);
  const ap_product *car = car_in(region);
  ap_request *request = request_in(region);
  ap_request_select_types(request, "Compakt");
  EXPECT_REFUSED(ap_check(context, car, request, NULL, NULL), "did you mean 'Compact'");
  request = request_in(region);
  ap_request_keep(request, "radoi");
  EXPECT_REFUSED(ap_count(context, car, request, NULL, NULL), "did you mean 'radio'");
}

static bool want_no_more(const ap_finding *finding, void *count) {
  (void)finding;
  ++*(int *)count;
  return false;
}

TEST(a_compiled_form_refuses_what_it_does_not_have) {
  ap_context *context = region_context(region);
  const ap_product *car = car_in(region);
  ap_compiled *form = NULL;
  EXPECT_REFUSED(ap_compile(context, car, NULL, 0, AP_FORM_DDNNF, NULL), "the place");
  EXPECT_REFUSED(ap_compile(context, car, NULL, 0, AP_FORM_BDD + 1, &form), "no such kind");
  EXPECT_REFUSED(ap_compile(context, car, NULL, 2, AP_FORM_DDNNF, &form), "no type of index 2");
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "a.cnf", "p cnf 1 0\n");
  EXPECT_FAILURE(ap_compiled_read(context, scratch_path(scratch, "a.cnf"), &form), AP_ERROR_INPUT,
                 "not in the .nnf format");
  ck_assert_ptr_null(form);

  expect_ok(region, ap_compile(context, car, NULL, 0, AP_FORM_DDNNF, &form));
  ck_assert_int_eq(ap_compiled_variable_count(form), 2);
  ap_compiled *projected = form;
  EXPECT_REFUSED(ap_compiled_project(context, form, (int[]){3}, 1, &projected), "no variable 3");
  ck_assert_ptr_null(projected);
  EXPECT_REFUSED(ap_compiled_project(context, form, NULL, 1, &projected), "for a projection");
  EXPECT_REFUSED(ap_compiled_count(context, form, (int[]){-3}, 1, NULL, NULL), "no literal -3");
  EXPECT_REFUSED(ap_compiled_count(context, form, NULL, 1, NULL, NULL), "for a count");
  EXPECT_REFUSED(ap_compiled_write_nnf(context, form, NULL), "for writing");
  int count = 0;
  ck_assert_int_eq(ap_compiled_count_options(context, form, NULL, 0, want_no_more, &count),
                   AP_UNKNOWN);
  ck_assert_int_eq(count, 1);
  ap_compiled_free(form);
}

TEST(a_form_with_too_many_nodes_is_not_drawn) {
  enum {
    UNITS = 10001
  };
  Output text = {.region = region};
  output_format(&text, "p cnf %d %d\n", UNITS, UNITS);
  for (int variable = 1; variable <= UNITS; variable++)
    output_format(&text, "%d 0\n", variable);
  const ap_product *product = product_of_text(region, "units.cnf", output_string(&text));
  ap_context *context = region_context(region);
  ap_compiled *form = NULL;
  expect_ok(region, ap_compile(context, product, NULL, 0, AP_FORM_DDNNF, &form));
  EXPECT_REFUSED(ap_compiled_write_dot(context, form, memory_file_new(region)->file),
                 "a drawing at most 10000");
  ap_compiled_free(form);
}

TEST(a_configurator_refuses_missing_arguments_and_types_that_were_not_selected) {
  ap_context *context = region_context(region);
  const ap_product *car = car_in(region);
  ap_request *request = request_in(region);
  ap_request_select_types(request, "van");
  ap_configurator *configurator = NULL;
  EXPECT_REFUSED(ap_configurator_new(context, NULL, NULL, &configurator), "the product");
  EXPECT_REFUSED(ap_configurator_mark(context, configurator), "the configurator is NULL");
  expect_ok(region, ap_configurator_new(context, car, request, &configurator));
  EXPECT_REFUSED(ap_configurator_pick_type(context, configurator, 0), "`hatch` is not among");
  EXPECT_REFUSED(ap_configurator_choose(context, configurator, NULL, 1), "the list is NULL");
  EXPECT_REFUSED(ap_configurator_add_rule(context, configurator, "r", NULL), "the formula is NULL");
  EXPECT_REFUSED(ap_configurator_count(context, configurator, NULL), "the result's place");
  EXPECT_REFUSED(ap_configurator_complete(context, configurator, NULL, NULL, NULL),
                 "a result's place");
  expect_ok(region, ap_configurator_pick_type(context, configurator, 1));
  ap_configurator_free(configurator);
}

TEST(a_formula_needs_its_store_and_its_value_needs_a_model) {
  ap_formula_store *store = ap_formula_store_new();
  ap_formula_store_set_context(store, region_context(region));
  ap_solver *solver = ap_solver_new();
  ap_formula formula = ap_formula_parse(store, "a | b");
  bool value = false;
  EXPECT_REFUSED(ap_solver_evaluate(solver, store, formula, &value), "the solver has no model");
  const ap_formula foreign = 1000001;
  ck_assert_int_eq(ap_solver_add_formula(solver, store, foreign, AP_CNF_AUTO), AP_ERROR_USAGE);
  ck_assert_int_eq(ap_formula_entails(store, formula, foreign, &value), AP_ERROR_USAGE);
  ap_solver_free(solver);
  ap_formula_store_free(store);
}
