/* The public calls on a store of formulas, and formulas in a solver. */
#include "base/output.h"
#include "tests/support/formulas.h"
#include "tests/support/test.h"

static void free_store(void *store) {
  ap_formula_store_free(store);
}

static void free_solver(void *solver) {
  ap_solver_free(solver);
}

static ap_formula_store *new_store(Region *region) {
  ap_formula_store *store = ap_formula_store_new();
  region_defer(region, free_store, store);
  ap_formula_store_set_context(store, region_context(region));
  return store;
}

static ap_solver *new_solver(Region *region) {
  ap_solver *solver = ap_solver_new();
  region_defer(region, free_solver, solver);
  return solver;
}

static bool error_says(Region *region, const char *words) {
  return strstr(ap_context_error(region_context(region))->text, words) != NULL;
}

static ap_formula numbered(ap_formula_store *store, int number) {
  char name[NUMBER_SIZE + 1];
  *format_signed(name, number) = '\0';
  return ap_formula_variable(store, name);
}

static bool are_equivalent(ap_formula_store *store, const char *left, const char *right) {
  bool answer = false;
  ap_formula first = ap_formula_parse(store, left);
  ck_assert_int_eq(ap_formula_equivalent(store, first, ap_formula_parse(store, right), &answer),
                   AP_OK);
  return answer;
}

TEST(the_examples_of_the_dissertations_section_2_1_hold) {
  ap_formula_store *store = new_store(region);
  ap_formula assignment = ap_formula_parse(store, "x & ~y & z");
  bool value = false;
  ck_assert_int_eq(ap_formula_evaluate(store, assignment, (int[]){1, -2, 3}, 3, &value), AP_OK);
  ck_assert(value);
  ck_assert_str_eq(ap_formula_print(store, ap_formula_restrict(store, assignment, (int[]){1}, 1)),
                   "~y & z");

  ap_formula clauses = ap_formula_parse(store, "(x | y | ~z) & (~x | ~z | a)");
  ap_formula resolvent = ap_formula_parse(store, "y | ~z | a");
  ck_assert_int_eq(ap_formula_entails(store, clauses, resolvent, &value), AP_OK);
  ck_assert(value);

  ap_formula tree = ap_formula_parse(store, "a | ~(b | c)");
  ck_assert_str_eq(ap_formula_print(store, ap_formula_nnf(store, tree)), "a | ~b & ~c");
  ck_assert_str_eq(
      ap_formula_print(store, ap_formula_dnf(store, ap_formula_parse(store, "a & (b | ~c)"))),
      "a & b | a & ~c");
  ck_assert(are_equivalent(store, "a & (b | ~c)", "a & b & c | a & b & ~c | a & ~b & ~c"));
  ck_assert(
      are_equivalent(store, "a + b + c = 1", "(a | b | c) & (~a | ~b) & (~a | ~c) & (~b | ~c)"));
  ck_assert(are_equivalent(store, "a + b + c < 3", "~a | ~b | ~c"));
}

TEST(calls_build_what_the_text_says) {
  ap_formula_store *store = new_store(region);
  ap_formula names[] = {ap_formula_variable(store, "a"), ap_formula_variable(store, "b c"),
                        ap_formula_variable(store, "d")};
  ap_formula sum = ap_formula_sum(store, names, (int64_t[]){2, 1, 1}, 3, AP_LESS, 3);
  ap_formula rule = ap_formula_implies(store, ap_formula_and(store, names, 2), sum);
  rule = ap_formula_iff(store, rule, ap_formula_not(store, ap_formula_or(store, names + 1, 2)));
  ck_assert_str_eq(ap_formula_print(store, rule),
                   "a & \"b c\" => (2*a + \"b c\" + d <= 2) <=> ~(\"b c\" | d)");

  rule = ap_formula_substitute(store, ap_formula_parse(store, "a => d"), (int[]){1, 3},
                               (ap_formula[]){names[2], names[0]}, 2);
  ck_assert_str_eq(ap_formula_print(store, rule), "d => a");
  const int *numbers = NULL;
  size_t count = 0;
  ck_assert_int_eq(ap_formula_variables(store, rule, &numbers, &count), AP_OK);
  ck_assert(count == 2 && numbers[0] == 1 && numbers[1] == 3);
  int variable_count = 0;
  ck_assert_int_eq(ap_formula_cnf(store, rule, AP_CNF_AUTO, &numbers, &count, &variable_count),
                   AP_OK);
  ck_assert(count == 3 && numbers[0] == -3 && numbers[1] == 1 && numbers[2] == 0);
  ck_assert_int_eq(variable_count, 3);
}

