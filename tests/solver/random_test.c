/* Seeded sequences of add, mark, undo and solve, with the evidence for every answer checked. */
#include "tests/solver/mirror.h"

static void vary_search(Mirror *mirror, Random *random) {
  static const uint64_t repair_conflicts[] = {0, 1, 3, 1000};
  mirror_use_tiny_intervals(mirror);
  mirror_set(mirror, "restart-policy", random_below(random, 3));
  mirror_set(mirror, "repair-conflicts", repair_conflicts[random_below(random, 4)]);
}

static Ints random_assumptions(Region *region, Random *random, int variable_count) {
  Ints assumptions = {0};
  for (uint32_t left = random_below(random, 5); left > 0; left--)
    PUSH(region, &assumptions, sample_literal(random, variable_count));
  return assumptions;
}

static void borrow_sample(Mirror *mirror, Random *random, int variable_count) {
  Cnf cnf = {0};
  for (uint32_t left = random_below(random, 6); left > 0; left--) {
    Ints clause = sample_clause(mirror->region, random, variable_count);
    cnf_add(mirror->region, &cnf, clause.items, clause.count);
    sample_3sat(mirror->region, random, variable_count, 4, &cnf);
  }
  mirror_borrow(mirror, &cnf);
}

/* Deeper marks bring further variables. An unsatisfiable state is mostly undone soon. */
static void run_small_sequence(Mirror *mirror, Random *random, int *verdicts) {
  int base_variables = 2 + (int)random_below(random, 6);
  bool refuted = false;
  if (random_below(random, 2))
    borrow_sample(mirror, random, base_variables);
  for (int call = 0; call < 120; call++) {
    int depth = (int)mirror->marked_clauses.count;
    int variable_count = base_variables + MIN(depth, 3);
    uint32_t choice = random_below(random, 100);
    if (depth > 0 && choice < (refuted ? 60 : 10)) {
      mirror_undo(mirror);
      refuted = false;
    } else if (choice < 22) {
      mirror_mark(mirror);
    } else if (choice < 68) {
      Ints clause = sample_clause(mirror->region, random, variable_count);
      mirror_add(mirror, clause.items, clause.count);
    } else {
      Ints assumptions = random_assumptions(mirror->region, random, variable_count + 1);
      ap_status status = mirror_solve(mirror, assumptions.items, assumptions.count);
      EXPECT(status != AP_UNKNOWN, "no answer");
      refuted = status == AP_UNSAT && assumptions.count < 2;
      verdicts[status == AP_SAT]++;
    }
  }
}

static void run_small_sequences(Region *region, bool traced, bool tiny) {
  int verdicts[2] = {0};
  for (int round = 0; round < test_rounds(600); round++) {
    Random random = {4 * (uint64_t)round + 2 * (uint64_t)traced + tiny};
    Region *scratch = region_child(region);
    Mirror *mirror = mirror_new(scratch, traced);
    if (tiny)
      vary_search(mirror, &random);
    run_small_sequence(mirror, &random, verdicts);
    region_free(scratch);
  }
  ck_assert(verdicts[0] > verdicts[1] / 10 && verdicts[1] > verdicts[0] / 10);
}

TEST(small_sequences_agree_with_brute_force) {
  run_small_sequences(region, false, false);
}

TEST(small_sequences_agree_with_brute_force_at_tiny_intervals) {
  run_small_sequences(region, false, true);
}

TEST(small_sequences_have_right_proofs) {
  run_small_sequences(region, true, false);
}

TEST(small_sequences_have_right_proofs_at_tiny_intervals) {
  run_small_sequences(region, true, true);
}

/* The traced solver proves each refutation, and so vouches for its untraced twin. */
typedef struct Twins {
  Mirror *traced;
  Mirror *plain;
  Random random;
  int variable_count;
} Twins;

static void add_to_both(Twins *twins, const Cnf *cnf) {
  mirror_add_all(twins->traced, cnf);
  mirror_add_all(twins->plain, cnf);
}

