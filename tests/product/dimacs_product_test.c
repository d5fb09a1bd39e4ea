/* DIMACS files as products: their rules, their names, and writing them again. */
#include "cnf/allowance.h"
#include "tests/product/reading.h"

#include <pthread.h>
#include <stdlib.h>

static const char grouped[] = "p gcnf 3 5 3\n{3} 1 2 0\n{0} 3 0\n{1} -1 0\n{3} -2 -3 0\n{3} 3 0\n";

static void expect_rule(const ap_product *product, size_t rule, size_t line, const char *wanted) {
  ck_assert_uint_eq(ap_product_rule_line(product, rule), line);
  ck_assert_uint_eq(ap_product_rule_number(product, rule), rule + 1);
  ck_assert_uint_eq(ap_product_rule_text(product, rule, NULL, 0), strlen(wanted));
  for (size_t size = 1; size <= strlen(wanted) + 2; size++) {
    char *text = malloc(size);
    ap_product_rule_text(product, rule, text, size);
    EXPECT(strlen(text) == MIN(size - 1, strlen(wanted)) && strncmp(text, wanted, size - 1) == 0,
           "got %s for %s", text, wanted);
    free(text);
  }
}

TEST(the_type_is_named_after_the_file) {
  const char *cases[][2] = {{"a.b/x.cnf.gz", "x"},
                            {"linux-2.6.33.dimacs", "linux-2.6.33"},
                            {"a.b/x", "x"},
                            {"x.XZ", "x"},
                            {".cnf", ".cnf"}};
  for (size_t i = 0; i < LENGTH(cases); i++) {
    const ap_product *product = clean_product(region, cases[i][0], "p cnf 0 0\n");
    ck_assert_uint_eq(ap_product_type_count(product), 1);
    ck_assert_str_eq(ap_product_type_name(product, 0), cases[i][1]);
    ck_assert_str_eq(ap_product_path(product), cases[i][0]);
  }
}

TEST(clauses_read_as_rules) {
  const ap_product *product = clean_product(region, "f",
                                            "c 1 a\nc 2 b\nc 3 17\" \\rim\np cnf 4 6\n"
                                            "3 -1 4 -2 0\n-1 0 -1 -2 0\n\n0\n1\n2 0\n4 0\n");
  expect_rule(product, 0, 5, "a & b => \"17\\\" \\\\rim\" | 4");
  expect_rule(product, 1, 6, "~a");
  expect_rule(product, 2, 6, "~(a & b)");
  expect_rule(product, 3, 8, "$false");
  expect_rule(product, 4, 9, "a | b");
  expect_rule(product, 5, 11, "4");
  ck_assert_int_eq(ap_product_role(product, 3), AP_ROLE_OPTION);
  ck_assert_int_eq(ap_product_role(product, 4), AP_ROLE_HELPER);
  ck_assert_ptr_null(ap_product_name(product, 4));
  ck_assert_uint_eq(product_rule_of_clause(product, 5), 5);
}

TEST(each_group_but_group_0_is_a_rule) {
  const ap_product *product = clean_product(region, "f", grouped);
  ck_assert_int_eq(ap_product_format(product), AP_FORMAT_GCNF);
  ck_assert_uint_eq(ap_product_rule_count(product), 3);
  expect_rule(product, 0, 4, "~1");
  expect_rule(product, 1, 1, "$true");
  expect_rule(product, 2, 2, "(1 | 2) & ~(2 & 3) & 3");
  const size_t rules[] = {AP_NONE, 0, 2, 2, 2};
  for (size_t clause = 0; clause < LENGTH(rules); clause++)
    ck_assert_uint_eq(product_rule_of_clause(product, clause), rules[clause]);
}

TEST(a_name_wins_over_a_number) {
  const ap_product *product = clean_product(region, "f", "c 1 3\nc 2 a\nc 4 a\nc 5 b\np cnf 7 0\n");
  const char *names[] = {"3", "a", "b", "7", "8", "07", "7x", "", "A", "4294967297"};
  const int variables[] = {1, 2, 5, 7, 0, 0, 0, 0, 0, 0};
  for (size_t i = 0; i < LENGTH(names); i++)
    ck_assert_int_eq(ap_product_find(product, names[i]), variables[i]);
}

enum {
  NAME_COUNT = 5000
};

/* Returns NULL at a wrong answer. */
static void *find_all_names(void *product) {
  for (int variable = 1; variable <= NAME_COUNT; variable++)
    if (ap_product_find(product, ap_product_name(product, variable)) != variable)
      return NULL;
  return product;
}