TEST(a_failure_passes_through_nested_calls_and_leaves_the_store_usable) {
  ap_formula_store *store = new_store(region);
  ap_formula broken =
      ap_formula_nnf(store, ap_formula_not(store, ap_formula_parse(store, "a && b")));
  ck_assert_uint_eq(broken, AP_NO_FORMULA);
  ck_assert(ap_formula_store_status(store) == AP_ERROR_INPUT && error_says(region, "formula:1:3"));

  ap_formula name = ap_formula_variable(store, "a");
  ck_assert_uint_eq(ap_formula_not(store, 4000), AP_NO_FORMULA);
  ck_assert_int_eq(ap_formula_store_status(store), AP_ERROR_USAGE);
  ck_assert_uint_eq(ap_formula_variable(store, ""), AP_NO_FORMULA);
  ck_assert_uint_eq(ap_formula_restrict(store, name, (int[]){1, -1}, 2), AP_NO_FORMULA);
  ck_assert_uint_eq(ap_formula_restrict(store, name, (int[]){INT32_MIN}, 1), AP_NO_FORMULA);
  ck_assert_uint_eq(ap_formula_sum(store, &name, (int64_t[]){INT64_MIN}, 1, AP_LESS, 0),
                    AP_NO_FORMULA);
  ck_assert_uint_eq(ap_formula_sum(store, &name, NULL, 1, AP_GREATER, INT64_MAX), AP_NO_FORMULA);
  ck_assert_uint_eq(ap_formula_restrict(store, name, (int[]){-1}, 1), AP_FALSE);
}

static void expect_misuse(Region *region, ap_formula result, const char *words) {
  ck_assert_uint_eq(result, AP_NO_FORMULA);
  ck_assert_msg(error_says(region, words), "no error says: %s", words);
}

TEST(bad_arguments_are_named) {
  ap_formula_store *store = new_store(region);
  ap_formula a = ap_formula_variable(store, "a");
  expect_misuse(region, ap_formula_and(store, NULL, 1), "the operands are NULL");
  expect_misuse(region, ap_formula_iff(store, a, 4000), "not one of this store");
  expect_misuse(region, ap_formula_sum(store, NULL, NULL, 1, AP_LESS, 1), "the operands are NULL");
  expect_misuse(region, ap_formula_sum(store, &a, NULL, 1, (ap_comparison)5, 1),
                "no such comparison");
  expect_misuse(region, ap_formula_parse(store, NULL), "the text is NULL");
  expect_misuse(region, ap_formula_restrict(store, a, NULL, 1), "the literals are NULL");
  expect_misuse(region, ap_formula_substitute(store, a, (int[]){1}, NULL, 1),
                "replacements are NULL");
  expect_misuse(
      region, ap_formula_substitute(store, a, (int[]){1, 1}, (ap_formula[]){AP_TRUE, AP_FALSE}, 2),
      "two replacements");
  bool value = false;
  ck_assert_int_eq(ap_formula_evaluate(store, a, (int[]){2}, 1, &value), AP_ERROR_USAGE);
  ck_assert_ptr_null(ap_formula_store_name(store, 2));
}

TEST(the_nnf_of_a_sum_that_is_too_large_for_clauses_counts_right) {
  enum {
    COUNT = 30
  };
  ap_formula_store *store = new_store(region);
  ap_formula names[COUNT];
  int literals[COUNT];
  for (int i = 0; i < COUNT; i++) {
    names[i] = numbered(store, i);
    literals[i] = 1 + 7 * i % COUNT;
  }
  ap_formula half = ap_formula_sum(store, names, NULL, COUNT, AP_EXACTLY, COUNT / 2);
  ap_formula nnf = ap_formula_nnf(store, half);
  for (size_t chosen = 0; chosen <= COUNT; chosen++) {
    bool value = false;
    ck_assert_int_eq(ap_formula_evaluate(store, nnf, literals, chosen, &value), AP_OK);
    ck_assert(value == (chosen == COUNT / 2));
  }
}

