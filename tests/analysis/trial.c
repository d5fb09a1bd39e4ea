/* Writes random products as text, and checks the evidence in findings by brute force. */
#include "tests/analysis/trial.h"

#include "base/output.h"
#include "tests/solver/mirror.h"
#include "tests/support/replay.h"

#include <stdlib.h>

Trial *trial_new(Region *region) {
  Trial *trial = NEW(region, Trial);
  trial->region = region;
  trial->request = request_in(region);
  return trial;
}

void trial_parse(Trial *trial, const char *text) {
  trial->product = product_of_text(trial->region, "trial.cnf", text);
}

static void add_clause(Trial *trial, Literals clause, size_t number) {
  cnf_add(trial->region, &trial->cnf, clause.items, clause.count);
  PUSH(trial->region, &trial->numbers, number);
}

static Trial *make_trial(Region *region, const Cnf *cnf, Random *groups) {
  Trial *trial = trial_new(region);
  trial->cnf.variable_count = cnf->variable_count;
  size_t group_count = cnf_count(cnf) / 2 + 1;
  Output text = {.region = region};
  if (groups)
    output_format(&text, "p gcnf %d %zu %zu\n", cnf->variable_count, cnf_count(cnf), group_count);
  else
    output_format(&text, "p cnf %d %zu\n", cnf->variable_count, cnf_count(cnf));
  for (size_t i = 0; i < cnf_count(cnf); i++) {
    Literals clause = cnf_clause(cnf, i);
    size_t number = groups ? random_below(groups, (uint32_t)group_count + 1) : i + 1;
    add_clause(trial, clause, number);
    if (groups)
      output_format(&text, "{%zu} ", number);
    for (size_t j = 0; j < clause.count; j++)
      output_format(&text, "%d ", clause.items[j]);
    output_text(&text, "0\n");
  }
  trial_parse(trial, output_string(&text));
  return trial;
}

Trial *trial_of(Region *region, const Cnf *cnf) {
  return make_trial(region, cnf, NULL);
}

Trial *trial_of_groups(Region *region, const Cnf *cnf, Random *random) {
  return make_trial(region, cnf, random);
}

Trial *trial_random(Region *region, Random *random, uint32_t most_clauses) {
  int variable_count = 1 + (int)random_below(random, 8);
  Cnf cnf = {.variable_count = variable_count};
  for (uint32_t left = random_below(random, most_clauses + 1); left > 0; left--) {
    Ints clause = sample_clause(region, random, variable_count);
    cnf_add(region, &cnf, clause.items, clause.count);
  }
  return random_below(random, 3) ? trial_of(region, &cnf) : trial_of_groups(region, &cnf, random);
}

void trial_assume(Trial *trial, Random *random) {
  int clause[2];
  size_t length = 1 + random_below(random, LENGTH(clause));
  Output text = {.region = trial->region};
  for (size_t i = 0; i < length; i++) {
    clause[i] = sample_literal(random, trial->cnf.variable_count);
    output_format(&text, "%s%s%d", i ? " | " : "", clause[i] < 0 ? "~" : "", abs(clause[i]));
  }
  add_clause(trial, (Literals){clause, length}, 0);
  EXPECT(ap_request_assume(trial->request, output_string(&text)) == AP_OK, "cannot assume");
}

bool trial_satisfiable(const Trial *trial, const Cnf *cnf, Literals units) {
  if (trial->cnf.variable_count <= FEW_VARIABLES)
    return oracle_satisfiable(cnf, units);
  Region *scratch = region_child(trial->region);
  Mirror *mirror = mirror_new(scratch, true);
  mirror_add_all(mirror, cnf);
  ap_status status = mirror_solve(mirror, units.items, units.count);
  EXPECT(status != AP_UNKNOWN, "no answer");
  region_free(scratch);
  return status == AP_SAT;
}

/* The given clauses, and those of the rules but for the one at position `left_out`. */
static Cnf clauses_of(const Trial *trial, const size_t *rules, size_t count, size_t left_out) {
  Cnf cnf = {0};
  for (size_t i = 0; i < cnf_count(&trial->cnf); i++) {
    size_t number = trial->numbers.items[i];
    bool kept = number == 0;
    for (size_t j = 0; j < count; j++)
      kept |= j != left_out && ap_product_rule_number(trial->product, rules[j]) == number;
    Literals clause = cnf_clause(&trial->cnf, i);
    if (kept)
      cnf_add(trial->region, &cnf, clause.items, clause.count);
  }
  return cnf;
}

