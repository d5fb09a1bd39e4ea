/* IPASIR has no statuses. After a failed allocation it must give no answer rather than a wrong one,
 * and it must not leak. */
#include "tests/faults/allocator.h"
#include "tests/support/oracle.h"
#include "tests/support/test.h"

#include <autoprove/ipasir.h>

enum {
  HOLES = 3,
  CROWDED = 100, /* The last pigeon needs a hole only if this variable is true. */
  IDLE,
  STOPPED = 0,
  SATISFIABLE = 10,
  UNSATISFIABLE = 20
};

static void add_pigeons(void *solver, const Cnf *cnf) {
  for (size_t i = 0; i < cnf_count(cnf); i++) {
    Literals clause = cnf_clause(cnf, i);
    for (size_t j = 0; j < clause.count; j++)
      ipasir_add(solver, clause.items[j]);
    if (i + 1 == cnf_count(cnf))
      ipasir_add(solver, -CROWDED);
    ipasir_add(solver, 0);
  }
}

/* NOLINTNEXTLINE(readability-non-const-parameter): IPASIR fixes the type. */
static void ignore_clause(void *unused, int32_t *clause) {
  (void)unused;
  (void)clause;
}

typedef struct Answers {
  int crowded;
  bool blames_crowding_alone;
  int roomy;
  bool model_is_roomy;
} Answers;

/* A failing check allocates, so the answers are judged after the watch. */
static Answers ask(const Cnf *cnf) {
  Answers answers = {STOPPED};
  void *solver = ipasir_init();
  if (!solver)
    return answers;
  ipasir_set_learn(solver, NULL, HOLES, ignore_clause);
  add_pigeons(solver, cnf);
  ipasir_assume(solver, IDLE);
  ipasir_assume(solver, CROWDED);
  answers.crowded = ipasir_solve(solver);
  answers.blames_crowding_alone = ipasir_failed(solver, CROWDED) && !ipasir_failed(solver, IDLE);
  answers.roomy = ipasir_solve(solver);
  answers.model_is_roomy = ipasir_val(solver, CROWDED) == -CROWDED;
  ipasir_release(solver);
  return answers;
}

static bool are_right(Answers answers) {
  if (answers.crowded == STOPPED)
    return answers.roomy == STOPPED;
  return answers.crowded == UNSATISFIABLE && answers.blames_crowding_alone &&
         (answers.roomy == STOPPED || (answers.roomy == SATISFIABLE && answers.model_is_roomy));
}

TEST(after_a_failed_allocation_every_solve_returns_zero) {
  Cnf cnf = sample_pigeonhole(region, HOLES);
  allocator_watch(FAULT_NONE, 0, NULL);
  Answers whole = ask(&cnf);
  long count = allocator_end_watch().allocations;
  ck_assert(are_right(whole) && whole.roomy == SATISFIABLE);
  ck_assert_int_gt(count, 1);

  for (Fault fault = FAULT_ONE_ALLOCATION; fault <= FAULT_ALL_LATER_ALLOCATIONS; fault++) {
    for (long point = 0; point < count; point++) {
      allocator_watch(fault, point, NULL);
      Answers answers = ask(&cnf);
      EXPECT(allocator_end_watch().live_blocks == 0, "a leak at allocation %ld", point);
      EXPECT(are_right(answers), "a wrong answer at allocation %ld", point);
      EXPECT(answers.roomy == STOPPED, "allocation %ld failed unnoticed", point);
    }
  }
}
