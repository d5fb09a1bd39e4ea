/* The solver's calls one by one, on formulas whose answers are known. */
#include "tests/solver/mirror.h"

#include <limits.h>

enum {
  A = 1,
  B,
  C,
  D,
  E
};

static void expect_core(Mirror *mirror, const size_t *wanted, size_t wanted_count) {
  const size_t *core;
  size_t count;
  ck_assert_int_eq(ap_solver_core(mirror->solver, &core, &count), AP_OK);
  EXPECT(count == wanted_count && memcmp(core, wanted, count * sizeof *core) == 0, "another core");
}

TEST(no_clauses_are_satisfiable_and_the_empty_clause_is_not) {
  Mirror *mirror = mirror_new(region, true);
  ck_assert_int_eq(mirror_solve(mirror, NULL, 0), AP_SAT);
  mirror_add(mirror, NULL, 0);
  ck_assert_int_eq(mirror_solve(mirror, NULL, 0), AP_UNSAT);
  expect_core(mirror, (size_t[]){1}, 1);
}

/* Zengler's dissertation, Example 2.7. */
TEST(the_published_sequence_of_marks_and_undos_gives_its_three_answers) {
  Mirror *mirror = mirror_new(region, true);
  mirror_add(mirror, INTS(A, B));
  mirror_add(mirror, INTS(C));
  mirror_add(mirror, INTS(D, -E));
  mirror_mark(mirror);
  mirror_add(mirror, INTS(-A));
  mirror_mark(mirror);
  mirror_add(mirror, INTS(B));
  mirror_add(mirror, INTS(-E));
  ck_assert_int_eq(mirror_solve(mirror, NULL, 0), AP_SAT);
  mirror_undo(mirror);
  mirror_add(mirror, INTS(-B));
  mirror_add(mirror, INTS(D));
  ck_assert_int_eq(mirror_solve(mirror, NULL, 0), AP_UNSAT);
  expect_core(mirror, (size_t[]){1, 4, 5}, 3);
  mirror_undo(mirror);
  mirror_add(mirror, INTS(-B));
  mirror_add(mirror, INTS(D));
  ck_assert_int_eq(mirror_solve(mirror, NULL, 0), AP_SAT);
}

static Mirror *example_2_8(Region *region, bool with_not_b) {
  Mirror *mirror = mirror_new(region, true);
  mirror_add(mirror, INTS(A, B, C));
  mirror_add(mirror, INTS(-A));
  if (with_not_b)
    mirror_add(mirror, INTS(-B));
  mirror_add(mirror, INTS(-C));
  mirror_add(mirror, INTS(C, D));
  mirror_add(mirror, INTS(-D, E));
  mirror_add(mirror, INTS(-E, A));
  return mirror;
}

/* Zengler's dissertation, Example 2.8. Without ~b, only the second of its two sets is left. */
TEST(the_published_clause_set_has_its_published_core) {
  ck_assert_int_eq(mirror_solve(example_2_8(region, true), NULL, 0), AP_UNSAT);
  Mirror *mirror = example_2_8(region, false);
  ck_assert_int_eq(mirror_solve(mirror, NULL, 0), AP_UNSAT);
  expect_core(mirror, (size_t[]){2, 3, 4, 5, 6}, 5);
}

TEST(tautologies_and_repeats_keep_their_numbers_and_undone_clauses_do_not) {
  Mirror *mirror = mirror_new(region, true);
  mirror_add(mirror, INTS(A, -A));
  mirror_add(mirror, INTS(C, D));
  mirror_add(mirror, INTS(C, D));
  mirror_mark(mirror);
  mirror_add(mirror, INTS(E));
  mirror_undo(mirror);
  mirror_add(mirror, INTS(B, B));
  mirror_add(mirror, INTS(-B, -B, -B));
  ck_assert_int_eq(mirror_solve(mirror, NULL, 0), AP_UNSAT);
  expect_core(mirror, (size_t[]){4, 5}, 2);
}

TEST(only_the_assumptions_that_matter_fail) {
  Mirror *mirror = mirror_new(region, true);
  mirror_add(mirror, INTS(-A, B));
  mirror_add(mirror, INTS(-B, -C));
  ck_assert_int_eq(mirror_solve(mirror, INTS(D, A, -E, C)), AP_UNSAT);
  Literals failed;
  ck_assert_int_eq(ap_solver_failed(mirror->solver, &failed.items, &failed.count), AP_OK);
  ck_assert(failed.count == 2 && oracle_contains(failed, A) && oracle_contains(failed, C));
}

TEST(opposite_assumptions_refute_each_other_without_a_clause) {
  Mirror *mirror = mirror_new(region, true);
  ck_assert_int_eq(mirror_solve(mirror, INTS(A, A, -A)), AP_UNSAT);
  ck_assert_int_eq(mirror_solve(mirror, INTS(A, A)), AP_SAT);
}

/* Propagation reorders such a clause on the way, and must lose no literal of it. */
TEST(a_very_long_clause_implies_its_last_literal_once_the_others_have_fallen_in_turn) {
  int length = 3000;
  Mirror *mirror = mirror_new(region, true);
  mirror_set(mirror, "repair-conflicts", 0);
  Ints clause = {0};
  for (int variable = 1; variable <= length; variable++)
    PUSH(region, &clause, variable);
  mirror_add(mirror, clause.items, clause.count);
  for (int variable = 2; variable < length; variable++)
    mirror_add(mirror, INTS(variable - 1, -variable));
  ck_assert_int_eq(mirror_solve(mirror, INTS(-1)), AP_SAT);
  ck_assert_int_eq(ap_solver_value(mirror->solver, length), length);
  ck_assert_int_eq(mirror_solve(mirror, INTS(-2, -length)), AP_SAT);
  ck_assert_int_eq(mirror_solve(mirror, INTS(-1, -length)), AP_UNSAT);
}

