/* All methods of projection against truth tables, and on Zengler's Examples 2.18 to 2.25. */
#include "compile/enumerate.h"
#include "compile/project.h"
#include "formula/eliminate.h"
#include "formula/evaluate.h"
#include "tests/support/formulas.h"
#include "tests/support/oracle.h"
#include "tests/support/test.h"

enum {
  AMPLE_CACHE = 1 << 22,
  MOST_VARIABLES = 16
};

static const ProjectMethod methods[] = {
    project_by_models, project_by_implicants, project_by_distribution, project_by_substitution,
    project_by_dnnf,   project_by_sequents,   project_automatically};

/* The six variables of a truth table are kept. */
static const bool first_six[MOST_VARIABLES + 1] = {false, true, true, true, true, true, true};

static Cnf clauses_of(Region *region, const int *literals, size_t count) {
  Cnf cnf = {.variable_count = TABLE_VARIABLES};
  for (size_t start = 0, end = 0; end < count; end++) {
    if (literals[end] == 0) {
      cnf_add(region, &cnf, literals + start, end - start);
      start = end + 1;
    }
  }
  return cnf;
}

static Equivalent project(Region *region, const Cnf *cnf, ProjectMethod method) {
  Equivalent result = equivalent_new(region, cnf->variable_count, AMPLE_CACHE);
  method(&(Existential){.cnf = *cnf, .kept = first_six}, &result);
  return result;
}

/* Quantified variables are false here, so a result that still depends on one is found out. */
static TruthTable table_of_result(Region *region, const Equivalent *result) {
  size_t size = (size_t)equivalent_defined_variable(result, result->definitions.count);
  uint64_t *columns = NEW_ARRAY(region, uint64_t, size);
  for (int variable = 1; variable <= TABLE_VARIABLES; variable++)
    columns[variable] = table_of_literal(variable);
  Memo memo = {.region = region};
  for (size_t i = 0; i < result->definitions.count; i++)
    columns[equivalent_defined_variable(result, i)] =
        formula_evaluate_bits(result->store, &memo, result->definitions.items[i], columns);
  TruthTable table = UINT64_MAX;
  for (size_t i = 0; i < result->formulas.count; i++)
    table &= formula_evaluate_bits(result->store, &memo, result->formulas.items[i], columns);
  for (size_t i = 0; i < cnf_count(&result->clauses); i++)
    table &= formula_evaluate_bits(result->store, &memo, equivalent_clause(result, i), columns);
  return table;
}

static void expect_all_give(Region *region, const Cnf *cnf, TruthTable table) {
  for (size_t i = 0; i < LENGTH(methods); i++) {
    Equivalent result = project(region, cnf, methods[i]);
    EXPECT(table_of_result(region, &result) == table, "method %zu is wrong", i);
    equivalent_name_shared(&result);
    EXPECT(table_of_result(region, &result) == table, "naming changes method %zu", i);
  }
}

static Cnf random_clauses(Region *region, Random *random) {
  Cnf cnf = {.variable_count = TABLE_VARIABLES + (int)random_below(random, 11)};
  uint32_t count = random_below(random, 3 * (uint32_t)cnf.variable_count);
  for (uint32_t i = 0; i < count; i++) {
    Ints clause = {0};
    for (uint32_t left = random_below(random, 30) ? 2 + random_below(random, 3) : 1; left; left--) {
      int literal = sample_literal(random, cnf.variable_count);
      if (!oracle_contains(LITERALS_OF(&clause), literal) &&
          !oracle_contains(LITERALS_OF(&clause), -literal))
        PUSH(region, &clause, literal);
    }
    cnf_add(region, &cnf, clause.items, clause.count);
  }
  return cnf;
}

TEST(all_methods_give_the_truth_table_of_random_clauses) {
  Random random = {26};
  for (int round = 0; round < test_rounds(400); round++) {
    Region *scratch = region_child(region);
    Cnf cnf = random_clauses(scratch, &random);
    expect_all_give(scratch, &cnf, table_of_cnf(scratch, &cnf, NULL));
    region_free(scratch);
  }
}

/* Sequents from different branches must hold together, which few inputs put to the test. */
TEST(joined_sequents_agree_with_distribution) {
  Random random = {2012};
  for (int round = 0; round < test_rounds(5000); round++) {
    Region *scratch = region_child(region);
    Cnf cnf = random_clauses(scratch, &random);
    Equivalent joined = project(scratch, &cnf, project_by_sequents);
    Equivalent resolved = project(scratch, &cnf, project_by_distribution);
    EXPECT(table_of_result(scratch, &joined) == table_of_result(scratch, &resolved), "round %d",
           round);
    region_free(scratch);
  }
}

TEST(substitution_that_runs_out_of_operands_adds_nothing) {
  Cnf cnf = clauses_of(region, INTS(1, 2, 0, 7, 1, 3, 0, 7, 4, 0, -7, 5, 0, -7, 6, 0));
  Equivalent result = equivalent_new(region, cnf.variable_count, AMPLE_CACHE);
  ck_assert(!substitute_within(&(Existential){.cnf = cnf, .kept = first_six}, &result, 1));
  ck_assert_uint_eq(result.formulas.count + cnf_count(&result.clauses), 0);
}

/* Variable 2i is kept. Variable 2i + 1 is dropped, and is the parity of the kept ones up to 2i. */
static Cnf odd_parity(Region *region, int width, bool *kept) {
  Cnf cnf = {0};
  cnf_add(region, &cnf, INTS(-1));
  for (int input = 2; input <= 2 * width; input += 2) {
    kept[input] = true;
    for (int sign = -1; sign <= 1; sign += 2) {
      cnf_add(region, &cnf, INTS(input, sign * (input - 1), -sign * (input + 1)));
      cnf_add(region, &cnf, INTS(-input, sign * (input - 1), sign * (input + 1)));
    }
  }
  cnf_add(region, &cnf, INTS(2 * width + 1));
  return cnf;
}

