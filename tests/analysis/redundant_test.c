/* Redundant rules against truth tables, and the examples of Zengler's section 4.2.4. */
#include "tests/support/program.h"
#include "tests/support/small_line.h"

typedef struct Judge {
  const SmallLine *line;
  bool pairwise;
  int unsatisfiable[LINE_TYPES];
  int redundant[LINE_TYPES][MOST_LINE_RULES];
} Judge;

static bool judge_finding(const ap_finding *finding, void *data) {
  Judge *judge = data;
  TruthTable rows = judge->line->values[finding->type];
  if (finding->kind == AP_KIND_UNSATISFIABLE) {
    judge->unsatisfiable[finding->type]++;
  } else {
    judge->redundant[finding->type][finding->rule]++;
    rows &= ~judge->line->rules[finding->rule];
    for (size_t i = 0; i < finding->because_count; i++)
      EXPECT(finding->because[i] != finding->rule, "a rule explains itself");
    EXPECT(!judge->pairwise || finding->because_count <= 1, "a pair has three rules");
  }
  small_line_expect_minimal(judge->line, finding, rows);
  return true;
}

static bool is_implied(const Judge *judge, size_t type, size_t rule) {
  const SmallLine *line = judge->line;
  TruthTable breaches = line->values[type] & line->assumed & ~line->rules[rule];
  TruthTable left_by_all = breaches;
  bool by_one = breaches == 0;
  for (size_t other = 0; other < line->rule_count; other++) {
    if (other == rule)
      continue;
    left_by_all &= line->rules[other];
    by_one |= !(breaches & line->rules[other]);
  }
  return judge->pairwise ? by_one : left_by_all == 0;
}

static void judge_random_line(Region *region, Random *random, bool pairwise) {
  const SmallLine *line = small_line_new(region, random, MOST_LINE_RULES);
  Judge judge = {.line = line, .pairwise = pairwise};
  ap_request_pairwise(line->request, pairwise);
  ap_request_explain(line->request, AP_EXPLAIN_RULES + random_below(random, 2));
  size_t shards = 1 + random_below(random, 5);
  for (size_t shard = 1; shard <= shards; shard++) {
    ap_request_shard(line->request, shard, shards);
    EXPECT(ap_redundant(NULL, line->product, line->request, judge_finding, &judge) == AP_OK,
           "failed");
  }
  for (size_t type = 0; type < LINE_TYPES; type++) {
    bool has_orders = small_line_orders(line, type) != 0;
    EXPECT(judge.unsatisfiable[type] == !has_orders, "type %zu of\n%s", type, line->text);
    for (size_t rule = 0; rule < line->rule_count; rule++) {
      bool wanted = has_orders && ap_product_rule_applies(line->product, rule, type) &&
                    is_implied(&judge, type, rule);
      EXPECT(judge.redundant[type][rule] == wanted, "rule %zu in type %zu of\n%s", rule, type,
             line->text);
    }
  }
}

TEST(redundant_rules_agree_with_truth_tables) {
  Random random = {1};
  for (int round = 0; round < test_rounds(1000); round++) {
    Region *scratch = region_child(region);
    judge_random_line(scratch, &random, round % 2);
    region_free(scratch);
  }
}

static TruthTable orders_without(const SmallLine *line, const bool *removed) {
  TruthTable orders = line->values[0] | line->values[1] | line->values[2];
  for (size_t rule = 0; rule < line->rule_count; rule++)
    if (!removed[rule])
      orders &= line->rules[rule];
  return orders;
}

TEST(a_removable_set_keeps_all_orders_and_cannot_grow) {
  Random random = {2};
  for (int round = 0; round < test_rounds(1000); round++) {
    Region *scratch = region_child(region);
    const SmallLine *line = small_line_new(scratch, &random, MOST_LINE_RULES);
    bool offered[MOST_LINE_RULES];
    bool removed[MOST_LINE_RULES];
    for (size_t rule = 0; rule < MOST_LINE_RULES; rule++)
      offered[rule] = removed[rule] = random_below(&random, 5) > 0;
    EXPECT(ap_removable(NULL, line->product, removed) == AP_OK, "failed");
    TruthTable orders = orders_without(line, (bool[MOST_LINE_RULES]){0});
    EXPECT(orders_without(line, removed) == orders, "the orders changed in\n%s", line->text);
    for (size_t rule = 0; rule < line->rule_count; rule++) {
      EXPECT(offered[rule] || !removed[rule], "a rule went that was to stay");
      if (removed[rule] || !offered[rule])
        continue;
      removed[rule] = true;
      EXPECT(orders_without(line, removed) != orders, "rule %zu could go in\n%s", rule, line->text);
      removed[rule] = false;
    }
    region_free(scratch);
  }
}

TEST(a_rule_with_a_weaker_or_a_certain_conclusion_is_redundant) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "weaker.rules", "rule r1: o1 => o2 | o3\nrule r2: o1 => o2 | o3 | o4\n");
  scratch_write(scratch, "certain.rules",
                "rule r3: ~o2 & ~o3 => o4\nrule r4: o1 => o2 | o3 | o4\n");
  Outcome outcome =
      RUN(scratch, "redundant", "weaker.rules", "certain.rules", "--pairwise", "--json");
  EXPECT_IN(outcome.out, "\"line\":2,\"rule\":\"r2\",\"text\":\"o1 => o2 | o3 | o4\","
                         "\"because\":[{\"line\":1,\"rule\":\"r1\"");
  EXPECT_IN(outcome.out, "\"line\":2,\"rule\":\"r4\",\"text\":\"o1 => o2 | o3 | o4\","
                         "\"because\":[{\"line\":1,\"rule\":\"r3\"");
  EXPECT_IN(outcome.out, "\"redundant\":2}");
}

TEST(of_two_rules_that_stand_in_for_each_other_only_one_is_removed) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "twins.rules", "family G: a, b\noption: c\nc => a\n~a => ~c\n~(a & b)\n");
  Outcome outcome =
      RUN(scratch, "redundant", "twins.rules", "-o", "out.rules", "--fail-on", "redundant");
  EXPECT_EXIT(outcome, 1);
  EXPECT_IN(outcome.out, "(redundant): 3");
  EXPECT_IN(outcome.out, "two may stand in for each other");
  EXPECT_IN(outcome.err, "leaves out 2 of the 3");
  ck_assert_str_eq(scratch_read(scratch, "out.rules"), "family G: a, b\noption: c\nc => a\n");
}

TEST(a_feature_model_loses_its_redundant_constraints_and_keeps_its_tree) {
  Scratch *scratch = scratch_new(region);
  const char *tree = "features\n  Car\n    alternative\n      A\n      B\n    optional\n      C\n";
  Output model = {.region = region};
  output_format(&model, "%sconstraints\n  A => !B\n  C => A\n", tree);
  scratch_write(scratch, "m.uvl", output_string(&model));
  EXPECT_IN(RUN(scratch, "redundant", "m.uvl", "-o", "out.uvl").out, "(redundant): 1");
  EXPECT_IN(scratch_read(scratch, "out.uvl"), tree);
  EXPECT_IN(scratch_read(scratch, "out.uvl"), "C => A");
  EXPECT_NOT_IN(scratch_read(scratch, "out.uvl"), "A => !B");
}
