/* Formulas over the names of a product. */
#include "product/formula.h"
#include "tests/product/reading.h"
#include "tests/support/formulas.h"

static void note_warning(const ap_message *warning, void *warnings) {
  output_format(warnings, "%s\n", warning->text);
}

static Cnf assume(Region *region, const char *text, Output *warnings) {
  const char *file = "c 1 radio\nc 2 roof\nc 3 tow bar\nc 4 seat1\nc 5 seat2\np cnf 6 1\n1 2 0\n";
  const ap_product *product = clean_product(region, "car.cnf", file);
  *warnings = (Output){.region = region};
  ap_context_on_warning(region_context(region), note_warning, warnings);
  Cnf cnf = {.variable_count = product->cnf.variable_count};
  product_encode_assumed(region, product, text, &cnf);
  ap_context_on_warning(region_context(region), NULL, NULL);
  return cnf;
}

TEST(assumed_names_and_numbers_become_units) {
  Output warnings;
  Cnf cnf = assume(region, "radio & ~\"tow bar\" & 6 & ~any(\"seat*\")", &warnings);
  const int wanted[] = {1, -3, 6, -4, -5};
  ck_assert_uint_eq(cnf_count(&cnf), LENGTH(wanted));
  ck_assert_mem_eq(cnf.literals.items, wanted, sizeof wanted);
  ck_assert_str_eq(output_string(&warnings), "");
}

TEST(an_unknown_name_is_false_and_gets_one_warning) {
  Output warnings;
  Cnf cnf = assume(region, "(raido | roof) & ~raido | any(\"x*\")", &warnings);
  ck_assert(table_of_cnf(region, &cnf, NULL) == table_of_literal(2));
  ck_assert_str_eq(output_string(&warnings),
                   "assumption:1:2: unknown name `raido` counts as false; did you mean `radio`?\n"
                   "assumption:1:31: no option matches `x*`, so it counts as false\n");
}

TEST(a_wildcard_matches_the_numbers_of_options_without_names) {
  const ap_product *product = clean_product(region, "a.cnf", "p cnf 12 0\n");
  Cnf cnf = {.variable_count = product->variable_count};
  product_encode_assumed(region, product, "any(\"*2\")", &cnf);
  const int wanted[] = {2, 12};
  ck_assert_uint_eq(cnf.literals.count, LENGTH(wanted));
  ck_assert_mem_eq(cnf.literals.items, wanted, sizeof wanted);
}
