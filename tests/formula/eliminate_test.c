/* Elimination and factoring, against truth tables. */
#include "formula/eliminate.h"
#include "formula/evaluate.h"
#include "formula/factor.h"
#include "tests/support/formulas.h"
#include "tests/support/test.h"

TEST(elimination_agrees_with_truth_tables_and_leaves_no_trace) {
  Random random = {1};
  FormulaStore *store = formula_store_new(region, NULL);
  for (int round = 0; round < test_rounds(2000); round++) {
    RandomFormula sample = random_formula(region, &random, 4);
    int gone[] = {1 + (int)random_below(&random, 3), 4 + (int)random_below(&random, 3)};
    Formula result = formula_eliminate(store, parse_letters(store, sample.text), gone, 2, 100000);
    TruthTable wanted = table_exists(table_exists(sample.table, gone[0]), gone[1]);
    EXPECT(table_of_formula(store, result) == wanted, "%s", sample.text);
    Ints left = {0};
    formula_variables(store, &(Memo){.region = region}, result, &left);
    for (size_t i = 0; i < left.count; i++)
      EXPECT(left.items[i] != gone[0] && left.items[i] != gone[1], "%s", sample.text);
  }
}

TEST(elimination_copies_only_what_has_the_variable_and_keeps_its_limit) {
  FormulaStore *store = formula_store_new(region, NULL);
  Formula formula = parse_letters(store, "(d | e) & (a => b) & (a | c) | f");
  int a = 1;
  ck_assert_uint_eq(formula_eliminate(store, formula, &a, 1, 1), AP_NO_FORMULA);
  ck_assert_str_eq(print_letters(store, formula_eliminate(store, formula, &a, 1, 100)),
                   "(d | e) & (b | c) | f");
}

TEST(common_factors_are_pulled_out) {
  FormulaStore *store = formula_store_new(region, NULL);
  static const char *const texts[] = {"(a | b) & c & d", "(a | b) & c & e", "f & (a | b)"};
  Products products = {0};
  Memo seen = {.region = region};
  for (size_t i = 0; i < LENGTH(texts); i++) {
    Formulas factors = {0};
    formula_flatten(store, &seen, NODE_AND, parse_letters(store, texts[i]), &factors);
    PUSH(region, &products, factors);
  }
  ck_assert_str_eq(print_letters(store, formula_factored(region, store, &products)),
                   "(a | b) & (c & (d | e) | f)");
}
