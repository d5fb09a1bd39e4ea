/* The builder's failures, and what a product tells about its types and families. */
#include "tests/support/program.h"

#include <autoprove/builder.h>

TEST(the_first_failure_sticks) {
  ap_context *context = region_context(region);
  ap_builder *builder = ap_builder_new(context, "car");
  ck_assert_int_eq(ap_builder_add_rule(builder, "r1", "a => "), AP_ERROR_INPUT);
  ck_assert_int_eq(ap_builder_add_option(builder, "", AP_ROLE_OPTION), AP_ERROR_INPUT);
  ap_product *product;
  ck_assert_int_eq(ap_builder_finish(builder, &product), AP_ERROR_INPUT);
  ck_assert_ptr_null(product);
  ck_assert_str_eq(ap_context_error(context)->text,
                   "r1:1:6: expected a name or `(`, found the end of the text");
}

/* Frees the builder, and gives a new one. */
static ap_builder *after_refusal(ap_context *context, ap_builder *builder, ap_status status,
                                 const char *cause) {
  ck_assert_int_eq(status, AP_ERROR_USAGE);
  EXPECT_IN(ap_context_error(context)->text, cause);
  ap_builder_free(builder);
  return ap_builder_new(context, "car");
}

TEST(what_no_rule_file_could_hold_is_refused) {
  ap_context *context = region_context(region);
  ap_builder *builder = ap_builder_new(context, "car");
  const char *const names[] = {NULL, "", "a\nb", "a\r", "\xe4"};
  for (size_t i = 0; i < LENGTH(names); i++)
    builder = after_refusal(
        context, builder, ap_builder_add_option(builder, names[i], AP_ROLE_OPTION), "a name must");
  ap_status status = ap_builder_add_option(builder, "a", AP_ROLE_HELPER);
  builder = after_refusal(context, builder, status, "an option's role");
  status = ap_builder_add_type(builder, "t", "line", NULL);
  builder = after_refusal(context, builder, status, "needs a series too");
  status = ap_builder_add_type_value(builder, "engine", "diesel");
  builder = after_refusal(context, builder, status, "add a type before");
  status = ap_builder_add_family(builder, "F", NULL, 0, false, NULL);
  builder = after_refusal(context, builder, status, "at least one option");
  status = ap_builder_add_rule(builder, NULL, "\"\xe4\"");
  builder = after_refusal(context, builder, status, "must be UTF-8");
  status = ap_builder_add_formula(builder, NULL, NULL, AP_TRUE);
  builder = after_refusal(context, builder, status, "not one of this store");
  ck_assert_int_eq(ap_builder_finish(builder, NULL), AP_ERROR_USAGE);
}

TEST(types_and_families_can_be_read_back) {
  ap_builder *builder = ap_builder_new(NULL, "car");
  ap_builder_add_type(builder, "t1", "L", "S");
  ap_builder_add_type_value(builder, "engine", "MOT1");
  ap_builder_add_type(builder, "t2", NULL, NULL);
  ap_builder_set_scope(builder, (const char *[]){"L"}, 1);
  ap_builder_add_family(builder, "W", (const char *[]){"w1", "w 2"}, 2, false, "w 2");
  ap_product *product;
  ck_assert_int_eq(ap_builder_finish(builder, &product), AP_OK);
  ck_assert_str_eq(ap_product_type_line(product, 0), "L");
  ck_assert_str_eq(ap_product_type_series(product, 0), "S");
  ck_assert_uint_eq(ap_product_type_value_count(product, 0), 1);
  ck_assert_uint_eq(ap_product_type_value_count(product, 1), 0);
  ck_assert_str_eq(ap_product_type_category(product, 0, 0), "engine");
  ck_assert_int_eq(ap_product_type_value(product, 0, 0), ap_product_find(product, "MOT1"));
  ck_assert_uint_eq(ap_product_family_count(product), 1);
  const ap_family *family = ap_product_family(product, 0);
  ck_assert_int_eq(family->default_option, family->options[1]);
  ck_assert(ap_product_type_has(product, 0, family->options[0]));
  ck_assert(!ap_product_type_has(product, 1, family->options[0]));
  char text[64];
  ap_product_rule_text(product, family->rule, text, sizeof text);
  ck_assert_str_eq(text, "family W default \"w 2\" for L: w1, \"w 2\"");
  ap_product_free(product);
}
