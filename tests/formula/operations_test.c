/* Operations on random formulas, against truth tables. */
#include "formula/build.h"
#include "formula/distribute.h"
#include "formula/evaluate.h"
#include "formula/expand.h"
#include "formula/transform.h"
#include "tests/support/formulas.h"
#include "tests/support/test.h"

typedef struct Case {
  FormulaStore *store;
  Random *random;
  const char *text;
  TruthTable table;
  Formula formula;
} Case;

static void for_random_formulas(Region *region, int rounds, void (*check)(const Case *)) {
  Random random = {7};
  for (int round = 0; round < test_rounds(rounds); round++) {
    FormulaStore *store = formula_store_new(region_child(region), NULL);
    RandomFormula wanted = random_formula(store->region, &random, 1 + round % 4);
    check(&(Case){store, &random, wanted.text, wanted.table, parse_letters(store, wanted.text)});
    region_free(store->region);
  }
}

static bool value_in_row(const void *row, int variable) {
  return (*(const unsigned *)row >> (variable - 1)) & 1U;
}

static void check_evaluation(const Case *given) {
  EXPECT(table_of_formula(given->store, given->formula) == given->table, "%s", given->text);
  unsigned row = random_below(given->random, TABLE_ROWS);
  Memo memo = {.region = given->store->region};
  bool value = formula_evaluate(given->store, &memo, given->formula, value_in_row, &row);
  EXPECT(value == ((given->table >> row) & 1U), "row %u of %s", row, given->text);
}

TEST(a_simplified_formula_evaluates_to_the_truth_table_of_its_text) {
  for_random_formulas(region, 5000, check_evaluation);
}

static void check_printing(const Case *given) {
  const char *printed = print_letters(given->store, given->formula);
  EXPECT(parse_letters(given->store, printed) == given->formula, "%s gave %s", given->text,
         printed);
}

TEST(a_printed_formula_parses_back_to_itself) {
  for_random_formulas(region, 3000, check_printing);
}

/* The table after variable v has been replaced by the function replacements[v - 1], for all v. */
static TruthTable compose(TruthTable table, const TruthTable *replacements) {
  TruthTable result = 0;
  for (unsigned row = 0; row < TABLE_ROWS; row++) {
    unsigned source = 0;
    for (unsigned i = 0; i < TABLE_VARIABLES; i++)
      source |= (unsigned)((replacements[i] >> row) & 1U) << i;
    result |= ((table >> source) & 1U) << row;
  }
  return result;
}

static void check_substitution(const Case *given) {
  Memo substitution = {.region = given->store->region};
  TruthTable tables[TABLE_VARIABLES];
  for (int variable = 1; variable <= TABLE_VARIABLES; variable++) {
    tables[variable - 1] = table_of_literal(variable);
    if (random_below(given->random, 2))
      continue;
    RandomFormula replacement = random_formula(given->store->region, given->random, variable % 2);
    tables[variable - 1] = replacement.table;
    substitution_add(&substitution, variable, parse_letters(given->store, replacement.text));
  }
  Formula result = formula_substitute(given->store, &substitution, given->formula);
  EXPECT(table_of_formula(given->store, result) == compose(given->table, tables), "%s",
         given->text);
}

TEST(substitution_replaces_all_variables_at_once) {
  for_random_formulas(region, 2000, check_substitution);
}

static void check_restriction(const Case *given) {
  Region *region = given->store->region;
  Ints literals = {0};
  TruthTable tables[TABLE_VARIABLES];
  for (int variable = 1; variable <= TABLE_VARIABLES; variable++) {
    uint32_t choice = random_below(given->random, 4);
    TruthTable choices[] = {0, UINT64_MAX, table_of_literal(variable), table_of_literal(variable)};
    tables[variable - 1] = choices[choice];
    if (choice < 2)
      PUSH(region, &literals, choice ? variable : -variable);
  }
  Formula result = formula_restrict(given->store, given->formula, literals.items, literals.count);
  EXPECT(table_of_formula(given->store, result) == compose(given->table, tables), "%s",
         given->text);
  Ints left = {0};
  formula_variables(given->store, &(Memo){.region = region}, result, &left);
  for (size_t i = 0; i < left.count; i++)
    EXPECT(tables[left.items[i] - 1] == table_of_literal(left.items[i]), "%s", given->text);
}