TEST(threads_may_search_one_product_at_once) {
  Output text = {.region = region};
  output_format(&text, "p cnf %d 0\n", NAME_COUNT);
  for (int variable = 1; variable <= NAME_COUNT; variable++)
    output_format(&text, "c %d option%d\n", variable, variable);
  ap_product *product = clean_product(region, "f", output_string(&text));
  pthread_t threads[4];
  for (size_t i = 0; i < LENGTH(threads); i++)
    ck_assert_int_eq(pthread_create(&threads[i], NULL, find_all_names, product), 0);
  for (size_t i = 0; i < LENGTH(threads); i++) {
    void *result = NULL;
    pthread_join(threads[i], &result);
    ck_assert_ptr_eq(result, product);
  }
}

TEST(chosen_rules_are_written_in_the_format_that_was_read) {
  const size_t rules[] = {0, 2};
  const ap_product *plain = clean_product(region, "f", "c 2 b\np cnf 3 3\n1 0\n2 0\n-1 3 0\n");
  ck_assert_str_eq(written_with(region, plain, rules, 2), "c 2 b\np cnf 3 2\n1 0\n-1 3 0\n");
  ck_assert_str_eq(written_with(region, clean_product(region, "f", grouped), rules + 1, 1),
                   "p gcnf 3 4 1\n{0} 3 0\n{1} 1 2 0\n{1} -2 -3 0\n{1} 3 0\n");
  const ap_product *steps = clean_product(region, "f", "p inccnf\n1 0\n2 0\na -1 0\n3 0\na 0\n");
  ck_assert_str_eq(written_with(region, steps, rules, 2), "p inccnf\n1 0\na -1 0\n3 0\na 0\n");
  ck_assert_int_eq(ap_product_write(NULL, plain, (size_t[]){3}, 1, stdout), AP_ERROR_USAGE);
  ck_assert_int_eq(ap_product_write(NULL, plain, (size_t[]){1, 1}, 2, stdout), AP_ERROR_USAGE);
}

/* With one name among three variables, a reader would take the unnamed ones for helpers. */
TEST(a_shorter_incremental_file_speaks_only_of_the_variables_that_it_has) {
  const ap_product *product =
      clean_product(region, "f", "c 1 a\nc 30 z\nc p show 1 30 0\np inccnf\n2 0\n30 0\na 3 0\n");
  ck_assert_str_eq(written_with(region, product, (size_t[]){0}, 1),
                   "c 1 a\nc 2 2\nc 3 3\np inccnf\nc p show 1 0\n2 0\na 3 0\n");
}

TEST(the_small_core_of_a_huge_formula_can_be_read_again) {
  enum {
    CLAUSES = 500,
    VARIABLES = ALLOWANCE_OF_ANY_FILE + 4 * CLAUSES
  };
  Output text = {.region = region};
  output_format(&text, "p cnf %d %d\n", VARIABLES, CLAUSES);
  for (int i = 0; i < CLAUSES; i++)
    output_text(&text, "1 0\n");
  const ap_product *product = clean_product(region, "f", output_string(&text));
  const ap_product *core = clean_product(region, "f", written_with(region, product, NULL, 0));
  ck_assert_int_eq(ap_product_variable_count(core), VARIABLES);
}

TEST(group_0_and_repeated_names_survive_as_rules) {
  const ap_product *product =
      clean_product(region, "f", "c 1 a\nc 2 a\nc 3 a#2\np gcnf 3 2 1\n{1} 1 3 0\n{0} -2 0\n");
  ck_assert_str_eq(written_as_rules(region, product), "option: a, a#2#2, a#2\n~a#2#2\na | a#2\n");
  ck_assert_str_eq(written_as_rules(region, clean_product(region, "f", "p cnf 0 0")), "$true\n");
}

TEST(reading_stops_cleanly_at_any_memory_limit) {
  ap_context *context = ap_context_new();
  ap_product *product = NULL;
  for (size_t limit = 1; !product; limit += 32) {
    ap_context_limit_memory(context, limit);
    ap_status status = ap_product_parse(context, "f", grouped, strlen(grouped), &product);
    EXPECT(status == (product ? AP_OK : AP_UNKNOWN), "status %d at %zu bytes", status, limit);
  }
  ap_context_free(context);
  ck_assert_uint_eq(ap_product_rule_count(product), 3);
  ap_product_free(product);
}
