/* What undo takes back, what it keeps, and what it costs. */
#include "tests/solver/mirror.h"

TEST(marks_nest_a_hundred_thousand_deep) {
  int depth = test_rounds(100000);
  Mirror *mirror = mirror_new(region, true);
  for (int variable = 1; variable <= depth; variable++) {
    mirror_mark(mirror);
    mirror_add(mirror, INTS(-variable, variable + 1));
  }
  ck_assert_int_eq(mirror_solve(mirror, INTS(1, -(depth + 1))), AP_UNSAT);
  mirror_undo(mirror);
  ck_assert_int_eq(mirror_solve(mirror, INTS(1, -(depth + 1))), AP_SAT);
  for (int left = depth - 1; left > 0; left--)
    mirror_undo(mirror);
  ck_assert_int_eq(mirror_solve(mirror, INTS(1, -2)), AP_SAT);
  ck_assert_int_eq(ap_solver_undo(mirror->solver), AP_ERROR_USAGE);
}

TEST(undo_takes_back_a_conflict_and_the_units_before_it) {
  Mirror *mirror = mirror_new(region, true);
  mirror_add(mirror, INTS(-1, 2));
  mirror_mark(mirror);
  mirror_add(mirror, INTS(1));
  mirror_add(mirror, INTS(-2));
  mirror_mark(mirror);
  mirror_undo(mirror);
  ck_assert_int_eq(mirror_solve(mirror, NULL, 0), AP_UNSAT);
  mirror_undo(mirror);
  ck_assert_int_eq(mirror_solve(mirror, INTS(-1, -2)), AP_SAT);
  ck_assert_int_eq(mirror_solve(mirror, INTS(1, 2)), AP_SAT);
}

/* Adds a pigeonhole formula that holds only if the returned literal does. */
static int add_guarded_pigeonhole(Mirror *mirror, int holes) {
  Cnf cnf = sample_pigeonhole(mirror->region, holes);
  int guard = cnf.variable_count + 1;
  for (size_t i = 0; i < cnf_count(&cnf); i++) {
    Ints clause = {0};
    APPEND(mirror->region, &clause, cnf_clause(&cnf, i).items, cnf_clause(&cnf, i).count);
    PUSH(mirror->region, &clause, -guard);
    mirror_add(mirror, clause.items, clause.count);
  }
  return guard;
}

TEST(what_was_learned_from_older_clauses_survives_undo) {
  for (int traced = 0; traced < 2; traced++) {
    Mirror *mirror = mirror_new(region, traced);
    mirror_mark(mirror);
    int guard = add_guarded_pigeonhole(mirror, 6);
    mirror_mark(mirror);
    mirror_add(mirror, INTS(guard + 1, guard + 2));
    ck_assert_int_eq(mirror_solve(mirror, INTS(guard)), AP_UNSAT);
    uint64_t first = mirror_counter(mirror, "conflicts");
    ck_assert_uint_gt(first, 100);

    mirror_undo(mirror);
    ck_assert_int_eq(mirror_solve(mirror, INTS(guard)), AP_UNSAT);
    ck_assert_uint_lt(mirror_counter(mirror, "conflicts") - first, first / 10);

    mirror_undo(mirror);
    ck_assert_int_eq(mirror_solve(mirror, INTS(guard)), AP_SAT);
  }
}

TEST(a_query_leaves_no_trace) {
  Mirror *mirror = mirror_new(region, true);
  int guard = add_guarded_pigeonhole(mirror, 4);
  mirror_mark(mirror);
  mirror_add(mirror, INTS(guard));
  ck_assert_int_eq(mirror_solve(mirror, NULL, 0), AP_UNSAT);
  mirror_undo(mirror);
  ck_assert_int_eq(mirror_solve(mirror, INTS(1, guard)), AP_UNSAT);
  for (int variable = 1; variable < guard; variable++) {
    ck_assert_int_eq(mirror_solve(mirror, INTS(variable)), AP_SAT);
    ck_assert_int_eq(mirror_solve(mirror, INTS(-variable)), AP_SAT);
  }
}

/* Each round brings clauses, variables and conflicts. Keeping 16 bytes of each would be too much.
 */
TEST(memory_stays_flat_over_many_rounds) {
  for (int traced = 0; traced < 2; traced++) {
    Region *scratch = region_child(region);
    Mirror *mirror = mirror_new(scratch, traced);
    Random random = {7};
    Cnf base = {0};
    sample_3sat(scratch, &random, 30, 90, &base);
    mirror_add_all(mirror, &base);
    ap_context_limit_memory(region_context(region), 1500000);
    ap_solver *solver = mirror->solver;
    for (int round = 0; round < test_rounds(100000); round++) {
      ap_solver_mark(solver);
      ap_solver_add(solver, INTS(31, 32));
      for (int i = 0; i < 8; i++) {
        int first = sample_literal(&random, 30);
        ap_solver_add(solver,
                      INTS(-31 - i % 2, first, i < 6 ? sample_literal(&random, 30) : first));
      }
      ap_status status = ap_solver_solve(solver, NULL, 0);
      EXPECT(status == AP_SAT || status == AP_UNSAT, "round %d met the memory limit", round);
      EXPECT(ap_solver_undo(solver) == AP_OK, "undo failed");
    }
    region_free(scratch);
  }
}

TEST(a_query_costs_what_it_touches) {
  Mirror *mirror = mirror_new(region, false);
  int variable_count = 3000;
  for (int variable = 1; variable < variable_count; variable += 3) {
    mirror_add(mirror, INTS(variable, variable + 1, variable + 2));
    mirror_add(mirror, INTS(-variable, -(variable + 1)));
  }
  ck_assert_int_eq(mirror_solve(mirror, NULL, 0), AP_SAT);
  uint64_t before = mirror_counter(mirror, "propagations");
  for (int variable = 1; variable <= 50; variable++) {
    mirror_mark(mirror);
    mirror_add(mirror, INTS(variable % 2 ? variable : -variable));
    ck_assert_int_eq(mirror_solve(mirror, NULL, 0), AP_SAT);
    mirror_undo(mirror);
  }
  ck_assert_uint_lt(mirror_counter(mirror, "propagations") - before, variable_count);
}
