/* The LRAT checker: right proofs pass, and wrong ones are refused with their step and cause. */
#include "analysis/lrat.h"
#include "analysis/lrat_store.h"
#include "base/output.h"
#include "cnf/dimacs.h"
#include "tests/support/handles.h"
#include "tests/support/oracle.h"
#include "tests/support/program.h"

#include <unistd.h>

static const char square[] = "p cnf 2 4\n1 2 0\n1 -2 0\n-1 2 0\n-1 -2 0\n";

static void expect(Region *region, const char *formula, const char *proof, ap_status wanted,
                   const char *message) {
  Source *source = source_of_memory(region, "f", formula, strlen(formula));
  Cnf cnf = dimacs_read(region, source, text_open(source)).cnf;
  ap_status status = lrat_check_text(region, &cnf, proof, strlen(proof));
  const char *error = ap_context_error(region_context(region))->text;
  ck_assert_msg(status == wanted, "%s gave %d: %s", proof, status, error);
  ck_assert_msg(strstr(error, message), "%s gave: %s", proof, error);
}

TEST(right_proofs_are_accepted) {
  const char *proofs[] = {
      "5 1 0 1 2 0\n6 0 5 3 4 0\n",
      "c remark\r\n\r\n 5  1 1 0\t1 2 0 \r\n5 d 1 2 77 0\r\n6 0 5 5 3 4 0",
      "9000000000000000000 1 0 1 2 0\n0 d 1 0\n1 0 9000000000000000000 3 4 0\n",
      "5 2 -2 0 0\n6 1 -5000000000 0 1 2 0\n7 1 5000000000 0 1 2 0\n8 1 0 6 7 0\n9 0 8 3 4 0\n"};
  for (size_t i = 0; i < LENGTH(proofs); i++)
    expect(region, square, proofs[i], AP_OK, "");
  expect(region, "p cnf 1 2\n1 1 0\n-1 -1 0\n", "3 0 1 2 0\n", AP_OK, "");
  expect(region, "p cnf 0 1\n0\n", "2 0 1 0\n", AP_OK, "");
}

TEST(a_wrong_step_is_named_with_its_line_and_cause) {
  const char *cases[][2] = {
      {"5 0 0\n", "proof:1: step 5: its hints lead to no conflict"},
      {"5 1 0 1 0\n", "proof:1: step 5: its hints lead to no conflict"},
      {"5 0 1 2 3 4 0\n", "proof:1: step 5: its hint, clause 1, forces nothing"},
      {"5 0 5 0\n", "clause 5, does not exist"},
      {"4 d 2 0\n5 1 0 1 2 0\n", "proof:2: step 5: its hint, clause 2, does not exist"},
      {"4 1 0 1 2 0\n", "step 4: a live clause already has this ID"},
      {"5 4294967297 0 1 2 0\n", "forces nothing"},
      {"5 1 -1 0 0\n6 0 5 3 4 0\n", "proof:2: step 6: its hint, clause 5, forces nothing"},
      {"5 3 0 0\n", "RAT"},
      {"5 1 0 1 2 0\n", "without deriving the empty clause"},
      {"", "without deriving the empty clause"}};
  for (size_t i = 0; i < LENGTH(cases); i++)
    expect(region, square, cases[i][0], AP_ERROR_PROOF, cases[i][1]);
}

TEST(an_unreadable_proof_is_bad_input) {
  const char *cases[][2] = {{"5 1 x 0 1 2 0\n", "proof:1:5: expected a literal"},
                            {"5 1 0 1 2 0\n6 0 5 3 4", "proof:2:10: expected a hint"},
                            {"1 0\n0\n", "DRAT"},
                            {"d 1 2 0\n", "DRAT"},
                            {"-1 2 0\n", "DRAT"},
                            {"0 0 1 0\n", "cannot be 0"},
                            {"5 1 0 1 2 0 6\n", "proof:1:13: expected the end"},
                            {"5 1 0 18446744073709551617 2 0\n", "too large"},
                            {"5 1 0 -3 1 0\n", "step 5 is a RAT step"}};
  for (size_t i = 0; i < LENGTH(cases); i++)
    expect(region, square, cases[i][0], AP_ERROR_INPUT, cases[i][1]);
}