/* The literals that the finding says cannot hold. */
static Literals refuted_by(const Trial *trial, const ap_finding *finding) {
  Ints literals = {0};
  if (finding->variable)
    PUSH(trial->region, &literals,
         finding->kind == AP_KIND_NECESSARY ? -finding->variable : finding->variable);
  APPEND(trial->region, &literals, finding->choices, finding->choice_count);
  return LITERALS_OF(&literals);
}

static void check_explanation(const Trial *trial, const ap_finding *finding) {
  Literals refuted = refuted_by(trial, finding);
  const size_t *rules = finding->because;
  size_t count = finding->because_count;
  Cnf all = clauses_of(trial, rules, count, AP_NONE);
  EXPECT(!trial_satisfiable(trial, &all, refuted), "the rules do not explain the finding");
  for (size_t i = 0; i < count; i++) {
    EXPECT(i == 0 || rules[i - 1] < rules[i], "the rules do not ascend");
    Cnf fewer = clauses_of(trial, rules, count, i);
    EXPECT(trial_satisfiable(trial, &fewer, refuted), "rule %zu is not needed", rules[i]);
  }
}

static bool follows_from(const Trial *trial, const ap_step *step, size_t rule_count) {
  Cnf cnf = clauses_of(trial, &step->source, rule_count, AP_NONE);
  Ints opposite = {0};
  for (size_t i = 0; i < step->literal_count; i++)
    PUSH(trial->region, &opposite, -step->literals[i]);
  return !trial_satisfiable(trial, &cnf, LITERALS_OF(&opposite));
}

static bool may_stand(const Trial *trial, const ap_finding *finding, const ap_step *step) {
  bool is_cited = false;
  for (size_t i = 0; i < finding->because_count; i++)
    is_cited |= finding->because[i] == step->source;
  switch (step->origin) {
  case AP_ORIGIN_RULE:
    return is_cited && follows_from(trial, step, 1);
  case AP_ORIGIN_GIVEN:
    return follows_from(trial, step, 0);
  case AP_ORIGIN_ASSUMPTION:
    return step->literal_count == 1 &&
           oracle_contains(refuted_by(trial, finding), step->literals[0]);
  default:
    return step->origin == AP_ORIGIN_RESOLUTION;
  }
}

static void check_proof(const Trial *trial, const ap_finding *finding) {
  replay_steps(trial->region, finding->proof);
  for (size_t i = 0; i < ap_proof_length(finding->proof); i++)
    EXPECT(may_stand(trial, finding, ap_proof_step(finding->proof, i)), "step %zu is unfounded", i);
}

static void check_order(const Trial *trial, const ap_finding *finding) {
  Literals order = {finding->order, finding->order_count};
  for (size_t i = 0; i < order.count; i++)
    EXPECT(order.items[i] > (i ? order.items[i - 1] : 0), "the order does not ascend");
  for (size_t i = 0; i < cnf_count(&trial->cnf); i++) {
    Literals clause = cnf_clause(&trial->cnf, i);
    bool holds = false;
    for (size_t j = 0; j < clause.count; j++)
      holds |= oracle_contains(order, abs(clause.items[j])) == (clause.items[j] > 0);
    EXPECT(holds, "the order breaks clause %zu", i + 1);
  }
}

static bool check_and_keep(const ap_finding *finding, void *data) {
  Trial *trial = data;
  if (finding->kind == AP_KIND_SATISFIABLE)
    check_order(trial, finding);
  if (finding->explained)
    check_explanation(trial, finding);
  if (finding->proof)
    check_proof(trial, finding);
  ap_finding copy = *finding;
  copy.because = COPY_ARRAY(trial->region, size_t, copy.because, copy.because_count);
  copy.choices = COPY_ARRAY(trial->region, int, copy.choices, copy.choice_count);
  PUSH(trial->region, &trial->findings, copy);
  return true;
}

ap_status trial_run(Trial *trial, TrialAnalysis analysis) {
  ap_context *context = region_context(trial->region);
  ap_status status = analysis(context, trial->product, trial->request, check_and_keep, trial);
  EXPECT(status >= AP_OK, "%s", ap_context_error(context)->text);
  return status;
}
