/* Fixes against all subsets of the rules, and of a query's choices. */
#include "tests/support/dissertation.h"
#include "tests/support/program.h"
#include "tests/support/small_line.h"

enum {
  CHOICES = 4
};

typedef struct Judge {
  const SmallLine *line;
  size_t most;
  RandomFormula choices[CHOICES];
  size_t fixes_seen;
} Judge;

static bool ends_finding(const SmallLine *line, unsigned removed, TruthTable rows) {
  rows &= line->assumed;
  for (size_t rule = 0; rule < line->rule_count; rule++)
    if (!(removed >> rule & 1))
      rows &= line->rules[rule];
  return rows != 0;
}

static bool is_minimal_fix(const SmallLine *line, unsigned removed, TruthTable rows) {
  for (unsigned bit = 1; bit <= removed; bit *= 2)
    if ((removed & bit) && ends_finding(line, removed ^ bit, rows))
      return false;
  return ends_finding(line, removed, rows);
}

/* `rows` are those that would end the finding. */
static void judge_fixes(Judge *judge, const ap_finding *finding, TruthTable rows) {
  const SmallLine *line = judge->line;
  bool listed[1 << MOST_LINE_RULES] = {0};
  size_t largest = 0;
  EXPECT(finding->has_fixes && finding->fix_count <= judge->most, "no list, or too long a one");
  for (size_t i = 0; i < finding->fix_count; i++) {
    unsigned removed = 0;
    for (size_t j = 0; j < finding->fixes[i].count; j++)
      removed |= 1U << finding->fixes[i].rules[j];
    EXPECT(is_minimal_fix(line, removed, rows) && !listed[removed], "a wrong fix in\n%s",
           line->text);
    EXPECT(finding->fixes[i].count >= largest, "the fixes are not in order of size");
    largest = finding->fixes[i].count;
    listed[removed] = true;
    judge->fixes_seen++;
  }
  for (unsigned removed = 0; removed < 1U << line->rule_count; removed++)
    if (!listed[removed] && is_minimal_fix(line, removed, rows))
      EXPECT(finding->fix_count == judge->most && (size_t)__builtin_popcount(removed) >= largest,
             "a fix is missing in\n%s", line->text);
}

static void judge_give_up(const Judge *judge, const ap_finding *finding) {
  TruthTable orders = small_line_orders(judge->line, finding->type);
  TruthTable left = orders;
  bool is_used[CHOICES] = {0};
  for (size_t i = 0; i < CHOICES; i++) {
    for (size_t j = 0; j < finding->give_up_count; j++)
      is_used[i] |= strcmp(finding->give_up[j], judge->choices[i].text) == 0;
    left &= is_used[i] ? left : judge->choices[i].table;
  }
  EXPECT(left, "giving up those choices is not enough");
  for (unsigned dropped = 0; dropped < 1U << CHOICES; dropped++) {
    left = orders;
    for (size_t i = 0; i < CHOICES; i++)
      left &= dropped >> i & 1 ? left : judge->choices[i].table;
    EXPECT(!left || (size_t)__builtin_popcount(dropped) >= finding->give_up_count,
           "fewer would do");
  }
}

static bool judge_finding(const ap_finding *finding, void *data) {
  Judge *judge = data;
  TruthTable rows = judge->line->values[finding->type];
  if (finding->kind == AP_KIND_ALLOWED || finding->kind == AP_KIND_SATISFIABLE)
    return true;
  if (finding->variable)
    rows &= table_of_literal(finding->kind == AP_KIND_NECESSARY ? -finding->variable
                                                                : finding->variable);
  if (finding->kind == AP_KIND_FORBIDDEN) {
    for (size_t i = 0; i < CHOICES; i++)
      rows &= judge->choices[i].table;
    judge_give_up(judge, finding);
  }
  judge_fixes(judge, finding, rows);
  return true;
}

TEST(fixes_are_the_smallest_minimal_sets_that_end_a_finding) {
  Random random = {7};
  Judge judge = {0};
  for (int round = 0; round < 10 + test_rounds(600); round++) {
    Region *scratch = region_child(region);
    judge.line = small_line_new(scratch, &random, MOST_LINE_RULES);
    judge.most = 1 + random_below(&random, 6);
    const ap_product *product = judge.line->product;
    ap_request *request = judge.line->request;
    ap_request_fixes(request, judge.most);
    EXPECT(ap_check(NULL, product, request, judge_finding, &judge) == AP_OK, "check failed");
    EXPECT(ap_mus(NULL, product, request, judge_finding, &judge) > 0, "mus failed");
    const char *query = random_query(scratch, &random, judge.choices, CHOICES);
    EXPECT(ap_query(NULL, product, request, query, judge_finding, &judge) == AP_OK, "query failed");
    region_free(scratch);
  }
  ck_assert_uint_gt(judge.fixes_seen, 0);
}

static Scratch *with_example_4_1(Region *region) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "t.rules", EXAMPLE_4_1);
  return scratch;
}

TEST(in_example_4_1_any_of_three_rules_frees_o1) {
  const char *json = RUN(with_example_4_1(region), "check", "t.rules", "--fix", "--json").out;
  EXPECT_IN(json, "\"fixes\":[[{\"line\":4,\"rule\":\"r1\",\"text\":\"o1 => o4\"}],"
                  "[{\"line\":5,\"rule\":\"r2\",\"text\":\"o4 => o6 | o7\"}],"
                  "[{\"line\":6,\"rule\":\"r3\",\"text\":\"o6 | o7 => ~o1\"}]]");
  const char *text = RUN(with_example_4_1(region), "check", "t.rules", "--max-fixes", "1").out;
  ck_assert_uint_eq(count_in(text, "remove "), 2);
}

TEST(what_a_family_alone_forbids_has_no_fix_but_a_choice_to_give_up) {
  const char *json =
      RUN(with_example_4_1(region), "query", "t.rules", "o4 & o5 & o8", "--fix", "--json").out;
  EXPECT_IN(json, "\"fixes\":[],\"give_up\":[\"o");
  EXPECT_NOT_IN(json, "\"give_up\":[\"o8");
}

TEST(the_text_first_names_a_rule_that_is_behind_many_findings) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "t.rules", "a => x\nb => x\nc => x\nrule r17: ~x\n");
  EXPECT_IN(RUN(scratch, "check", "t.rules", "--fix").out,
            "rules\n\nWhere to start:\n  rule r17 takes part in 4 of these: ~x\n\n");
  scratch_write(scratch, "u.cnf", "p cnf 1 2\n1 0\n-1 0\n");
  EXPECT_IN(RUN(scratch, "mus", "u.cnf", "--fix").out, "c or remove line 3, clause 2: ~1\n");
}
