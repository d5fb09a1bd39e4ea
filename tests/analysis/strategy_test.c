/* WalkSAT, and the strategies and restart policies of ap_solve. */
#include "analysis/shrink.h"
#include "analysis/walksat.h"
#include "tests/analysis/trial.h"

#include <stdlib.h>

static size_t count_broken(const Cnf *cnf, const bool *values) {
  size_t count = 0;
  for (size_t index = 0; index < cnf_count(cnf); index++) {
    Literals clause = cnf_clause(cnf, index);
    bool holds = false;
    for (size_t i = 0; i < clause.count; i++)
      holds |= values[abs(clause.items[i])] == (clause.items[i] > 0);
    count += !holds;
  }
  return count;
}

TEST(samples_break_as_many_clauses_as_they_say_and_none_if_that_is_possible) {
  for (int round = 0; round < test_rounds(200); round++) {
    Random random = {(uint64_t)round};
    Region *scratch = region_child(region);
    Cnf given = {0};
    sample_3sat(scratch, &random, 10, 45, &given);
    Cnf cnf = shrink_by_units(scratch, &given);
    Walk *walk = walk_new(scratch, &cnf, (uint64_t)round);
    for (uint64_t ticks = 50; ticks <= 50000 && !shrink_refuted(&cnf); ticks *= 10) {
      Sample sample = walk_sample(walk, ticks);
      EXPECT(sample.broken_count == count_broken(&cnf, sample.values), "a wrong count");
      if (ticks == 50000)
        EXPECT((sample.broken_count == 0) == oracle_satisfiable(&cnf, (Literals){0}), "no model");
    }
    region_free(scratch);
  }
}

TEST(guided_verdicts_agree_with_brute_force) {
  for (int round = 0; round < test_rounds(1000); round++) {
    Random random = {(uint64_t)round};
    Region *scratch = region_child(region);
    Trial *trial = trial_random(scratch, &random, 35);
    if (round % 2 == 0)
      trial_assume(trial, &random);
    ap_request_strategy(trial->request, AP_STRATEGY_BACKBONE);
    bool satisfiable = oracle_satisfiable(&trial->cnf, (Literals){0});
    EXPECT(trial_run(trial, ap_solve) == (satisfiable ? AP_SAT : AP_UNSAT), "a wrong verdict");
    region_free(scratch);
  }
}

static uint64_t count_while_solving(Trial *trial, ap_status verdict, const char *counter) {
  const ap_context *context = region_context(trial->region);
  uint64_t before = ap_context_counter(context, counter);
  ck_assert_int_eq(trial_run(trial, ap_solve), verdict);
  return ap_context_counter(context, counter) - before;
}

TEST(a_sampled_model_leaves_the_solver_no_conflict) {
  Random random = {1};
  Cnf cnf = {0};
  sample_3sat(region, &random, 200, 780, &cnf);
  Trial *trial = trial_of(region, &cnf);
  ck_assert_uint_gt(count_while_solving(trial, AP_SAT, "conflicts"), 0);
  ap_request_strategy(trial->request, AP_STRATEGY_BACKBONE);
  ck_assert_uint_eq(count_while_solving(trial, AP_SAT, "conflicts"), 0);
}

TEST(the_restart_policy_reaches_the_solver) {
  Cnf cnf = sample_pigeonhole(region, 7);
  Trial *trial = trial_of(region, &cnf);
  ap_request_restarts(trial->request, AP_RESTARTS_LUBY);
  uint64_t by_luby = count_while_solving(trial, AP_UNSAT, "restarts");
  ap_request_restarts(trial->request, AP_RESTARTS_GLUE);
  ck_assert_uint_ne(count_while_solving(trial, AP_UNSAT, "restarts"), by_luby);
}
