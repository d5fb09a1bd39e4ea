/* Queries against truth tables: the verdict, the order, and that choices and rules are minimal. */
#include "tests/analysis/letters.h"
#include "tests/analysis/trial.h"
#include "tests/support/formulas.h"

#include "base/output.h"

enum {
  MOST_PARTS = 4,
  TYPES = 3
};

typedef struct Case {
  RandomFormula rules[MOST_PARTS];
  size_t only_type[MOST_PARTS]; /* TYPES for a rule of all types */
  RandomFormula choices[MOST_PARTS];
  TruthTable assumed;
  size_t answers;
  size_t *kinds; /* how often each kind came */
} Case;

static TruthTable table_of_choice(const Case *sample, const char *text) {
  for (size_t i = 0; i < MOST_PARTS; i++)
    if (strcmp(sample->choices[i].text, text) == 0)
      return sample->choices[i].table;
  ck_abort_msg("`%s` is no choice", text);
  return 0;
}

/* What the cited rules and choices allow, without the one at `left_out`. */
static TruthTable table_of_cited(const Case *sample, const ap_finding *finding, size_t left_out) {
  TruthTable table = sample->assumed;
  for (size_t i = 0; i < finding->because_count; i++) {
    size_t only_type = sample->only_type[finding->because[i]];
    EXPECT(only_type == TYPES || only_type == finding->type, "a rule of another type is cited");
    if (i != left_out)
      table &= sample->rules[finding->because[i]].table;
  }
  for (size_t i = 0; i < finding->conjunct_count; i++)
    if (finding->because_count + i != left_out)
      table &= table_of_choice(sample, finding->conjuncts[i]);
  return table;
}

static bool judge(const ap_finding *finding, void *data) {
  Case *sample = data;
  EXPECT(finding->type == sample->answers++, "the types are out of order");
  sample->kinds[finding->kind]++;
  TruthTable valid = sample->assumed;
  TruthTable wanted = ~(TruthTable)0;
  for (size_t i = 0; i < MOST_PARTS; i++) {
    if (sample->only_type[i] == TYPES || sample->only_type[i] == finding->type)
      valid &= sample->rules[i].table;
    wanted &= sample->choices[i].table;
  }
  if (valid & wanted) {
    EXPECT(finding->kind == AP_KIND_ALLOWED, "`%s` is allowed", finding->query);
    unsigned row = 0;
    for (size_t i = 0; i < finding->order_count; i++)
      row |= 1U << (finding->order[i] - 1);
    EXPECT(((valid & wanted) >> row) & 1, "a wrong order for `%s`", finding->query);
    return true;
  }
  EXPECT(finding->kind == (valid ? AP_KIND_FORBIDDEN : AP_KIND_UNSATISFIABLE), "a wrong kind");
  EXPECT(finding->explained && finding->proof, "no explanation");
  EXPECT(!table_of_cited(sample, finding, AP_NONE), "what is cited allows `%s`", finding->query);
  for (size_t i = 0; i < finding->because_count + finding->conjunct_count; i++)
    EXPECT(table_of_cited(sample, finding, i), "too much is cited for `%s`", finding->query);
  return true;
}

/* The double negation keeps a conjunction in one piece. */
static RandomFormula random_choice(Region *region, Random *random) {
  RandomFormula choice = random_formula(region, random, (int)random_below(random, 4));
  Output text = {.region = region};
  output_format(&text, "~~(%s)", choice.text);
  return (RandomFormula){output_string(&text), choice.table};
}

static void try_random_query(Region *region, Random *random, size_t *kinds) {
  Case sample = {.assumed = ~(TruthTable)0};
  sample.kinds = kinds;
  ap_product *product = letters_product(region, TABLE_VARIABLES, TYPES);
  Output query = {.region = region};
  for (size_t i = 0; i < MOST_PARTS; i++) {
    sample.rules[i] = random_formula(region, random, 3);
    sample.only_type[i] = random_below(random, TYPES + 1);
    letters_add_rule(product, sample.rules[i].text, (sample.only_type[i] + 1) % (TYPES + 1));
    sample.choices[i] = random_choice(region, random);
    output_format(&query, "%s%s", i ? " & " : "", sample.choices[i].text);
  }
  Trial *trial = trial_new(region);
  product_finish(product);
  if (random_below(random, 3) == 0) {
    RandomFormula assumed = random_formula(region, random, 2);
    sample.assumed = assumed.table;
    ap_request_assume(trial->request, assumed.text);
  }
  ap_request_explain(trial->request, AP_EXPLAIN_PROOF);
  ck_assert_int_eq(ap_query(region_context(region), product, trial->request, output_string(&query),
                            judge, &sample),
                   AP_OK);
  ck_assert_uint_eq(sample.answers, TYPES);
}

TEST(random_queries_agree_with_truth_tables) {
  Random random = {44};
  size_t kinds[AP_KIND_FORBIDDEN + 1] = {0};
  for (int round = 0; round < 40 + test_rounds(1000); round++) {
    Region *scratch = region_child(region);
    try_random_query(scratch, &random, kinds);
    region_free(scratch);
  }
  ck_assert(kinds[AP_KIND_ALLOWED] && kinds[AP_KIND_FORBIDDEN] && kinds[AP_KIND_UNSATISFIABLE]);
}
