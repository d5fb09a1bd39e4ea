/* Counts and compiled forms against the enumeration of all assignments. */
#include "compile/bdd.h"
#include "compile/counter.h"
#include "compile/dnnf_count.h"
#include "tests/compile/table.h"
#include "tests/support/test.h"

enum {
  AMPLE_CACHE = 1 << 24,
  SMALL_CACHE = 40000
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
  ProjectedTable table = random_projection(region, random, &cnf);
  bool keeps_all = table.kept_bits == table.row_count - 1;
  size_t cache_bytes = random_below(random, 2) ? AMPLE_CACHE : 0;
  Natural count = count_models(region, &cnf, keeps_all ? NULL : table.kept, cache_bytes);
  Natural wanted = {0};
  natural_set(region, &wanted, table.model_count);
  EXPECT(natural_compare(&count, &wanted) == 0, "a wrong count");
  Dnnf dnnf = compile_dnnf(region, &cnf, table.kept, cache_bytes);
  expect_form_of(region, &table, &dnnf);
}

TEST(counts_and_compiled_forms_agree_with_enumeration) {
  Random random = {5};
  for (int round = 0; round < test_rounds(3000); round++) {
    Region *scratch = region_child(region);
    judge_random_clauses(scratch, &random);
    region_free(scratch);
  }
}

/* Too many variables for a truth table, but enough for conflicts and for a small cache to forget.
 */
TEST(counts_agree_with_those_of_binary_decision_diagrams) {
  Random random = {6};
  for (int round = test_rounds(60); round > 0; round--) {
    Region *scratch = region_child(region);
    Cnf cnf = {.variable_count = 24};
    sample_3sat(scratch, &random, cnf.variable_count, 40 + random_below(&random, 55), &cnf);
    bool *kept = NEW_ARRAY(scratch, bool, (size_t)cnf.variable_count + 1);
    size_t kept_count = 0;
    for (int variable = 1; variable <= cnf.variable_count; variable++) {
      kept[variable] = round % 2 || random_below(&random, 3);
      kept_count += kept[variable];
    }
    Natural count = count_models(scratch, &cnf, kept, SMALL_CACHE);
    Diagram diagram = compile_bdd(scratch, &cnf, kept, SIZE_MAX);
    Dnnf dnnf = diagram_to_dnnf(scratch, &diagram);
    const Natural *wanted = dnnf_count(dnnf_counter_new(scratch, &dnnf, kept_count), (Literals){0});
    EXPECT(natural_compare(&count, wanted) == 0, "the counts differ in round %d", round);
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

TEST(trimming_drops_the_nodes_that_the_root_does_not_reach) {
  Dnnf dnnf = {.variable_count = 3};
  uint32_t parts[2];
  parts[0] = dnnf_add(region, &dnnf, DNNF_LITERAL, 1, NULL, 0);
  dnnf_add(region, &dnnf, DNNF_LITERAL, 2, NULL, 0);
  parts[1] = dnnf_add(region, &dnnf, DNNF_LITERAL, -3, NULL, 0);
  dnnf.root = dnnf_add(region, &dnnf, DNNF_AND, 0, parts, LENGTH(parts));
  dnnf_add(region, &dnnf, DNNF_LITERAL, 3, NULL, 0);

  Dnnf trimmed = dnnf_trimmed(region, &dnnf);
  ck_assert(trimmed.nodes.count == 3 && trimmed.root == 2);
  DnnfNode root = trimmed.nodes.items[trimmed.root];
  ck_assert_int_eq(trimmed.nodes.items[dnnf_part(&trimmed, root, 0)].label, 1);
  ck_assert_int_eq(trimmed.nodes.items[dnnf_part(&trimmed, root, 1)].label, -3);
}
