/* Formulas as clauses in every mode, against truth tables and arithmetic. */
#include "cnf/encoder.h"
#include "cnf/narrow.h"
#include "formula/build.h"
#include "tests/support/formulas.h"
#include "tests/support/test.h"

static const ap_cnf_mode modes[] = {AP_CNF_AUTO, AP_CNF_AUTO_DEFINED, AP_CNF_TSEITIN, AP_CNF_PG,
                                    AP_CNF_DISTRIBUTIVE};

enum {
  MODES_WITH_HELPERS = 4
};

typedef struct Bench {
  Region *region;
  ap_cnf_mode mode;
  FormulaStore *store;
  Cnf cnf;
  Encoder *encoder;
} Bench;

static Bench *new_bench(Region *parent, ap_cnf_mode mode, int variable_count) {
  Region *region = region_child(parent);
  Bench *bench = NEW(region, Bench);
  *bench = (Bench){
      region, mode, formula_store_new(region, NULL), {.variable_count = variable_count}, NULL};
  bench->encoder = encoder_new(region, bench->store, &bench->cnf, mode);
  return bench;
}

static void expect_models(Bench *bench, TruthTable wanted, const char *text) {
  bool is_unique = true;
  bool *asks_unique = cnf_mode_keeps_count(bench->mode) ? &is_unique : NULL;
  TruthTable table = table_of_cnf(bench->region, &bench->cnf, asks_unique);
  EXPECT(table == wanted, "mode %d changed the models of %s", bench->mode, text);
  EXPECT(is_unique, "mode %d changed the count of %s", bench->mode, text);
}

typedef void (*Check)(Bench *bench, RandomFormula wanted, Formula formula);

static void in_every_mode(Region *region, int rounds, Check check) {
  Random random = {11};
  for (int round = 0; round < test_rounds(rounds); round++) {
    RandomFormula wanted = random_formula(region, &random, 1 + round % 3);
    for (size_t i = 0; i < LENGTH(modes); i++) {
      Bench *bench = new_bench(region, modes[i], TABLE_VARIABLES);
      check(bench, wanted, parse_letters(bench->store, wanted.text));
      region_free(bench->region);
    }
  }
}

static void check_assertion(Bench *bench, RandomFormula wanted, Formula formula) {
  encoder_assert(bench->encoder, formula);
  expect_models(bench, wanted.table, wanted.text);
  EXPECT(bench->mode != AP_CNF_DISTRIBUTIVE || bench->cnf.variable_count == TABLE_VARIABLES,
         "helpers in %s", wanted.text);
}

TEST(every_mode_keeps_the_models_and_some_keep_the_count) {
  in_every_mode(region, 1500, check_assertion);
}

static void check_guards(Bench *bench, RandomFormula wanted, Formula formula) {
  encoder_assert_if(bench->encoder, 1, formula);
  encoder_assert_if(bench->encoder, -2, formula_not(formula));
  TruthTable first = ~table_of_literal(1) | wanted.table;
  expect_models(bench, first & (table_of_literal(2) | ~wanted.table), wanted.text);
}

TEST(a_guarded_formula_holds_only_where_its_guard_does) {
  in_every_mode(region, 500, check_guards);
}

static void check_literals(Bench *bench, RandomFormula wanted, Formula formula) {
  int literal = encoder_implying_literal(bench->encoder, formula);
  size_t clause_count = cnf_count(&bench->cnf);
  cnf_add(bench->region, &bench->cnf, &literal, 1);
  expect_models(bench, wanted.table, wanted.text);
  cnf_truncate(&bench->cnf, clause_count);

  EXPECT(encoder_equivalent_literal(bench->encoder, formula) == literal, "%s", wanted.text);
  cnf_add(bench->region, &bench->cnf, (int[]){-literal}, 1);
  expect_models(bench, ~wanted.table, wanted.text);
}

TEST(a_formulas_literal_implies_it_and_can_be_made_equivalent_later) {
  in_every_mode(region, 500, check_literals);
}

