/* What ap_write_dimacs writes, read back and compared with truth tables. */
#include "tests/analysis/letters.h"
#include "tests/analysis/trial.h"
#include "tests/support/formulas.h"

#include "cnf/encoder.h"

static const ap_product *converted(Trial *trial, const ap_product *product, size_t type) {
  char *text = NULL;
  size_t size = 0;
  FILE *file = open_memstream(&text, &size);
  ck_assert_int_eq(
      ap_write_dimacs(region_context(trial->region), product, trial->request, type, file), AP_OK);
  ck_assert_int_eq(fclose(file), 0);
  Trial *back = trial_new(trial->region);
  trial_parse(back, text);
  free(text);
  return back->product;
}

static void expect_same_orders(Trial *trial, const ap_product *product, size_t type,
                               TruthTable table, ap_cnf_mode mode, size_t width) {
  ap_request_cnf_mode(trial->request, mode);
  ap_request_max_width(trial->request, width);
  const ap_product *back = converted(trial, product, type);
  bool is_unique = false;
  EXPECT(table_of_cnf(trial->region, &back->cnf, &is_unique) == table, "other orders");
  EXPECT(is_unique || !cnf_mode_keeps_count(mode), "mode %d changes the count", mode);
  EXPECT(is_unique || back->projection.variables.count == TABLE_VARIABLES, "no projection");
  for (size_t i = 0; width && i < cnf_count(&back->cnf); i++)
    EXPECT(cnf_clause(&back->cnf, i).count <= width, "a clause is too wide");
  for (int variable = 1; variable <= back->variable_count; variable++)
    EXPECT(role_is_option(product_role(back, variable)) == (variable <= TABLE_VARIABLES),
           "variable %d has another role", variable);
  EXPECT(ap_product_find(back, "f") == TABLE_VARIABLES, "a name is lost");
}

static void try_random_product(Region *region, Random *random) {
  RandomFormula shared = random_formula(region, random, 3);
  RandomFormula own = random_formula(region, random, 3);
  RandomFormula assumed = random_formula(region, random, 3);
  ap_product *product = letters_product(region, TABLE_VARIABLES, 2);
  letters_add_rule(product, shared.text, 0);
  letters_add_rule(product, own.text, 2);
  product_finish(product);
  Trial *trial = trial_new(region);
  if (random_below(random, 2)) {
    ap_request_assume(trial->request, assumed.text);
    shared.table &= assumed.table;
  }
  static const size_t widths[] = {0, 3, 4};
  for (ap_cnf_mode mode = AP_CNF_AUTO; mode <= AP_CNF_PG; mode++) {
    for (size_t i = 0; i < LENGTH(widths); i++) {
      expect_same_orders(trial, product, 0, shared.table, mode, widths[i]);
      expect_same_orders(trial, product, 1, shared.table & own.table, mode, widths[i]);
    }
  }
}

TEST(every_mode_and_width_keeps_the_orders_and_the_options) {
  Random random = {45};
  for (int round = 0; round < test_rounds(40); round++) {
    Region *scratch = region_child(region);
    try_random_product(scratch, &random);
    region_free(scratch);
  }
}

static void expect_count(Region *region, int option_count, const char *rule, size_t count) {
  static const ap_cnf_mode modes[] = {AP_CNF_DISTRIBUTIVE, AP_CNF_TSEITIN};
  Trial *trial = trial_new(region);
  ap_product *product = letters_product(region, option_count, 1);
  letters_add_rule(product, rule, 0);
  product_finish(product);
  for (size_t i = 0; i < 2 * LENGTH(modes); i++) {
    ap_request_cnf_mode(trial->request, modes[i / 2]);
    ap_request_max_width(trial->request, i % 2 ? 3 : 0);
    ck_assert_uint_eq(
        count_extensions(region, &converted(trial, product, 0)->cnf, (Literals){0}, 100), count);
  }
}

/* The slides' G, N, E, L, C, D, U and H are `a` to `h`. */
TEST(the_examples_of_tseitin_or_not_tseitin_keep_their_counts) {
  expect_count(region, 3, "~(a <=> b & c)", 4);
  expect_count(region, 8,
               "a & (b <=> a) & (c <=> a) & (d | e => b) & (f | g | h => c) & ~(f & g) & "
               "(h => g) & ~(f <=> g & h)",
               8);
}

/* The guide gives 5 for the car. Gasoline with or without GPS, and Electric with it, are 3. */
TEST(the_examples_of_the_uvl_to_dimacs_guide_keep_their_counts) {
  expect_count(region, 5, "a & (a <=> b) & (c => a) & (d + e = 1) & (e => c)", 3);
  expect_count(region, 6, "a & (a <=> b | c | d | e | f)", 31);
  expect_count(region, 4, "a & b | c & d", 7);
}

TEST(bad_settings_are_refused) {
  Trial *trial = trial_new(region);
  trial_parse(trial, "p cnf 1 1\n1 0\n");
  ck_assert_int_eq(ap_request_max_width(trial->request, 2), AP_ERROR_USAGE);
  ck_assert_int_eq(ap_write_dimacs(region_context(region), trial->product, NULL, 1, stdout),
                   AP_ERROR_USAGE);
}
