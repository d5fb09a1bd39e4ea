/* ap_solve: verdicts against brute force, streamed proofs, and incremental files. */
#include "base/output.h"
#include "tests/analysis/trial.h"
#include "tests/support/replay.h"

TEST(verdicts_and_orders_agree_with_brute_force) {
  for (int round = 0; round < test_rounds(1500); round++) {
    Random random = {(uint64_t)round};
    Region *scratch = region_child(region);
    Trial *trial = trial_random(scratch, &random, 35);
    if (round % 3 == 0)
      trial_assume(trial, &random);
    bool satisfiable = oracle_satisfiable(&trial->cnf, (Literals){0});
    EXPECT(trial_run(trial, ap_solve) == (satisfiable ? AP_SAT : AP_UNSAT), "a wrong verdict");
    EXPECT(trial->findings.count == 1 &&
               (trial->findings.items[0].kind == AP_KIND_SATISFIABLE) == satisfiable,
           "a wrong finding");
    region_free(scratch);
  }
}

static ap_status solve_and_replay(Trial *trial, ap_proof_format format) {
  MemoryFile *memory = memory_file_new(trial->region);
  ap_request_stream_proof(trial->request, memory->file, format);
  ap_status status = trial_run(trial, ap_solve);
  if (status == AP_UNSAT)
    replay_text(trial->region, &trial->cnf, memory_file_text(memory), format);
  return status;
}

TEST(streamed_proofs_of_random_formulas_hold_in_every_format) {
  int refuted = 0;
  for (int round = 0; round < test_rounds(600); round++) {
    Random random = {(uint64_t)round};
    Region *scratch = region_child(region);
    int variable_count = 2 + (int)random_below(&random, 70);
    Cnf cnf = {0};
    sample_3sat(scratch, &random, variable_count, 4 * (size_t)variable_count, &cnf);
    for (int i = 0; i < 5 + variable_count / 4; i++) {
      Ints clause = sample_clause(scratch, &random, variable_count);
      cnf_add(scratch, &cnf, clause.items, clause.count);
    }
    refuted += solve_and_replay(trial_of(scratch, &cnf), (ap_proof_format)(round % 3)) == AP_UNSAT;
    region_free(scratch);
  }
  ck_assert_int_gt(refuted, 0);
}

TEST(a_streamed_proof_holds_although_clauses_are_deleted_on_the_way) {
  Cnf cnf = sample_pigeonhole(region, 7);
  for (int format = 0; format < test_rounds(3); format++)
    ck_assert_int_eq(solve_and_replay(trial_of(region, &cnf), (ap_proof_format)format), AP_UNSAT);
  ck_assert_uint_gt(ap_context_counter(region_context(region), "deleted"), 0);
}

typedef struct Call {
  size_t clause_count;
  Ints assumptions;
} Call;

typedef struct Script {
  Region *region;
  Cnf cnf;
  VECTOR(Call) calls;
  size_t answered;
  bool last_satisfiable;
} Script;

static const char *write_random_script(Script *script, Random *random) {
  Output text = {.region = script->region};
  output_text(&text, "p inccnf\n");
  for (int line = 0; line < 36; line++) {
    Ints literals = sample_clause(script->region, random, 7);
    if (line % 3 == 2) {
      PUSH(script->region, &script->calls, (Call){cnf_count(&script->cnf), literals});
      output_text(&text, "a ");
    } else {
      cnf_add(script->region, &script->cnf, literals.items, literals.count);
    }
    for (size_t i = 0; i < literals.count; i++)
      output_format(&text, "%d ", literals.items[i]);
    output_text(&text, "0\n");
  }
  return output_string(&text);
}

static bool check_answer(const ap_finding *finding, void *data) {
  Script *script = data;
  EXPECT(script->answered < script->calls.count, "more answers than calls");
  const Call *call = &script->calls.items[script->answered++];
  Cnf so_far = script->cnf;
  cnf_truncate(&so_far, call->clause_count);
  script->last_satisfiable = finding->kind == AP_KIND_SATISFIABLE;

  Ints evidence = {0};
  if (script->last_satisfiable) {
    Literals order = {finding->order, finding->order_count};
    APPEND(script->region, &evidence, call->assumptions.items, call->assumptions.count);
    for (int variable = 1; variable <= 7; variable++)
      PUSH(script->region, &evidence, oracle_contains(order, variable) ? variable : -variable);
  }
  for (size_t i = 0; i < finding->choice_count; i++) {
    EXPECT(oracle_contains(LITERALS_OF(&call->assumptions), finding->choices[i]), "not assumed");
    PUSH(script->region, &evidence, finding->choices[i]);
  }
  EXPECT(oracle_satisfiable(&so_far, LITERALS_OF(&evidence)) == script->last_satisfiable,
         "the evidence for call %zu is wrong", script->answered);
  return true;
}

TEST(each_call_of_an_incremental_file_sees_only_the_clauses_before_it) {
  for (int round = 0; round < test_rounds(300); round++) {
    Random random = {(uint64_t)round};
    Script script = {.region = region_child(region)};
    Trial *trial = trial_new(script.region);
    trial_parse(trial, write_random_script(&script, &random));
    ap_status status = ap_solve(NULL, trial->product, NULL, check_answer, &script);
    EXPECT(script.answered == script.calls.count, "fewer answers than calls");
    EXPECT(status == (script.last_satisfiable ? AP_SAT : AP_UNSAT), "not the last verdict");
    region_free(script.region);
  }
}

TEST(a_limit_gives_no_verdict) {
  Cnf cnf = sample_pigeonhole(region, 12);
  Trial *trial = trial_of(region, &cnf);
  ap_context_limit_conflicts(region_context(region), 50);
  ck_assert_int_eq(trial_run(trial, ap_solve), AP_UNKNOWN);
  ck_assert_uint_eq(trial->findings.count, 0);
}