TEST(exponential_normal_forms_are_refused_clearly) {
  ap_formula_store *store = new_store(region);
  ap_formula pairs[40];
  for (int i = 0; i < (int)LENGTH(pairs); i++)
    pairs[i] = ap_formula_implies(store, numbered(store, i), numbered(store, -1 - i));
  ap_formula all = ap_formula_and(store, pairs, LENGTH(pairs));
  ck_assert_uint_eq(ap_formula_dnf(store, all), AP_NO_FORMULA);
  ck_assert(error_says(region, "the DNF is too large"));

  ap_formula half = ap_formula_sum(store, pairs, NULL, LENGTH(pairs), AP_EXACTLY, 20);
  const int *literals = NULL;
  size_t count = 0;
  int variable_count = 0;
  ck_assert_int_eq(
      ap_formula_cnf(store, half, AP_CNF_DISTRIBUTIVE, &literals, &count, &variable_count),
      AP_ERROR_INPUT);
  ck_assert(error_says(region, "the distributive CNF is too large"));
}

TEST(a_formula_that_grows_by_calls_stays_flat_or_meets_the_nesting_limit) {
  ap_formula_store *store = new_store(region);
  ap_formula flat = AP_TRUE;
  for (int i = 0; i < 20000; i++)
    flat = ap_formula_and(store, (ap_formula[]){flat, numbered(store, i)}, 2);
  ck_assert_uint_eq(ap_formula_restrict(store, flat, (int[]){-1}, 1), AP_FALSE);

  ap_formula deepest = numbered(store, 0);
  for (int i = 1; i <= FORMULA_MAX_DEPTH; i++) {
    ap_formula operands[] = {deepest, numbered(store, i), numbered(store, -i)};
    deepest = ap_formula_sum(store, operands, NULL, 3, AP_EXACTLY, 1);
  }
  ck_assert_uint_eq(ap_formula_parse(store, ap_formula_print(store, deepest)), deepest);
  ap_solver *solver = new_solver(region);
  ck_assert_int_eq(ap_solver_add_formula(solver, store, deepest, AP_CNF_AUTO), AP_OK);
  ck_assert_int_eq(ap_solver_solve(solver, NULL, 0), AP_SAT);
  bool value = false;
  ck_assert(ap_solver_evaluate(solver, store, deepest, &value) == AP_OK && value);
  ck_assert_uint_eq(ap_formula_implies(store, deepest, flat), AP_NO_FORMULA);
  ck_assert(error_says(region, "nested more than 1000"));
}

TEST(entailment_and_equivalence_agree_with_truth_tables) {
  ap_formula_store *store = new_store(region);
  Random random = {17};
  for (int round = 0; round < test_rounds(1000); round++) {
    RandomFormula left = random_formula(region, &random, 3);
    RandomFormula right = random_formula(region, &random, 2);
    ap_formula premise = ap_formula_parse(store, left.text);
    bool answer = false;
    ap_status status =
        ap_formula_entails(store, premise, ap_formula_parse(store, right.text), &answer);
    EXPECT(status == AP_OK && answer == !(left.table & ~right.table), "%s", left.text);
    status = ap_formula_equivalent(store, premise, ap_formula_parse(store, right.text), &answer);
    EXPECT(status == AP_OK && answer == (left.table == right.table), "%s", left.text);
    status = ap_formula_equivalent(store, premise, ap_formula_nnf(store, premise), &answer);
    EXPECT(status == AP_OK && answer, "NNF of %s", left.text);
  }
}

static unsigned row_of_model(const ap_solver *solver, ap_formula_store *store) {
  unsigned row = 0;
  for (int i = 0; i < TABLE_VARIABLES; i++) {
    int variable = ap_formula_store_find(store, (char[]){(char)('a' + i), '\0'});
    if (variable != 0 && ap_solver_value(solver, ap_solver_literal(store, variable)) > 0)
      row |= 1U << i;
  }
  return row;
}

