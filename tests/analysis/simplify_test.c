/* Simplification: worked examples, each step alone, and random clauses against truth tables. */
#include "analysis/shrink.h"
#include "product/product.h"
#include "tests/analysis/trial.h"

/* Clauses that each end in 0. */
static Cnf clauses(Region *region, const int *literals, size_t count) {
  Cnf cnf = {0};
  for (size_t start = 0, end = 0; end < count; end++) {
    if (literals[end] != 0)
      continue;
    cnf_add(region, &cnf, literals + start, end - start);
    start = end + 1;
  }
  return cnf;
}

#define CLAUSES(...) clauses(region, INTS(__VA_ARGS__))

static void expect_clauses(Cnf found, Cnf wanted) {
  ck_assert_uint_eq(cnf_count(&found), cnf_count(&wanted));
  ck_assert_mem_eq(found.ends.items, wanted.ends.items, wanted.ends.count * sizeof(uint32_t));
  ck_assert_mem_eq(found.literals.items, wanted.literals.items,
                   wanted.literals.count * sizeof(int));
}

static void expect_same_models(const Cnf *before, const Cnf *after) {
  EXPECT(before->variable_count == after->variable_count, "other variables");
  EXPECT(after->literals.count <= before->literals.count, "more literals");
  for (unsigned row = 0; row < 1U << before->variable_count; row++)
    EXPECT(oracle_is_model(before, row) == oracle_is_model(after, row), "row %u differs", row);
}

static bool take_figures(const ap_finding *finding, void *figures) {
  if (finding->kind == AP_KIND_SIMPLIFIED)
    *(ap_simplification *)figures = *finding->simplification;
  return true;
}

/* Through the public call, and the text that it writes. */
static Cnf simplified(Region *region, Cnf cnf, ap_simplification *figures) {
  MemoryFile *memory = memory_file_new(region);
  expect_ok(region, ap_simplify(region_context(region), trial_of(region, &cnf)->product, NULL,
                                memory->file, take_figures, figures));
  Cnf result = product_of_text(region, "result.cnf", memory_file_text(memory))->cnf;
  expect_same_models(&cnf, &result);
  return result;
}

TEST(the_backbone_example_of_the_uvl_guide_fixes_only_d) {
  ap_simplification figures = {0};
  Cnf cnf = CLAUSES(1, 2, 3, 0, -2, 3, 0, -1, 4, 0, 3, 4, 0, -3, 4, 0);
  expect_clauses(simplified(region, cnf, &figures), CLAUSES(4, 0, 1, 3, 0, -2, 3, 0));
  ck_assert_uint_eq(figures.fixed_variables, 1);
}

TEST(the_car_of_the_uvl_guide_keeps_its_three_products) {
  ap_simplification figures = {0};
  Cnf cnf = CLAUSES(1, 0, -1, 2, 0, -2, 1, 0, -3, 1, 0, -1, 4, 5, 0, -4, -5, 0, -4, 1, 0, -5, 1, 0,
                    -5, 3, 0);
  expect_clauses(simplified(region, cnf, &figures),
                 CLAUSES(1, 0, 2, 0, 4, 5, 0, -4, -5, 0, -5, 3, 0));
}

TEST(only_the_backbone_finds_a_unit_that_needs_a_search) {
  /* Unless 13 holds, four pigeons sit in three holes. */
  Cnf pigeons = sample_pigeonhole(region, 3);
  Cnf cnf = {0};
  for (size_t i = 0; i < cnf_count(&pigeons); i++) {
    Ints clause = {0};
    APPEND(region, &clause, cnf_clause(&pigeons, i).items, cnf_clause(&pigeons, i).count);
    if (clause.count == 3)
      PUSH(region, &clause, 13);
    cnf_add(region, &cnf, clause.items, clause.count);
  }
  ap_simplification figures = {0};
  Cnf shrunk = shrink(region, &cnf, &figures);
  ck_assert_uint_gt(cnf_clause(&shrunk, 0).count, 1);
  Cnf result = simplified(region, cnf, &figures);
  ck_assert_uint_eq(figures.fixed_variables, 1);
  ck_assert_uint_eq(cnf_clause(&result, 0).count, 1);
  ck_assert(oracle_contains(cnf_clause(&result, 0), 13));
}