/* The clauses of the result must allow exactly the rows with an odd number of ones. */
static void expect_odd_parity(Region *region, const Equivalent *result, int width) {
  Cnf cnf = equivalent_as_cnf(region, result, NULL);
  Solver *solver = solver_of_cnf(region, &cnf);
  Random random = {3};
  for (int round = 0; round < 20; round++) {
    Ints row = {0};
    bool is_odd = false;
    for (int input = 2; input <= 2 * width; input += 2) {
      PUSH(region, &row, random_below(&random, 2) ? input : -input);
      is_odd ^= LAST(&row) > 0;
    }
    EXPECT(solver_satisfiable(solver, row.items, row.count) == is_odd, "round %d", round);
  }
}

TEST(a_compiled_form_that_is_too_deep_for_a_formula_gets_defined_variables) {
  int width = 60;
  bool *kept = NEW_ARRAY(region, bool, 2 * (size_t)width + 2);
  Existential input = {.cnf = odd_parity(region, width, kept), .kept = kept};
  Equivalent result = equivalent_new(region, input.cnf.variable_count, AMPLE_CACHE);
  project_by_dnnf(&input, &result);
  ck_assert_uint_gt(result.definitions.count, 0);
  expect_odd_parity(region, &result, width);
  equivalent_name_shared(&result);
  expect_odd_parity(region, &result, width);
}

/* w and z are 1 and 2, and x and y are 7 and 8. */
TEST(examples_2_18_and_2_19_and_2_22_come_to_z) {
  Cnf cnf = clauses_of(region, INTS(7, -1, 0, -7, 2, 0, -2, 8, 0, 1, 2, 0));
  expect_all_give(region, &cnf, table_of_literal(2));
}

TEST(example_2_20_comes_to_z) {
  FormulaStore *store = formula_store_new(region, NULL);
  Formula formula = parse_letters(store, "(a & c) & (~b & (a | d))");
  ck_assert_str_eq(print_letters(store, formula_eliminate(store, formula, INTS(1, 2), SIZE_MAX)),
                   "c");
}

/* x1, x2 and z are 1 to 3, and y is 7. */
TEST(example_2_21_only_loses_the_clauses_with_y) {
  Cnf cnf = clauses_of(region, INTS(-1, -2, 0, -1, -7, 0, -2, -7, 0, -1, 3, 0));
  Equivalent result = project(region, &cnf, project_by_substitution);
  ck_assert_uint_eq(result.formulas.count, 2);
  ck_assert_str_eq(print_letters(result.store, result.formulas.items[0]), "~a | ~b");
  ck_assert_str_eq(print_letters(result.store, result.formulas.items[1]), "~a | c");
}

/* y1 to y4 are 1 to 4, and x is 7. */
TEST(in_examples_2_23_to_2_25_sequents_add_one_clause_and_distribution_four) {
  Cnf cnf = clauses_of(region, INTS(7, 1, 0, 7, 2, 0, -7, 3, 0, -7, 4, 0, -1, 2, 0, -3, 4, 0));
  FormulaStore *store = formula_store_new(region, NULL);
  expect_all_give(region, &cnf,
                  table_of_formula(store, parse_letters(store, "(a | c) & (~a | b) & (~c | d)")));
  Equivalent resolved = project(region, &cnf, project_by_distribution);
  ck_assert_uint_eq(cnf_count(&resolved.clauses), 2 + 4);
  Equivalent joined = project(region, &cnf, project_by_sequents);
  ck_assert_uint_eq(cnf_count(&joined.clauses), 2 + 1);
}

typedef struct Cover {
  TruthTable wanted;
  TruthTable covered;
} Cover;

static TruthTable table_without(Literals cube, size_t skipped) {
  TruthTable table = UINT64_MAX;
  for (size_t i = 0; i < cube.count; i++)
    table &= i == skipped ? UINT64_MAX : table_of_literal(cube.items[i]);
  return table;
}

static bool take_new(void *data, Literals cube) {
  Cover *cover = data;
  TruthTable table = table_without(cube, SIZE_MAX);
  EXPECT(table & ~cover->covered, "a cube covers nothing new");
  cover->covered |= table;
  return true;
}

static bool take_prime(void *data, Literals cube) {
  for (size_t i = 0; i < cube.count; i++)
    EXPECT(table_without(cube, i) & ~((Cover *)data)->wanted, "a cube is not prime");
  return take_new(data, cube);
}

TEST(models_and_prime_implicants_cover_exactly_the_projection) {
  Random random = {613};
  for (int round = 0; round < test_rounds(400); round++) {
    Region *scratch = region_child(region);
    Cnf cnf = random_clauses(scratch, &random);
    Ints kept = existential_kept(scratch, &(Existential){.cnf = cnf, .kept = first_six});
    Cover cover = {.wanted = table_of_cnf(scratch, &cnf, NULL)};
    enumerate_models(scratch, solver_of_cnf(scratch, &cnf), &kept, take_new, &cover);
    EXPECT(cover.covered == cover.wanted, "the models of round %d", round);

    Equivalent result = project(scratch, &cnf, methods[(size_t)round % LENGTH(methods)]);
    int root = 0;
    Cnf definitions = equivalent_as_cnf(scratch, &result, &root);
    cover.covered = 0;
    enumerate_implicants(scratch, &definitions, root, &kept, take_prime, &cover);
    EXPECT(cover.covered == cover.wanted, "the implicants of round %d", round);
    region_free(scratch);
  }
}
