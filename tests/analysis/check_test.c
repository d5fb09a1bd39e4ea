/* ap_check against brute force, and against one solver call for each question. */
#include "tests/analysis/trial.h"
#include "tests/solver/mirror.h"

typedef VECTOR(ap_finding) Findings;

/* What a plain loop over the definition finds. The mirror checks the evidence for each answer. */
static Findings findings_by_definition(Region *region, const Cnf *cnf) {
  Mirror *mirror = mirror_new(region, false);
  mirror_add_all(mirror, cnf);
  Findings findings = {0};
  if (mirror_solve(mirror, NULL, 0) == AP_UNSAT) {
    PUSH(region, &findings, (ap_finding){.kind = AP_KIND_UNSATISFIABLE});
    return findings;
  }
  for (int variable = 1; variable <= cnf->variable_count; variable++)
    if (mirror_solve(mirror, INTS(variable)) == AP_UNSAT)
      PUSH(region, &findings, (ap_finding){.kind = AP_KIND_INADMISSIBLE, .variable = variable});
  for (int variable = 1; variable <= cnf->variable_count; variable++)
    if (mirror_solve(mirror, INTS(-variable)) == AP_UNSAT)
      PUSH(region, &findings, (ap_finding){.kind = AP_KIND_NECESSARY, .variable = variable});
  return findings;
}

static size_t count_like(const Trial *trial, const ap_finding *wanted) {
  size_t count = 0;
  for (size_t i = 0; i < trial->findings.count; i++)
    count += trial->findings.items[i].kind == wanted->kind &&
             trial->findings.items[i].variable == wanted->variable;
  return count;
}

static void expect_all_findings_in_order(Trial *trial, ap_explain level) {
  ap_request_explain(trial->request, level);
  EXPECT(trial_run(trial, ap_check) == AP_OK, "the check is incomplete");
  Findings wanted = findings_by_definition(trial->region, &trial->cnf);
  EXPECT(trial->findings.count == wanted.count, "%zu findings instead of %zu",
         trial->findings.count, wanted.count);
  for (size_t i = 0; i < wanted.count; i++) {
    const ap_finding *got = &trial->findings.items[i];
    EXPECT(got->kind == wanted.items[i].kind && got->variable == wanted.items[i].variable,
           "finding %zu is wrong", i);
    EXPECT(got->explained == (level != AP_EXPLAIN_NOTHING) &&
               (got->proof != NULL) == (level == AP_EXPLAIN_PROOF),
           "finding %zu lacks the evidence that was asked for", i);
  }
}

static void run_small_products(Region *region, ap_explain level) {
  for (int round = 0; round < test_rounds(1500); round++) {
    Random random = {3 * (uint64_t)round + level};
    Region *scratch = region_child(region);
    Trial *trial = trial_random(scratch, &random, 24);
    for (int left = round % 4; left > 1; left--)
      trial_assume(trial, &random);
    expect_all_findings_in_order(trial, level);
    region_free(scratch);
  }
}

TEST(the_findings_are_those_of_brute_force) {
  run_small_products(region, AP_EXPLAIN_NOTHING);
}

TEST(every_explanation_is_sufficient_and_minimal) {
  run_small_products(region, AP_EXPLAIN_RULES);
}

TEST(every_proof_follows_from_the_cited_rules) {
  run_small_products(region, AP_EXPLAIN_PROOF);
}

/* Near the threshold, most findings need search. Equivalences and units come on top. */
static Cnf larger_formula(Region *region, Random *random) {
  int variable_count = 30 + (int)random_below(random, 40);
  Cnf cnf = {.variable_count = variable_count + 20};
  sample_3sat(region, random, variable_count, (size_t)variable_count * 4, &cnf);
  for (int variable = variable_count + 1; variable < cnf.variable_count; variable++) {
    int other = sample_literal(random, variable - 1);
    cnf_add(region, &cnf, INTS(-variable, other));
    if (random_below(random, 2))
      cnf_add(region, &cnf, INTS(variable, -other));
  }
  cnf_add(region, &cnf, INTS(sample_literal(random, cnf.variable_count)));
  return cnf;
}

TEST(findings_that_need_search_are_those_of_the_definition_for_any_number_of_jobs) {
  for (int round = 0; round < test_rounds(100); round++) {
    Random random = {(uint64_t)round};
    Region *scratch = region_child(region);
    Cnf cnf = larger_formula(scratch, &random);
    Trial *trial = trial_of(scratch, &cnf);
    ap_request_jobs(trial->request, (size_t)round % 4);
    expect_all_findings_in_order(trial, AP_EXPLAIN_NOTHING);
    region_free(scratch);
  }
}