TEST(restriction_fixes_values_and_removes_their_variables) {
  for_random_formulas(region, 2000, check_restriction);
}

/* Whether only `&` and `|` occur, none negated, and in a DNF no `|` below an `&`. */
static bool is_normal(const FormulaStore *store, Formula formula, bool is_dnf, bool below_and) {
  if (!formula_has_node(formula))
    return true;
  const Node *node = formula_node(store, formula);
  if (formula_is_negated(formula) || node->kind > NODE_OR || (is_dnf && below_and))
    return false;
  for (size_t i = 0; i < node->count; i++)
    if (!is_normal(store, node->operands[i], is_dnf, node->kind == NODE_AND))
      return false;
  return true;
}

static void check_normal_forms(const Case *given) {
  Formula nnf = formula_nnf(given->store, given->formula);
  EXPECT(table_of_formula(given->store, nnf) == given->table, "NNF of %s", given->text);
  EXPECT(is_normal(given->store, nnf, false, false), "NNF of %s", given->text);
  Formula dnf = formula_dnf(given->store, given->formula);
  EXPECT(table_of_formula(given->store, dnf) == given->table, "DNF of %s", given->text);
  EXPECT(is_normal(given->store, dnf, true, false), "DNF of %s", given->text);
}

TEST(normal_forms_have_their_shape_and_the_same_truth_table) {
  for_random_formulas(region, 1000, check_normal_forms);
}

static void check_adders(const Case *given) {
  if (!formula_has_node(given->formula) || !formula_node(given->store, given->formula)->sum)
    return;
  Formula adders = formula_sum_as_adders(given->store, given->formula);
  EXPECT(table_of_formula(given->store, adders) == given->table, "%s", given->text);
}

TEST(adders_have_the_truth_table_of_their_sum) {
  for_random_formulas(region, 4000, check_adders);
}

TEST(an_overlay_shares_the_formulas_of_its_base_and_leaves_it_alone) {
  FormulaStore *base = formula_store_new(region, NULL);
  Formula shared = parse_letters(base, "a & (b | c)");
  FormulaStore *first = formula_store_new(region, base);
  FormulaStore *second = formula_store_new(region, base);
  ck_assert_uint_eq(parse_letters(first, "a & (b | c)"), shared);
  Formula in_first = formula_implies(first, shared, formula_of_literal(4));
  Formula in_second = formula_or(second, shared, formula_of_literal(-5));
  ck_assert_str_eq(print_letters(first, in_first), "a & (b | c) => d");
  ck_assert_str_eq(print_letters(second, in_second), "a & (b | c) | ~e");
  ck_assert_uint_eq(formula_node_count(base), 2);
}

TEST(operations_visit_a_shared_node_once) {
  FormulaStore *store = formula_store_new(region, NULL);
  Formula formula = formula_of_literal(1);
  TruthTable table = table_of_literal(1);
  for (int level = 1; level < 200; level++) {
    int variable = 1 + level % TABLE_VARIABLES;
    formula = formula_iff(store, formula, formula_of_literal(variable));
    table = ~(table ^ table_of_literal(variable));
  }
  Formula nnf = formula_nnf(store, formula); /* as a tree it has 2^199 leaves */
  ck_assert(table_of_formula(store, nnf) == table);
  ck_assert_uint_eq(formula_restrict(store, nnf, (int[]){1, 2, 3, 4, 5, 6}, 6), AP_TRUE);
  ck_assert(table_of_formula(store, formula_dnf(store, nnf)) == table);
}
