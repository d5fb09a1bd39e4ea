/* The .nnf files that we write, and the file of names beside one. */
#include "cnf/allowance.h"
#include "tests/product/reading.h"

#include <unistd.h>

/* The product of the form "L 1" over two variables, with these lines after the right fingerprint.
 * NULL if it is refused. */
static ap_product *read_with_names(const Scratch *scratch, const char *lines) {
  Region *region = scratch->region;
  Dnnf dnnf = {.variable_count = 2};
  dnnf_add(region, &dnnf, DNNF_LITERAL, 1, NULL, 0);
  NnfNames names = {0};
  uint32_t entry = legend_store(region, &names.legend, "x", 1);
  for (int variable = 0; variable <= dnnf.variable_count; variable++)
    PUSH(region, &names.legend.names, entry);
  Output file = {.region = region};
  nnf_write_names(&file, &dnnf, &names);
  file.buffer.count = strcspn(output_string(&file), "\n") + 1;
  output_text(&file, lines);
  scratch_write(scratch, "a.nnf", "nnf 1 0 2\nL 1\n");
  scratch_write(scratch, "a.nnf.names", output_string(&file));
  ap_product *product = NULL;
  ap_product_read(region_context(region), scratch_path(scratch, "a.nnf"), &product);
  return product;
}

TEST(names_give_roles_and_lose_the_blanks_around_them) {
  ap_product *product =
      read_with_names(scratch_new(region), "1 Helper  a b \r\n2 internal \" c\"\n\n");
  ck_assert_str_eq(ap_product_name(product, 1), "a b");
  ck_assert_int_eq(ap_product_role(product, 1), AP_ROLE_HELPER);
  ck_assert_str_eq(ap_product_name(product, 2), " c");
  ck_assert_int_eq(ap_product_role(product, 2), AP_ROLE_INTERNAL);
  ap_product_free(product);
}

TEST(a_broken_file_of_names_is_refused_at_its_place) {
  static const Mistake mistakes[] = {
      {"2 option a\n", "names:2:1: expected variable 1"},
      {"1 choice a\n", "names:2:3: expected `option`, `internal` or `helper`"},
      {"1 option \n", "names:2:10: expected a name"},
      {"1 option a\n", "names:3:1: the file ends before the name of variable 2"},
      {"1 option a\n2 option b\n3 option c\n", "names:4:1: expected the end of the file"}};
  Scratch *scratch = scratch_new(region);
  for (size_t i = 0; i < LENGTH(mistakes); i++) {
    ck_assert_ptr_null(read_with_names(scratch, mistakes[i].text));
    EXPECT_IN(ap_context_error(region_context(region))->text, mistakes[i].message);
  }
}

/* The form's file then gets the descriptor 0. */
TEST(the_names_are_read_although_standard_input_is_closed) {
  Scratch *scratch = scratch_new(region);
  int saved = dup(STDIN_FILENO);
  close(STDIN_FILENO);
  ap_product *product = read_with_names(scratch, "1 option a\n2 option b\n");
  dup2(saved, STDIN_FILENO);
  close(saved);
  ck_assert_int_eq(ap_product_find(product, "b"), 2);
  ap_product_free(product);
}

TEST(a_small_form_over_very_many_variables_can_be_read_again) {
  Dnnf dnnf = {.variable_count = ALLOWANCE_OF_ANY_FILE + 1000};
  dnnf_add(region, &dnnf, DNNF_AND, 0, NULL, 0);
  Output file = {.region = region};
  nnf_write(&file, &dnnf);
  const ap_product *product = clean_product(region, "a.nnf", output_string(&file));
  ck_assert_int_eq(product->circuit->dnnf.variable_count, dnnf.variable_count);
}