TEST(a_bad_literal_is_refused_and_changes_nothing) {
  static const int bad[] = {0, INT_MIN, INT_MAX, AP_MAX_VARIABLE + 1, -AP_MAX_VARIABLE - 1};
  Mirror *mirror = mirror_new(region, true);
  for (size_t i = 0; i < LENGTH(bad); i++) {
    ck_assert_int_eq(ap_solver_add(mirror->solver, INTS(B, bad[i])), AP_ERROR_USAGE);
    ck_assert_int_eq(ap_solver_solve(mirror->solver, INTS(B, bad[i])), AP_ERROR_USAGE);
  }
  ck_assert_str_ne(ap_context_error(region_context(region))->text, "");
  ck_assert_int_eq(ap_solver_variable_count(mirror->solver), 0);
  mirror_add(mirror, INTS(-B));
  ck_assert_int_eq(mirror_solve(mirror, INTS(B)), AP_UNSAT);
  expect_core(mirror, (size_t[]){1}, 1);
}

static void expect_no_refutation(ap_solver *solver) {
  const size_t *core;
  size_t count;
  const ap_proof *proof;
  ck_assert_int_eq(ap_solver_core(solver, &core, &count), AP_ERROR_USAGE);
  ck_assert_int_eq(ap_solver_proof(solver, &proof), AP_ERROR_USAGE);
  ck_assert_int_eq(ap_solver_write_proof(solver, stdout), AP_ERROR_USAGE);
}

TEST(results_exist_only_after_the_answer_that_they_belong_to) {
  Mirror *mirror = mirror_new(region, true);
  mirror_add(mirror, INTS(A));
  expect_no_refutation(mirror->solver);
  ck_assert_int_eq(ap_solver_value(mirror->solver, A), 0);

  ck_assert_int_eq(mirror_solve(mirror, NULL, 0), AP_SAT);
  expect_no_refutation(mirror->solver);
  Literals failed;
  ck_assert_int_eq(ap_solver_failed(mirror->solver, &failed.items, &failed.count), AP_ERROR_USAGE);

  ck_assert_int_eq(mirror_solve(mirror, INTS(-A)), AP_UNSAT);
  ck_assert_int_eq(ap_solver_value(mirror->solver, A), 0);
  mirror_add(mirror, INTS(B));
  expect_no_refutation(mirror->solver);
}

TEST(calls_in_the_wrong_state_are_refused) {
  Mirror *mirror = mirror_new(region, false);
  ck_assert_int_eq(ap_solver_undo(mirror->solver), AP_ERROR_USAGE);
  ck_assert_int_eq(ap_solver_set(mirror->solver, "no-such-parameter", 1), AP_ERROR_USAGE);
  ck_assert_int_eq(ap_solver_set(mirror->solver, "restart-policy", 3), AP_ERROR_USAGE);
  mirror_add(mirror, INTS(A));
  ck_assert_int_eq(ap_solver_trace(mirror->solver), AP_ERROR_USAGE);
  ck_assert_int_eq(mirror_solve(mirror, INTS(-A)), AP_UNSAT);
  expect_no_refutation(mirror->solver);
}

TEST(missing_arguments_are_refused) {
  Mirror *mirror = example_2_8(region, true);
  ap_solver *solver = mirror->solver;
  ck_assert_int_eq(ap_solver_add(solver, NULL, 1), AP_ERROR_USAGE);
  ck_assert_int_eq(mirror_solve(mirror, NULL, 0), AP_UNSAT);
  ck_assert_int_eq(ap_solver_core(solver, NULL, NULL), AP_ERROR_USAGE);
  ck_assert_int_eq(ap_solver_write_proof(solver, NULL), AP_ERROR_USAGE);
  ck_assert_int_eq(ap_solver_write_proof_as(solver, stdout, AP_PROOF_TRACE + 1), AP_ERROR_USAGE);
}

/* ap_solver_new may return NULL, and a client may check only the statuses that follow. */
TEST(every_call_accepts_the_lack_of_a_solver) {
  ap_solver_set_context(NULL, region_context(region));
  ck_assert_int_eq(ap_solver_set(NULL, "restart-policy", 0), AP_ERROR_USAGE);
  ck_assert_int_eq(ap_solver_trace(NULL), AP_ERROR_USAGE);
  ck_assert_int_eq(ap_solver_add(NULL, INTS(A)), AP_ERROR_USAGE);
  ck_assert_int_eq(ap_solver_mark(NULL), AP_ERROR_USAGE);
  ck_assert_int_eq(ap_solver_undo(NULL), AP_ERROR_USAGE);
  ck_assert_int_eq(ap_solver_solve(NULL, NULL, 0), AP_ERROR_USAGE);
  ck_assert_int_eq(ap_solver_value(NULL, A), 0);
  ck_assert_int_eq(ap_solver_variable_count(NULL), 0);
  expect_no_refutation(NULL);
  ap_solver_free(NULL);
}

TEST(a_proof_that_cannot_be_written_is_an_error) {
  Mirror *mirror = example_2_8(region, true);
  ck_assert_int_eq(mirror_solve(mirror, NULL, 0), AP_UNSAT);
  char too_small[4];
  FILE *file = fmemopen(too_small, sizeof too_small, "w");
  ck_assert_int_eq(ap_solver_write_proof(mirror->solver, file), AP_ERROR_IO);
  fclose(file);
  ck_assert_int_eq(mirror_solve(mirror, NULL, 0), AP_UNSAT);
}