TEST(explanations_that_need_search_are_minimal) {
  for (int round = 0; round < test_rounds(6); round++) {
    Random random = {(uint64_t)round};
    Region *scratch = region_child(region);
    Cnf cnf = larger_formula(scratch, &random);
    Trial *trial = round % 2 ? trial_of(scratch, &cnf) : trial_of_groups(scratch, &cnf, &random);
    expect_all_findings_in_order(trial, AP_EXPLAIN_RULES);
    region_free(scratch);
  }
}

TEST(the_number_of_jobs_changes_no_explanation) {
  for (int round = 0; round < test_rounds(200); round++) {
    Random random = {(uint64_t)round};
    Trial *trial = trial_random(region, &random, 24);
    ap_request_explain(trial->request, AP_EXPLAIN_RULES);
    trial_run(trial, ap_check);
    size_t count = trial->findings.count;
    ap_request_jobs(trial->request, 3);
    trial_run(trial, ap_check);
    EXPECT(trial->findings.count == 2 * count, "the number of findings differs");
    for (size_t i = 0; i < count; i++) {
      const ap_finding *alone = &trial->findings.items[i];
      const ap_finding *shared = &trial->findings.items[count + i];
      EXPECT(alone->because_count == shared->because_count &&
                 memcmp(alone->because, shared->because, alone->because_count * sizeof(size_t)) ==
                     0,
             "explanation %zu differs", i);
    }
  }
}

TEST(all_shards_together_give_each_finding_once) {
  for (int round = 0; round < test_rounds(300); round++) {
    Random random = {(uint64_t)round};
    Trial *trial = trial_random(region, &random, 24);
    size_t shards = 2 + random_below(&random, 3);
    for (size_t shard = 1; shard <= shards; shard++) {
      EXPECT(ap_request_shard(trial->request, shard, shards) == AP_OK, "the shard is refused");
      EXPECT(trial_run(trial, ap_check) == AP_OK, "the shard is incomplete");
    }
    Findings wanted = findings_by_definition(region, &trial->cnf);
    EXPECT(trial->findings.count == wanted.count, "the number of findings differs");
    for (size_t i = 0; i < wanted.count; i++)
      EXPECT(count_like(trial, &wanted.items[i]) == 1, "finding %zu is not given once", i);
  }
}

TEST(what_is_found_before_a_limit_is_right) {
  for (int round = 0; round < test_rounds(60); round++) {
    Random random = {(uint64_t)round};
    Region *scratch = region_child(region);
    Cnf cnf = larger_formula(scratch, &random);
    Findings wanted = findings_by_definition(scratch, &cnf);
    Trial *trial = trial_of(scratch, &cnf);
    ap_context_limit_conflicts(region_context(region), 1 + random_below(&random, 100));
    ap_status status = trial_run(trial, ap_check);
    ap_context_limit_conflicts(region_context(region), 0);
    size_t right = 0;
    for (size_t i = 0; i < wanted.count; i++)
      right += count_like(trial, &wanted.items[i]);
    EXPECT(right == trial->findings.count, "a finding is wrong");
    EXPECT(status == AP_UNKNOWN || right == wanted.count, "a finding is missing");
    region_free(scratch);
  }
}

static bool stop_at_the_second(const ap_finding *finding, void *count) {
  (void)finding;
  return ++*(int *)count < 2;
}

TEST(the_callback_can_stop_the_check) {
  Trial *trial = trial_new(region);
  trial_parse(trial, "p cnf 4 4\n1 0\n-2 0\n3 0\n-4 0\n");
  int count = 0;
  ck_assert_int_eq(ap_check(NULL, trial->product, NULL, stop_at_the_second, &count), AP_UNKNOWN);
  ck_assert_int_eq(count, 2);
}

TEST(helper_variables_are_reported_only_on_request) {
  Trial *trial = trial_new(region);
  trial_parse(trial, "c 1 radio\nc 2$ aux\np cnf 2 2\n1 0\n2 0\n");
  trial_run(trial, ap_check);
  ck_assert_uint_eq(trial->findings.count, 1);
  ap_request_all_variables(trial->request, true);
  trial->findings.count = 0;
  trial_run(trial, ap_check);
  ck_assert_uint_eq(trial->findings.count, 2);
}
