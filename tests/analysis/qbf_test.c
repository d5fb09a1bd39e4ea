/* Quantified formulas against truth tables, and the examples of Zengler's sections 2.5 and 2.6.2.
 */
#include "base/output.h"
#include "formula/evaluate.h"
#include "formula/quantified.h"
#include "tests/support/formulas.h"
#include "tests/support/test.h"

#include <autoprove/qbf.h>

/* Names count from 0 for `a`. */
static TruthTable table_of_name(uint32_t name) {
  return table_of_literal((int)name + 1);
}

static TruthTable quantify(TruthTable table, uint32_t name, bool is_universal) {
  return is_universal ? ~table_exists(~table, (int)name + 1) : table_exists(table, (int)name + 1);
}

/* Writes a formula, and returns its table. */
static TruthTable sample(Output *text, Random *random, int depth) {
  static const char *const operators[] = {" & ", " | ", " => ", " <=> ", " + "};
  uint32_t name = random_below(random, TABLE_VARIABLES);
  uint32_t kind = random_below(random, 9);
  if (depth == 0) {
    output_format(text, "%s%c", kind % 2 ? "~" : "", (char)('a' + name));
    return kind % 2 ? ~table_of_name(name) : table_of_name(name);
  }
  if (kind >= LENGTH(operators)) {
    bool is_universal = kind % 2;
    bool is_negated = kind > 6;
    output_format(text, "(%s%s %c: ", is_negated ? "~" : "", is_universal ? "forall" : "exists",
                  (char)('a' + name));
    TruthTable table = quantify(sample(text, random, depth - 1), name, is_universal);
    output_char(text, ')');
    return is_negated ? ~table : table;
  }
  output_char(text, '(');
  TruthTable left = sample(text, random, depth - 1);
  output_text(text, operators[kind]);
  TruthTable right = sample(text, random, depth - 1);
  output_text(text, kind == 4 ? " = 1)" : ")");
  return (const TruthTable[]){left & right, left | right, ~left | right, ~(left ^ right),
                              left ^ right}[kind];
}

static TruthTable table_of(Region *region, const char *text) {
  Source *source = source_of_memory(region, "f", text, strlen(text));
  QuantifiedFormula formula = quantified_parse(region, text_whole(text_open(source)));
  EXPECT(formula.quantifiers.count == 0, "%s has quantifiers", text);
  TruthTable columns[TABLE_VARIABLES + 1] = {0};
  for (int variable = 1; variable <= (int)formula.free.count; variable++)
    columns[variable] = table_of_name(quantified_name(&formula, variable)[0] - 'a');
  return formula_evaluate_bits(formula.store, &(Memo){.region = region}, formula.root, columns);
}

static ap_qbf_answer *expect_verdict(const char *text, bool is_true) {
  ap_qbf_answer *answer;
  ap_status status = ap_qbf_decide_text(NULL, "f", text, strlen(text), &answer);
  EXPECT(status == (is_true ? AP_SAT : AP_UNSAT), "%s gives %d", text, status);
  return answer;
}

/* Quantifies a and b outermost, and the other names at random. */
static void judge_sentence(Region *region, Random *random, const char *body, TruthTable table) {
  bool starts_universal = random_below(random, 2);
  Output text = {.region = region};
  output_text(&text, starts_universal ? "forall a: forall b: " : "exists a, b: ");
  uint32_t universals = random_below(random, 16) << 3 | (starts_universal ? 0U : 1U << 2);
  for (uint32_t name = 2; name < TABLE_VARIABLES; name++)
    output_format(&text, "%s %c: ", universals >> name & 1 ? "forall" : "exists",
                  (char)('a' + name));
  output_text(&text, body);
  for (uint32_t name = TABLE_VARIABLES; name-- > 2;)
    table = quantify(table, name, universals >> name & 1);
  bool is_true = starts_universal ? table == ALL_ROWS : table != 0;
  ap_qbf_answer *answer = expect_verdict(output_string(&text), is_true);
  EXPECT(answer->value_count == (is_true == starts_universal ? 0 : 2), "wrong number of values");
  if (answer->value_count > 0)
    EXPECT((table >> (answer->values[0] + 2 * answer->values[1]) & 1) == is_true,
           "the values do not win in %s", output_string(&text));
  ap_qbf_answer_free(answer);
}