static void check_forgetting(Bench *bench, RandomFormula wanted, Formula formula) {
  encoder_assert(bench->encoder, formula);
  encoder_forget(bench->encoder);
  cnf_truncate(&bench->cnf, 0);
  bench->cnf.variable_count = TABLE_VARIABLES;
  encoder_assert(bench->encoder, formula);
  expect_models(bench, wanted.table, wanted.text);
}

TEST(clauses_stand_alone_after_the_helpers_are_forgotten) {
  in_every_mode(region, 300, check_forgetting);
}

static void check_narrowing(Bench *bench, RandomFormula wanted, Formula formula) {
  encoder_assert(bench->encoder, formula);
  Cnf wide = bench->cnf;
  bench->cnf = (Cnf){.variable_count = wide.variable_count};
  for (size_t i = 0; i < cnf_count(&wide); i++)
    cnf_add_narrow(bench->region, &bench->cnf, cnf_clause(&wide, i), 3);
  for (size_t i = 0; i < cnf_count(&bench->cnf); i++)
    EXPECT(cnf_clause(&bench->cnf, i).count <= 3, "a long clause in %s", wanted.text);
  expect_models(bench, wanted.table, wanted.text);
}

TEST(narrow_clauses_keep_the_models_and_the_count) {
  in_every_mode(region, 200, check_narrowing);
}

/* Section 2.1.2 of the dissertation. Its sixth model under PG has b and c false and a true. */
TEST(the_dissertations_example_has_five_models_but_six_under_pg) {
  for (size_t i = 0; i < LENGTH(modes); i++) {
    Bench *bench = new_bench(region, modes[i], 3);
    encoder_assert(bench->encoder, parse_letters(bench->store, "a | ~(b | c)"));
    size_t count = count_extensions(region, &bench->cnf, (Literals){0}, 100);
    ck_assert_uint_eq(count, modes[i] == AP_CNF_PG ? 6 : 5);
  }
}

TEST(auto_needs_no_helpers_for_everyday_rules) {
  static const struct {
    const char *text;
    size_t clause_count;
  } rules[] = {
      {"a & ~b & ~(c | d)", 4}, {"a <=> b | c | d", 4},           {"a | b => (c => ~d)", 2},
      {"a + b + c + d = 1", 7}, {"a => (b + c + d <= 1) & e", 4}, {"a + b + c + d <= 2", 4},
      {"a & b | c & d", 4}};
  for (size_t i = 0; i < LENGTH(rules); i++) {
    Bench *bench = new_bench(region, AP_CNF_AUTO, TABLE_VARIABLES);
    encoder_assert(bench->encoder, parse_letters(bench->store, rules[i].text));
    ck_assert_int_eq(bench->cnf.variable_count, TABLE_VARIABLES);
    ck_assert_uint_eq(cnf_count(&bench->cnf), rules[i].clause_count);
  }
}

static Formula sum_of_variables(Bench *bench, const int64_t *weights, int count,
                                ap_comparison comparison, int64_t bound) {
  for (int i = 0; i < count; i++)
    formula_push_term(bench->store, formula_of_literal(i + 1), weights ? weights[i] : 1);
  return formula_pop_sum(bench->store, 0, comparison, bound);
}

TEST(sums_of_ten_thousand_options_stay_linear) {
  enum {
    COUNT = 10000
  };
  static const struct {
    ap_comparison comparison;
    int64_t bound;
    size_t clauses_per_option;
  } sums[] = {{AP_AT_MOST, 1, 3},
              {AP_EXACTLY, 1, 3},
              {AP_AT_LEAST, 2, 12},
              {AP_AT_MOST, COUNT - 2, 12},
              {AP_EXACTLY, COUNT / 2, 40}};
  for (size_t i = 0; i < LENGTH(sums); i++) {
    Bench *bench = new_bench(region, AP_CNF_TSEITIN, COUNT);
    encoder_assert(bench->encoder,
                   sum_of_variables(bench, NULL, COUNT, sums[i].comparison, sums[i].bound));
    ck_assert_uint_le(cnf_count(&bench->cnf), sums[i].clauses_per_option * COUNT);
    region_free(bench->region);
  }
}

