/* Queries against truth tables: the verdict, the order, and that choices and rules are minimal. */
#include "base/output.h"
#include "tests/support/small_line.h"

enum {
  CHOICES = 4
};

typedef struct Judge {
  const SmallLine *line;
  RandomFormula choices[CHOICES];
  size_t answers;
  size_t kinds[AP_KIND_FORBIDDEN + 1]; /* how often each came, over all rounds */
} Judge;

static TruthTable table_of_choice(const Judge *judge, const char *text) {
  for (size_t i = 0; i < CHOICES; i++)
    if (strcmp(judge->choices[i].text, text) == 0)
      return judge->choices[i].table;
  ck_abort_msg("`%s` is no choice", text);
  return 0;
}

/* What the type and the cited choices allow, without the choice at `left_out`. */
static TruthTable cited_choices(const Judge *judge, const ap_finding *finding, size_t left_out) {
  TruthTable rows = judge->line->values[finding->type];
  for (size_t i = 0; i < finding->conjunct_count; i++)
    if (i != left_out)
      rows &= table_of_choice(judge, finding->conjuncts[i]);
  return rows;
}

static void judge_refusal(const Judge *judge, const ap_finding *finding) {
  const SmallLine *line = judge->line;
  EXPECT(finding->proof, "no proof");
  small_line_expect_minimal(line, finding, cited_choices(judge, finding, AP_NONE));
  TruthTable by_rules = line->assumed;
  for (size_t i = 0; i < finding->because_count; i++)
    by_rules &= line->rules[finding->because[i]];
  for (size_t i = 0; i < finding->conjunct_count; i++)
    EXPECT(by_rules & cited_choices(judge, finding, i), "too much is cited of `%s`",
           finding->query);
}

/* The order lists options only, so it stands for a row in each type. */
static TruthTable rows_of_order(const SmallLine *line, const ap_finding *finding) {
  TruthTable rows = small_line_order(line, finding->order, finding->order_count);
  for (int value = LINE_OPTIONS + 1; value <= TABLE_VARIABLES; value++)
    rows = table_exists(rows, value);
  return rows;
}

static bool judge_finding(const ap_finding *finding, void *data) {
  Judge *judge = data;
  EXPECT(finding->type == judge->answers++, "the types are out of order");
  TruthTable valid = small_line_orders(judge->line, finding->type);
  TruthTable wanted = valid;
  for (size_t i = 0; i < CHOICES; i++)
    wanted &= judge->choices[i].table;
  if (wanted) {
    EXPECT(finding->kind == AP_KIND_ALLOWED, "`%s` is allowed", finding->query);
    EXPECT(wanted & rows_of_order(judge->line, finding), "a wrong order for `%s`", finding->query);
  } else {
    EXPECT(finding->kind == (valid ? AP_KIND_FORBIDDEN : AP_KIND_UNSATISFIABLE), "a wrong kind");
    judge_refusal(judge, finding);
  }
  judge->kinds[finding->kind]++;
  return true;
}

TEST(random_queries_agree_with_truth_tables) {
  Random random = {44};
  Judge judge = {0};
  for (int round = 0; round < 40 + test_rounds(1000); round++) {
    Region *scratch = region_child(region);
    judge.line = small_line_new(scratch, &random, MOST_LINE_RULES);
    judge.answers = 0;
    const char *query = random_query(scratch, &random, judge.choices, CHOICES);
    ap_request_explain(judge.line->request, AP_EXPLAIN_PROOF);
    expect_ok(region, ap_query(region_context(region), judge.line->product, judge.line->request,
                               query, judge_finding, &judge));
    EXPECT(judge.answers == LINE_TYPES, "a type got no answer");
    region_free(scratch);
  }
  const size_t *kinds = judge.kinds;
  ck_assert(kinds[AP_KIND_ALLOWED] && kinds[AP_KIND_FORBIDDEN] && kinds[AP_KIND_UNSATISFIABLE]);
}