enum {
  VARIABLES = 3
};

/* Tries random steps, and keeps those that the checker lets pass. */
static bool finds_refutation(Region *region, Random *random, const Cnf *cnf) {
  Output proof = {.region = region};
  uint32_t last = (uint32_t)cnf_count(cnf);
  for (int attempt = 0; attempt < 100; attempt++) {
    size_t before = proof.buffer.count;
    output_format(&proof, "%u ", last + 1);
    for (uint32_t i = random_below(random, 3); i > 0; i--)
      output_format(&proof, "%d ", sample_literal(random, VARIABLES));
    output_text(&proof, "0 ");
    for (int i = 0; i < 3; i++)
      output_format(&proof, "%u ", 1 + random_below(random, last));
    output_text(&proof, "0\n");
    if (lrat_check_text(region, cnf, proof.buffer.items, proof.buffer.count) == AP_OK)
      return true;
    if (strstr(ap_context_error(region_context(region))->cause, "without deriving"))
      last++;
    else
      proof.buffer.count = before;
  }
  return false;
}

TEST(no_random_proof_refutes_a_satisfiable_formula) {
  Random random = {1};
  int refuted = 0;
  for (int round = 0; round < 20 + test_rounds(600); round++) {
    Cnf cnf = {0};
    for (int i = 0; i < 6; i++) {
      int literals[3];
      for (size_t j = 0; j < LENGTH(literals); j++)
        literals[j] = sample_literal(&random, VARIABLES);
      cnf_add(region, &cnf, literals, 1 + random_below(&random, LENGTH(literals)));
    }
    bool is_refuted = finds_refutation(region, &random, &cnf);
    EXPECT(!is_refuted || !oracle_satisfiable(&cnf, (Literals){0}),
           "a wrong proof passed in round %d", round);
    refuted += is_refuted;
  }
  ck_assert_int_gt(refuted, 0);
}

TEST(the_store_holds_just_the_live_clauses_in_flat_memory) {
  enum {
    IDS = 500
  };
  Random random = {2};
  LratStore store = {.region = region};
  bool is_live[IDS] = {false};
  for (int round = 0; round < test_rounds(200000); round++) {
    uint32_t slot = random_below(&random, IDS);
    int64_t id = ((int64_t)slot << (slot % 2 * 40)) + 1;
    const LratClause *clause = lrat_store_find(&store, id);
    EXPECT((clause != NULL) == is_live[slot], "wrong about %u", slot);
    uint32_t literals[] = {slot, slot + 1, slot + 2};
    if (clause) {
      EXPECT(clause->size == slot % 4 &&
                 memcmp(clause->literals, literals, clause->size * sizeof *literals) == 0,
             "clause %u changed", slot);
      lrat_store_delete(&store, id);
    } else {
      lrat_store_add(&store, id, literals, slot % 4);
    }
    is_live[slot] = !is_live[slot];
  }
  ck_assert_uint_lt(region_bytes(region), 100000);
}

TEST(a_proof_is_verified_from_its_file) {
  ap_context *context = region_context(region);
  const ap_product *product = product_of_text(region, "f.cnf", square);
  const char *path = scratch_path(scratch_new(region), "proof.lrat");
  FILE *file = fopen(path, "w");
  ck_assert_ptr_nonnull(file);
  for (int id = 5; id < 20000; id++)
    fprintf(file, "%d 1 0 1 2 0\n", id);
  fflush(file);
  ck_assert_int_eq(ap_verify(context, product, path), AP_ERROR_PROOF);
  ck_assert_str_eq(ap_context_error(context)->file, path);
  ck_assert_uint_eq(ap_context_error(context)->line, 19995);
  fputs("20000 0 777 3 4 0\n", file);
  fclose(file);
  ck_assert_int_eq(ap_verify(context, product, path), AP_OK);
  ap_context_cancel(context);
  ck_assert_int_eq(ap_verify(context, product, path), AP_UNKNOWN);
  unlink(path);
  ck_assert_int_eq(ap_verify(NULL, product, path), AP_ERROR_IO);
}