TEST(subsumption_removes_and_strengthens_and_keeps_one_of_two_twins) {
  ap_simplification figures = {0};
  Cnf cnf = CLAUSES(1, 2, 3, 0, 1, 2, 0, 2, 1, 0, 4, -1, 2, 0);
  expect_clauses(shrink_by_subsumption(region, &cnf, &figures), CLAUSES(1, 2, 0, 4, 2, 0));
  ck_assert_uint_eq(figures.subsumed_clauses, 2);
  ck_assert_uint_eq(figures.strengthened_literals, 1);
}

TEST(only_vivification_removes_the_resolvent_in_the_published_example) {
  ap_simplification figures = {0};
  Cnf cnf = CLAUSES(1, 2, 0, -1, 3, 0, 2, 3, 0, -2, -3, 0);
  expect_clauses(shrink(region, &cnf, &figures), CLAUSES(1, 2, 0, -1, 3, 0, -2, -3, 0));
  ck_assert_uint_eq(figures.vivified_clauses, 1);
  ck_assert_uint_eq(figures.subsumed_clauses + figures.strengthened_literals, 0);
}

TEST(only_vivification_drops_a_literal_that_implies_another_through_a_chain) {
  ap_simplification figures = {0};
  Cnf cnf = CLAUSES(1, 2, 3, 0, -1, 4, 0, -4, 3, 0);
  expect_clauses(shrink(region, &cnf, &figures), CLAUSES(2, 3, 0, -1, 4, 0, -4, 3, 0));
  ck_assert_uint_eq(figures.vivified_literals, 1);
  ck_assert_uint_eq(figures.strengthened_literals, 0);
}

TEST(clauses_that_imply_each_other_do_not_both_go) {
  ap_simplification figures = {0};
  Cnf cnf = CLAUSES(-1, 2, 0, 1, -2, 0, 1, 3, 0, 2, 3, 0);
  Cnf result = simplified(region, cnf, &figures);
  ck_assert_uint_eq(cnf_count(&result), 3);
}

TEST(a_long_chain_exhausts_the_effort_and_stays_whole) {
  Cnf cnf = {0};
  for (int variable = 1; variable < 10000; variable++) {
    cnf_add(region, &cnf, INTS(variable, -(variable + 1)));
    cnf_add(region, &cnf, INTS(-variable, variable + 1));
  }
  ap_simplification figures = {0};
  expect_clauses(shrink(region, &cnf, &figures), cnf);
  ck_assert(figures.effort_spent);
}

TEST(random_clauses_keep_their_models_and_never_grow) {
  ap_simplification sum = {0};
  for (int round = 0; round < test_rounds(3000); round++) {
    Random random = {(uint64_t)round};
    Region *scratch = region_child(region);
    int variable_count = 3 + (int)random_below(&random, 7);
    Cnf cnf = {.variable_count = variable_count};
    sample_3sat(scratch, &random, variable_count, random_below(&random, 45), &cnf);
    for (uint32_t left = random_below(&random, 6); left > 0; left--) {
      Ints clause = sample_clause(scratch, &random, variable_count);
      cnf_add(scratch, &cnf, clause.items, clause.count);
    }
    Cnf shrunk = shrink(scratch, &cnf, &sum);
    expect_same_models(&cnf, &shrunk);
    Cnf reduced = shrink_by_units(scratch, &cnf);
    if (!shrink_refuted(&reduced)) {
      Cnf vivified = shrink_by_vivification(scratch, &reduced, &sum);
      expect_same_models(&cnf, &vivified);
    }
    ap_simplification figures = {0};
    Cnf result = simplified(scratch, cnf, &figures);
    EXPECT(cnf_count(&result) <= cnf_count(&cnf), "more clauses");
    EXPECT(shrink_refuted(&result) != oracle_satisfiable(&cnf, (Literals){0}), "a wrong verdict");
    region_free(scratch);
  }
  ck_assert(sum.subsumed_clauses && sum.strengthened_literals && sum.vivified_clauses);
}
