/* Counts and compiled forms against the enumeration of all assignments. */
#include "compile/counter.h"
#include "tests/support/oracle.h"
#include "tests/support/rows.h"
#include "tests/support/test.h"

#include <stdlib.h>

enum {
  AMPLE_CACHE = 1 << 24
};

static Cnf random_clauses(Region *region, Random *random, int variable_count) {
  Cnf cnf = {.variable_count = variable_count};
  for (uint32_t left = random_below(random, 2 * (uint32_t)variable_count); left > 0; left--) {
    Ints clause = sample_clause(region, random, variable_count);
    cnf_add(region, &cnf, clause.items, clause.count);
    if (clause.count == 2 && random_below(random, 3) == 0)
      cnf_add(region, &cnf, INTS(-clause.items[0], -clause.items[1]));
  }
  if (random_below(random, 3) == 0) {
    cnf_truncate(&cnf, 0);
    sample_3sat(region, random, variable_count, 3 * (size_t)variable_count, &cnf);
  }
  return cnf;
}

static void judge_random_clauses(Region *region, Random *random) {
  int variable_count = 1 + (int)random_below(random, FEW_VARIABLES);
  Cnf cnf = random_clauses(region, random, variable_count);
  uint32_t rows = 1U << variable_count;
  uint32_t kept_bits = random_below(random, 2) ? rows - 1 : random_below(random, rows);
  bool kept[FEW_VARIABLES + 1] = {0};
  for (int variable = 1; variable <= variable_count; variable++)
    kept[variable] = row_has(kept_bits, variable);
  bool *extends = NEW_ARRAY(region, bool, rows);
  uint32_t wanted = 0;
  for (uint32_t row = 0; row < rows; row++) {
    if (row_satisfies(&cnf, row) && !extends[row & kept_bits]) {
      extends[row & kept_bits] = true;
      wanted++;
    }
  }
  size_t cache_bytes = random_below(random, 2) ? AMPLE_CACHE : 0;
  Natural count = count_models(region, &cnf, kept_bits == rows - 1 ? NULL : kept, cache_bytes);
  EXPECT(count.count == (wanted > 0) && (!wanted || count.items[0] == wanted), "a wrong count");

  Dnnf dnnf = compile_dnnf(region, &cnf, kept, cache_bytes);
  expect_decomposable(region, &dnnf, kept_bits);
  bool *values = NEW_ARRAY(region, bool, dnnf.nodes.count);
  for (uint32_t row = 0; row < rows; row++)
    EXPECT(dnnf_holds(&dnnf, row, values) == extends[row & kept_bits], "a wrong compiled form");
}

TEST(counts_and_compiled_forms_agree_with_enumeration) {
  Random random = {5};
  for (int round = 0; round < test_rounds(3000); round++) {
    Region *scratch = region_child(region);
    judge_random_clauses(scratch, &random);
    region_free(scratch);
  }
}

static const char *count_of(Region *region, const Cnf *cnf) {
  Natural count = count_models(region, cnf, NULL, AMPLE_CACHE);
  return natural_to_decimal(region, &count);
}

/* The strings of n bits without two neighbouring ones number Fibonacci(n + 2). */
TEST(a_chain_has_a_fibonacci_number_of_models) {
  Cnf cnf = {0};
  for (int variable = 1; variable < 298; variable++)
    cnf_add(region, &cnf, INTS(-variable, -variable - 1));
  ck_assert_str_eq(count_of(region, &cnf),
                   "222232244629420445529739893461909967206666939096499764990979600");
}

TEST(unused_variables_double_the_count_and_no_variables_leave_one_model) {
  ck_assert_str_eq(count_of(region, &(Cnf){.variable_count = 100}),
                   "1267650600228229401496703205376");
  ck_assert_str_eq(count_of(region, &(Cnf){0}), "1");
}

TEST(a_very_long_clause_excludes_one_assignment) {
  Ints clause = {0};
  for (int variable = 1; variable <= 640; variable++)
    PUSH(region, &clause, variable);
  Cnf cnf = {0};
  cnf_add(region, &cnf, clause.items, clause.count);
  Natural count = count_models(region, &cnf, NULL, AMPLE_CACHE);
  ck_assert_uint_eq(count.count, 640 / 32);
  for (size_t i = 0; i < count.count; i++)
    ck_assert_uint_eq(count.items[i], UINT32_MAX);
}

/* Seven pigeons in seven holes take conflicts and learned clauses on the way. */
TEST(permutations_number_a_factorial) {
  Cnf cnf = {0};
  for (int pigeon = 0; pigeon < 7; pigeon++) {
    int first = 7 * pigeon + 1;
    cnf_add(region, &cnf,
            INTS(first, first + 1, first + 2, first + 3, first + 4, first + 5, first + 6));
    for (int variable = first; variable < first + 7; variable++)
      for (int rival = variable - 7; rival > 0; rival -= 7)
        cnf_add(region, &cnf, INTS(-variable, -rival));
  }
  ck_assert_str_eq(count_of(region, &cnf), "5040");
}