static void add_and_undo_formulas(Region *region, Random *random) {
  enum {
    STEPS = 20
  };
  ap_formula_store *store = new_store(region); /* its names come as the formulas bring them */
  ap_solver *solver = new_solver(region);
  TruthTable tables[STEPS + 1] = {UINT64_MAX};
  int variable_counts[STEPS];
  size_t depth = 0;
  for (int step = 0; step < STEPS; step++) {
    if (depth > 0 && (tables[depth] == 0 || random_below(random, 3) == 0)) {
      ap_solver_undo(solver);
      depth--;
      EXPECT(ap_solver_variable_count(solver) == variable_counts[depth], "helpers stayed");
    } else {
      RandomFormula added = random_formula(region, random, 1 + step % 3);
      variable_counts[depth] = ap_solver_variable_count(solver);
      ap_solver_mark(solver);
      ap_cnf_mode mode = (ap_cnf_mode)random_below(random, AP_CNF_PG + 1);
      ap_formula formula = ap_formula_parse(store, added.text);
      EXPECT(ap_solver_add_formula(solver, store, formula, mode) == AP_OK, "%s", added.text);
      tables[depth + 1] = tables[depth] & added.table;
      depth++;
    }
    ap_status status = ap_solver_solve(solver, NULL, 0);
    EXPECT(status == (tables[depth] ? AP_SAT : AP_UNSAT), "wrong answer at step %d", step);
    EXPECT(status == AP_UNSAT || (tables[depth] >> row_of_model(solver, store)) & 1U, "no model");
  }
}

TEST(undo_takes_back_a_formula_with_its_helpers) {
  Random random = {19};
  for (int round = 0; round < test_rounds(200); round++) {
    Region *scratch = region_child(region);
    add_and_undo_formulas(scratch, &random);
    region_free(scratch);
  }
}

static void check_heavy_sum(Region *region, Random *random, ap_cnf_mode mode) {
  enum {
    COUNT = 30
  };
  ap_formula_store *store = new_store(region);
  ap_formula operands[COUNT];
  int64_t weights[COUNT];
  int literals[COUNT];
  int assumptions[COUNT];
  int64_t total = 0;
  for (int i = 0; i < COUNT; i++) {
    operands[i] = numbered(store, i);
    weights[i] = (int64_t)(random_bits(random) >> 9) - (INT64_C(1) << 54);
    literals[i] = random_below(random, 2) ? i + 1 : -(i + 1);
    assumptions[i] = ap_solver_literal(store, literals[i]);
    total += literals[i] > 0 ? weights[i] : 0;
  }
  int64_t bound = total + random_below(random, 3) - 1;
  bool results[] = {(total < bound), (total <= bound), (total == bound), (total >= bound),
                    (total > bound)};
  ap_comparison comparison = (ap_comparison)random_below(random, LENGTH(results));
  ap_formula sum = ap_formula_sum(store, operands, weights, COUNT, comparison, bound);

  bool value = false;
  EXPECT(ap_formula_evaluate(store, sum, literals, COUNT, &value) == AP_OK, "not evaluated");
  EXPECT(value == results[comparison], "the sum has the wrong value");
  ap_solver *solver = new_solver(region);
  EXPECT(ap_solver_add_formula(solver, store, sum, mode) == AP_OK, "not added");
  EXPECT(ap_solver_solve(solver, assumptions, COUNT) == (value ? AP_SAT : AP_UNSAT), "mode %d",
         mode);
}

TEST(sums_near_the_weight_limit_are_exact_in_every_mode_with_helpers) {
  const ap_cnf_mode modes[] = {AP_CNF_AUTO, AP_CNF_AUTO_DEFINED, AP_CNF_TSEITIN, AP_CNF_PG};
  Random random = {23};
  for (int round = 0; round < test_rounds(24); round++) {
    Region *scratch = region_child(region);
    check_heavy_sum(scratch, &random, modes[round % 4]);
    region_free(scratch);
  }
}

TEST(a_store_goes_on_after_any_memory_limit) {
  const char *text = "(a + 2*b + 3*c + 2*d + e <= 4) <=> (a & b | c & ~e)";
  bool answer = false;
  for (size_t limit = 2000; !answer; limit += 250) {
    Region *scratch = region_child(region);
    ap_formula_store *store = new_store(scratch);
    ap_context *context = ap_context_new();
    ap_context_limit_memory(context, limit);
    ap_formula_store_set_context(store, context);
    ap_formula formula = ap_formula_parse(store, text);
    ap_status status =
        ap_formula_equivalent(store, formula, ap_formula_dnf(store, formula), &answer);
    EXPECT(status == (answer ? AP_OK : AP_UNKNOWN), "status %d at %zu bytes", status, limit);
    ap_formula_store_set_context(store, NULL);
    ap_context_free(context);
    const char *dnf = ap_formula_print(store, ap_formula_dnf(store, ap_formula_parse(store, text)));
    ck_assert(are_equivalent(store, text, dnf));
    region_free(scratch);
  }
}
