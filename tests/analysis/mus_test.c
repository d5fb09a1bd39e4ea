/* ap_mus: every core is unsatisfiable, and no longer is without any one of its rules. */
#include "tests/analysis/trial.h"

static void expect_core_or_order(Trial *trial) {
  bool satisfiable = trial_satisfiable(trial, &trial->cnf, (Literals){0});
  EXPECT(trial_run(trial, ap_mus) == (satisfiable ? AP_SAT : AP_UNSAT), "a wrong verdict");
  EXPECT(trial->findings.count == 1, "%zu findings", trial->findings.count);
  const ap_finding *finding = trial->findings.items;
  EXPECT(finding->kind == (satisfiable ? AP_KIND_SATISFIABLE : AP_KIND_UNSATISFIABLE) &&
             finding->explained != satisfiable,
         "a wrong finding");
}

TEST(cores_of_clauses_and_of_groups_are_minimal) {
  for (int round = 0; round < test_rounds(1500); round++) {
    Random random = {(uint64_t)round};
    Region *scratch = region_child(region);
    Trial *trial = trial_random(scratch, &random, 50);
    if (round % 4 == 0)
      trial_assume(trial, &random);
    if (round % 3 == 0)
      ap_request_explain(trial->request, AP_EXPLAIN_PROOF);
    expect_core_or_order(trial);
    region_free(scratch);
  }
}

TEST(cores_that_need_search_are_minimal) {
  for (int round = 0; round < test_rounds(60); round++) {
    Random random = {(uint64_t)round};
    Region *scratch = region_child(region);
    Cnf cnf = {0};
    int variable_count = 10 + round % 40;
    sample_3sat(scratch, &random, variable_count, 6 * (size_t)variable_count, &cnf);
    expect_core_or_order(round % 2 ? trial_of(scratch, &cnf)
                                   : trial_of_groups(scratch, &cnf, &random));
    region_free(scratch);
  }
}

TEST(a_pigeonhole_formula_is_its_own_core) {
  Cnf cnf = sample_pigeonhole(region, 5);
  Trial *trial = trial_of(region, &cnf);
  expect_core_or_order(trial);
  ck_assert_uint_eq(trial->findings.items[0].because_count, cnf_count(&cnf));
}

/* Zengler's dissertation, Example 2.8, names both minimal sets: of four clauses and of five. */
TEST(the_published_clause_set_gives_one_of_its_published_cores) {
  Cnf cnf = {0};
  cnf_add(region, &cnf, INTS(1, 2, 3));
  oracle_add_units(region, &cnf, (Literals){INTS(-1, -2, -3)});
  cnf_add(region, &cnf, INTS(3, 4));
  cnf_add(region, &cnf, INTS(-4, 5));
  cnf_add(region, &cnf, INTS(-5, 1));
  Trial *trial = trial_of(region, &cnf);
  expect_core_or_order(trial);
  const ap_finding *core = trial->findings.items;
  const size_t *wanted =
      core->because_count == 4 ? (size_t[]){0, 1, 2, 3} : (size_t[]){1, 3, 4, 5, 6};
  ck_assert(core->because_count <= 5 &&
            memcmp(core->because, wanted, core->because_count * sizeof *wanted) == 0);
}

TEST(a_limit_gives_no_core) {
  Cnf cnf = sample_pigeonhole(region, 12);
  Trial *trial = trial_of(region, &cnf);
  ap_context_limit_conflicts(region_context(region), 50);
  ck_assert_int_eq(trial_run(trial, ap_mus), AP_UNKNOWN);
  ck_assert_uint_eq(trial->findings.count, 0);
}