/* Asserts that one of the first `premise_count` variables after the sum's implies the sum. */
static void check_large_sum(Bench *bench, Random *random, int count, int premise_count,
                            uint32_t heaviest) {
  int64_t *weights = NEW_ARRAY(bench->region, int64_t, (size_t)count);
  int *given = NEW_ARRAY(bench->region, int, (size_t)(count + premise_count));
  int64_t total = 0;
  uint32_t rarity = heaviest > 1 ? 2 : (uint32_t)count / (1 + random_below(random, 2));
  for (int i = 0; i < count; i++) {
    weights[i] = 1 + (int64_t)random_below(random, heaviest);
    given[i] = random_below(random, rarity) == 0 ? i + 1 : -(i + 1);
    total += given[i] > 0 ? weights[i] : 0;
  }
  int64_t bound = heaviest > 1 ? total + random_below(random, 3) - 1 : 1;
  ap_comparison comparison = random_below(random, 2) ? AP_AT_MOST : AP_EXACTLY;
  bool negate = random_below(random, 4) == 0;
  bool holds = (comparison == AP_AT_MOST ? total <= bound : total == bound) != negate;

  for (int i = count; i < count + premise_count; i++) {
    formula_push(bench->store, formula_of_literal(i + 1));
    given[i] = random_below(random, 8) ? i + 1 : -(i + 1);
    holds = holds || given[i] < 0;
  }
  Formula premise = formula_pop_junction(bench->store, NODE_AND, 0);
  Formula sum =
      formula_negate_if(sum_of_variables(bench, weights, count, comparison, bound), negate);
  encoder_assert(bench->encoder, formula_implies(bench->store, premise, sum));
  Literals all = {given, (size_t)(count + premise_count)};
  size_t found =
      count_extensions(bench->region, &bench->cnf, all, cnf_mode_keeps_count(bench->mode) ? 2 : 1);
  EXPECT(found == holds, "mode %d, %d terms up to %u: %zu models", bench->mode, count, heaviest,
         found);
}

TEST(large_sums_under_long_premises_hold_where_arithmetic_says) {
  Random random = {3};
  for (int round = 0; round < test_rounds(600); round++) {
    int count = 10 + (int)random_below(&random, round % 50 == 0 ? 700 : 30);
    int premise_count = (int)random_below(&random, 5);
    Bench *bench = new_bench(region, modes[round % MODES_WITH_HELPERS], count + premise_count);
    check_large_sum(bench, &random, count, premise_count, count < 25 && round % 3 ? 4 : 1);
    region_free(bench->region);
  }
}

TEST(sums_with_huge_weights_hold_where_arithmetic_says) {
  enum {
    COUNT = 24
  };
  Random random = {5};
  for (int round = 0; round < test_rounds(12); round++) {
    Bench *bench = new_bench(region, round % 2 ? AP_CNF_TSEITIN : AP_CNF_AUTO_DEFINED, COUNT);
    check_large_sum(bench, &random, COUNT, 0, UINT32_MAX);
    region_free(bench->region);
  }
}

TEST(clauses_are_linear_in_the_nodes_of_a_shared_formula) {
  enum {
    LEVELS = 300
  };
  for (size_t i = 0; i < MODES_WITH_HELPERS; i++) {
    Bench *bench = new_bench(region, modes[i], 2 * LEVELS + 1);
    Formula formula = formula_of_literal(1);
    for (int level = 1; level <= LEVELS; level++) {
      Formula left = formula_or(bench->store, formula, formula_of_literal(2 * level));
      Formula right = formula_implies(bench->store, formula, formula_of_literal(2 * level + 1));
      formula = formula_and(bench->store, left, right);
    }
    encoder_assert(bench->encoder, formula);
    ck_assert_uint_le(cnf_count(&bench->cnf), (size_t)20 * LEVELS);
  }
}