TEST(nested_and_shadowing_quantifiers_agree_with_truth_tables) {
  Random random = {3};
  for (int round = test_rounds(1000); round > 0; round--) {
    Region *scratch = region_child(region);
    Output text = {.region = scratch};
    TruthTable table = sample(&text, &random, 1 + round % 6);
    ap_qbf_answer *answer = expect_verdict(output_string(&text), table != 0);
    bool is_constant = table == 0 || table == ALL_ROWS;
    EXPECT(answer->equivalent ? table == table_of(scratch, answer->equivalent) : is_constant,
           "%s has a wrong equivalent", output_string(&text));
    ap_qbf_answer_free(answer);
    judge_sentence(scratch, &random, output_string(&text), table);
    region_free(scratch);
  }
}

static void expect_sentence(const char *text, bool is_true) {
  ap_qbf_answer *answer = expect_verdict(text, is_true);
  ck_assert_ptr_null(answer->equivalent);
  ap_qbf_answer_free(answer);
}

static void expect_equivalent(const char *text, const char *expected, const char *or_else) {
  ap_qbf_answer *answer = expect_verdict(text, strcmp(expected, "$false") != 0);
  if (!or_else || strcmp(answer->equivalent, or_else) != 0)
    ck_assert_str_eq(answer->equivalent, expected);
  ap_qbf_answer_free(answer);
}

TEST(a_name_can_be_free_and_bound_as_in_definition_2_28) {
  expect_equivalent("x & forall x: x | y", "x & y", NULL);
}

TEST(example_2_14_is_false_for_all_and_true_for_some) {
  expect_sentence("exists x, y, z: x & ~y & z & x & forall a: (a | y) & z", false);
  expect_sentence("exists x, y, z: x & ~y & z & x & exists a: (a | y) & z", true);
}

TEST(example_2_15_has_two_sentences_and_two_formulas) {
  expect_sentence("exists x, y, z: x & (y | z)", true);
  expect_sentence("exists x: forall y: exists z: x & (y | z)", true);
  expect_equivalent("exists x, z: x & (y | z)", "$true", NULL);
  expect_equivalent("exists x: forall z: x & (y | z)", "y", NULL);
}

TEST(figure_2_11_is_true_only_in_its_order_of_quantifiers) {
  expect_sentence("forall x: exists y: (x | y) & (~x | ~y)", true);
  expect_sentence("exists y: forall x: (x | y) & (~x | ~y)", false);
}

TEST(examples_2_16_and_2_17_are_satisfiable_and_come_to_one_name) {
  expect_sentence("exists u, w, x: forall y: (x | y | ~u) & (~x | ~y | w) & (u | w)", true);
  expect_equivalent("exists x: forall y: (x | y | ~u) & (~x | ~y | w) & (u | w)", "w", NULL);
}

TEST(figure_2_12_gives_two_terms_for_its_three_assignments) {
  expect_equivalent("exists x: forall y: (x | y | ~u) & (~x | ~y | w)", "~u | w", "w | ~u");
}

TEST(the_words_of_quantifiers_can_be_names_and_odd_names_are_quoted) {
  expect_equivalent("forall exists: exists | forall & \"a b\"", "forall & \"a b\"", NULL);
  expect_equivalent("forall x: x & y", "$false", NULL);
}

/* At most 10 of the 40 names cannot be more than 20 of them. As clauses, that has an answer for
 * each of 2^40 challenges, but its negation is one quick refutation. */
TEST(a_formula_that_is_hard_to_prove_is_decided_by_its_negation) {
  Output names = {.region = region};
  Output sum = {.region = region};
  for (int i = 0; i < 40; i++) {
    output_format(&names, "%sx%d", i ? ", " : "", i);
    output_format(&sum, "%sx%d", i ? " + " : "", i);
  }
  const char *const openings[] = {"exists a: ", ""};
  for (size_t i = 0; i < LENGTH(openings); i++) {
    Output text = {.region = region};
    output_format(&text, "%sforall %s: a & ~(%s <= 10 & %s > 20)", openings[i],
                  output_string(&names), output_string(&sum), output_string(&sum));
    ap_qbf_answer *answer = expect_verdict(output_string(&text), true);
    if (i == 0)
      ck_assert(answer->value_count == 1 && answer->values[0]);
    else
      ck_assert_str_eq(answer->equivalent, "a");
    ap_qbf_answer_free(answer);
  }
}