static void mark_and_extend(Twins *twins) {
  Region *region = twins->plain->region;
  mirror_mark(twins->traced);
  mirror_mark(twins->plain);
  int variable_count = twins->variable_count + (int)twins->plain->marked_clauses.count;
  Cnf more = {0};
  sample_3sat(region, &twins->random, variable_count, (size_t)variable_count / 6, &more);
  Ints odd_one = sample_clause(region, &twins->random, variable_count);
  cnf_add(region, &more, odd_one.items, odd_one.count);
  add_to_both(twins, &more);
}

static ap_status solve_both(Twins *twins, Ints assumptions) {
  ap_status status = mirror_solve(twins->traced, assumptions.items, assumptions.count);
  EXPECT(status != AP_UNKNOWN, "no answer");
  EXPECT(mirror_solve(twins->plain, assumptions.items, assumptions.count) == status,
         "tracing changes the answer");
  return status;
}

/* Every solve runs below an open mark. */
static void run_hard_sequence(Twins *twins) {
  Region *region = twins->plain->region;
  Cnf base = {0};
  sample_3sat(region, &twins->random, twins->variable_count,
              (size_t)twins->variable_count * 38 / 10, &base);
  if (random_below(&twins->random, 2)) {
    mirror_borrow(twins->traced, &base);
    mirror_borrow(twins->plain, &base);
  } else {
    add_to_both(twins, &base);
  }
  for (int step = 0; step < 12; step++) {
    mark_and_extend(twins);
    solve_both(twins, random_assumptions(region, &twins->random, twins->variable_count));
    if (solve_both(twins, (Ints){0}) == AP_SAT)
      continue;
    uint32_t depth = (uint32_t)twins->plain->marked_clauses.count;
    for (uint32_t left = 1 + random_below(&twins->random, depth); left > 0; left--) {
      mirror_undo(twins->traced);
      mirror_undo(twins->plain);
    }
  }
}

static void run_hard_sequences(Region *region, bool tiny) {
  for (int round = 0; round < test_rounds(15); round++) {
    Region *scratch = region_child(region);
    Twins twins = {.traced = mirror_new(scratch, true),
                   .plain = mirror_new(scratch, false),
                   .random = {2 * (uint64_t)round + tiny},
                   .variable_count = 60 + 5 * (round % 15)};
    if (tiny) {
      vary_search(twins.traced, &twins.random);
      vary_search(twins.plain, &twins.random);
      mirror_set(twins.plain, "restart-policy", (uint64_t)round % 3);
    }
    run_hard_sequence(&twins);
    region_free(scratch);
  }
}

TEST(sequences_near_the_threshold_have_models_or_proofs) {
  run_hard_sequences(region, false);
}

TEST(restarts_deletions_and_compactions_work_below_open_marks) {
  run_hard_sequences(region, true);
  ck_assert_uint_gt(ap_context_counter(region_context(region), "restarts"), 0);
  ck_assert_uint_gt(ap_context_counter(region_context(region), "deleted"), 0);
  ck_assert_uint_gt(ap_context_counter(region_context(region), "compactions"), 0);
  ck_assert_uint_gt(ap_context_counter(region_context(region), "woken"), 0);
}

/* Sparse clauses, mostly binary, with many queries in a row: the work that repair is made for. */
TEST(repaired_models_satisfy_product_like_formulas) {
  for (int round = 0; round < test_rounds(20); round++) {
    Random random = {(uint64_t)round};
    Region *scratch = region_child(region);
    Mirror *mirror = mirror_new(scratch, true);
    int variable_count = 200;
    for (int i = 0; i < 120; i++) {
      int first = sample_literal(&random, variable_count);
      mirror_add(mirror, INTS(first, sample_literal(&random, variable_count)));
    }
    Cnf longer = {0};
    sample_3sat(scratch, &random, variable_count, 250, &longer);
    mirror_add_all(mirror, &longer);
    for (int query = 0; query < 150; query++) {
      mirror_mark(mirror);
      Ints clause = sample_clause(scratch, &random, variable_count + 5);
      mirror_add(mirror, clause.items, clause.count);
      Ints assumptions = random_assumptions(scratch, &random, variable_count);
      ap_status status = mirror_solve(mirror, assumptions.items, assumptions.count);
      if (status != AP_SAT || random_below(&random, 4))
        mirror_undo(mirror);
    }
    region_free(scratch);
  }
  ck_assert_uint_gt(ap_context_counter(region_context(region), "repairs"), 0);
}
