/* The IPASIR functions. */
#include "tests/support/oracle.h"
#include "tests/support/test.h"

#include <autoprove/ipasir.h>

#include <limits.h>

static void add_clause(void *solver, Literals clause) {
  for (size_t i = 0; i < clause.count; i++)
    ipasir_add(solver, clause.items[i]);
  ipasir_add(solver, 0);
}

static void *solver_with(const Cnf *cnf) {
  void *solver = ipasir_init();
  for (size_t i = 0; i < cnf_count(cnf); i++)
    add_clause(solver, cnf_clause(cnf, i));
  return solver;
}

static void check_call(Region *region, void *solver, const Cnf *cnf, Literals assumptions) {
  for (size_t i = 0; i < assumptions.count; i++)
    ipasir_assume(solver, assumptions.items[i]);
  bool satisfiable = oracle_satisfiable(cnf, assumptions);
  EXPECT(ipasir_solve(solver) == (satisfiable ? 10 : 20), "a wrong answer");
  Ints evidence = {0};
  if (satisfiable) {
    APPEND(region, &evidence, assumptions.items, assumptions.count);
    for (int variable = 1; variable <= cnf->variable_count; variable++) {
      EXPECT(ipasir_val(solver, variable) != 0, "variable %d has no value", variable);
      PUSH(region, &evidence, ipasir_val(solver, variable));
    }
  } else {
    for (size_t i = 0; i < assumptions.count; i++)
      if (ipasir_failed(solver, assumptions.items[i]))
        PUSH(region, &evidence, assumptions.items[i]);
  }
  EXPECT(oracle_satisfiable(cnf, LITERALS_OF(&evidence)) == satisfiable, "wrong evidence");
}

TEST(incremental_calls_agree_with_brute_force) {
  Random random = {1};
  for (int round = 0; round < test_rounds(100); round++) {
    Cnf cnf = {0};
    void *solver = ipasir_init();
    for (int call = 0; call < 25; call++) {
      Ints clause = sample_clause(region, &random, 7);
      cnf_add(region, &cnf, clause.items, clause.count);
      add_clause(solver, LITERALS_OF(&clause));
      Ints assumptions = call % 3 ? sample_clause(region, &random, 7) : (Ints){0};
      check_call(region, solver, &cnf, LITERALS_OF(&assumptions));
    }
    ipasir_release(solver);
  }
}

static int count_down(void *left) {
  return --*(int *)left <= 0;
}

TEST(the_terminate_callback_stops_an_endless_search) {
  Cnf cnf = sample_pigeonhole(region, 20);
  void *solver = solver_with(&cnf);
  int left = 3;
  ipasir_set_terminate(solver, &left, count_down);
  ck_assert_int_eq(ipasir_solve(solver), 0);
  ipasir_set_terminate(solver, NULL, NULL);
  ipasir_assume(solver, 1);
  ipasir_assume(solver, 21);
  ck_assert_int_eq(ipasir_solve(solver), 20);
  ipasir_release(solver);
}

/* The first model breaks each clause, and one change mends it. So there is no search at all. */
TEST(the_terminate_callback_stops_a_long_repair) {
  Cnf cnf = {0};
  for (int variable = 1; variable < 150000; variable += 3)
    cnf_add(region, &cnf, INTS(variable, variable + 1, variable + 2));
  void *solver = solver_with(&cnf);
  int left = 2;
  ipasir_set_terminate(solver, &left, count_down);
  ck_assert_int_eq(ipasir_solve(solver), 0);
  ipasir_set_terminate(solver, NULL, NULL);
  ck_assert_int_eq(ipasir_solve(solver), 10);
  for (int variable = 1; variable < cnf.variable_count; variable += 3)
    EXPECT(ipasir_val(solver, variable) > 0 || ipasir_val(solver, variable + 1) > 0 ||
               ipasir_val(solver, variable + 2) > 0,
           "the clause of %d is false", variable);
  ipasir_release(solver);
}

typedef struct Learned {
  const Cnf *cnf;
  int count;
} Learned;

/* NOLINTNEXTLINE(readability-non-const-parameter): IPASIR fixes the type. */
static void check_learned(void *data, int32_t *clause) {
  Learned *learned = data;
  int opposite[3];
  size_t length = 0;
  for (; clause[length]; length++) {
    EXPECT(length < LENGTH(opposite), "a learned clause is too long");
    opposite[length] = -clause[length];
  }
  EXPECT(!oracle_satisfiable(learned->cnf, (Literals){opposite, length}), "it does not follow");
  learned->count++;
}

TEST(the_learn_callback_gets_short_clauses_that_follow) {
  Random random = {2};
  Learned learned = {0};
  for (int round = 0; round < 20; round++) {
    Cnf cnf = {0};
    sample_3sat(region, &random, 11, 48, &cnf);
    void *solver = solver_with(&cnf);
    learned.cnf = &cnf;
    ipasir_set_learn(solver, &learned, 3, check_learned);
    ck_assert_int_ne(ipasir_solve(solver), 0);
    ipasir_release(solver);
  }
  ck_assert_int_gt(learned.count, 0);
}

TEST(after_a_bad_literal_no_answer_is_given) {
  void *solver = ipasir_init();
  add_clause(solver, (Literals){INTS(1, INT_MIN)});
  ck_assert_int_eq(ipasir_solve(solver), 0);
  ck_assert_int_eq(ipasir_solve(solver), 0);
  ipasir_release(solver);
}

TEST(the_signature_names_the_version) {
  ck_assert_ptr_nonnull(strstr(ipasir_signature(), ap_version()));
}
