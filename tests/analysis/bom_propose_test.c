/* Proposed completeness constraints, against their definition and Zengler's radio switch. */
#include "base/output.h"
#include "tests/support/formulas.h"
#include "tests/support/handles.h"

static bool keep_text(const ap_finding *finding, void *data) {
  output_text(data, finding->constraint);
  return true;
}

/* For a list of one node. */
static const char *proposal_for(Region *region, const ap_product *product, const char *rows) {
  Output list = {.region = region};
  output_format(&list, "node,part,constraint\n%s", rows);
  const ap_parts *parts = parts_of_text(region, product, output_string(&list));
  Output text = {.region = region};
  expect_ok(region, ap_bom_propose(region_context(region), parts, NULL, keep_text, &text));
  return output_string(&text);
}

static const ap_product *letters(Region *region) {
  return product_of_text(region, "p.rules", "type t: k=e\ntype u: k=f\noption: a, b, c, d\n");
}

static TruthTable table_by_definition(TruthTable any) {
  TruthTable necessary = ALL_ROWS;
  for (int literal = -TABLE_VARIABLES; literal <= TABLE_VARIABLES; literal++)
    if (literal != 0 && (any & ~table_of_literal(literal)) == 0)
      necessary &= table_of_literal(literal);
  return necessary & table_exists(table_exists(any, 5), 6);
}

TEST(each_proposal_is_equivalent_to_its_definition) {
  Random random = {2};
  const ap_product *product = letters(region);
  FormulaStore *store = formula_store_new(region, NULL);
  for (int round = 0; round < test_rounds(1500); round++) {
    Output rows = {.region = region};
    TruthTable any = 0;
    for (uint32_t part = 1 + random_below(&random, 5); part > 0; part--) {
      /* Several factors make a part rare, so that the node is seldom complete anyway. */
      TruthTable all = ALL_ROWS;
      output_format(&rows, "n,p%u,$true", part);
      for (uint32_t factors = 1 + random_below(&random, 4); factors > 0; factors--) {
        RandomFormula factor = random_formula(region, &random, (int)random_below(&random, 4));
        output_format(&rows, " & (%s)", factor.text);
        all &= factor.table;
      }
      output_char(&rows, '\n');
      any |= all;
    }
    const char *text = proposal_for(region, product, output_string(&rows));
    EXPECT(table_of_formula(store, parse_letters(store, text)) == table_by_definition(any),
           "%s gives %s", output_string(&rows), text);
  }
}

TEST(the_radio_switch_gets_the_constraint_of_section_4_3_6) {
  const ap_product *product = product_of_text(region, "p.rules",
                                              "type t1: side=LH, market=EU\n"
                                              "type t2: side=RH, market=EU\n"
                                              "type t3: side=LH, market=US\n"
                                              "option: r1, r2, r3, b\n");
  ck_assert_str_eq(proposal_for(region, product,
                                "n,1,~b & r1 & EU & LH\n"
                                "n,2,~b & (r2 | r3) & EU & LH\n"
                                "n,3,~b & (r1 | r2 | r3) & EU & RH\n"
                                "n,4,~b & r1 & US\n"
                                "n,5,~b & (r2 | r3) & US\n"),
                   "~b & (r1 | r2 | r3)");
}

TEST(proposals_are_absorbed_merged_and_factored) {
  static const char *const cases[][2] = {
      {"n,1,a | b\nn,2,a & c\n", "a | b"},
      {"n,1,(a | b) & c\nn,2,(a | b) & ~c & d\nn,3,(a | b) & ~(c | d)\n", "a | b"},
      {"n,1,(a | b) & c\nn,2,(a | b) & d\n", "(a | b) & (c | d)"},
      {"n,1,a & e\nn,2,b & e\n", "e & (a | b)"},
      {"n,1,a\nn,2,default\n", "$true"},
      {"n,1,(a | b) & ~a & ~b\n", "$false"},
      {",1,a\n", ""},
  };
  const ap_product *product = letters(region);
  for (size_t i = 0; i < LENGTH(cases); i++)
    ck_assert_str_eq(proposal_for(region, product, cases[i][0]), cases[i][1]);
}

TEST(a_proposal_is_never_mistaken_for_a_default) {
  const ap_product *product = product_of_text(region, "p.rules", "option: default\n");
  ck_assert_str_eq(proposal_for(region, product, "n,1,(default)\n"), "(default)");
}

TEST(a_variable_without_a_name_of_its_own_is_proposed_by_its_number) {
  const ap_product *product = product_of_text(region, "p.cnf", "c 1 a\nc 2 a\np cnf 3 0\n");
  ck_assert_str_eq(proposal_for(region, product, "n,1,a & 2 & ~3\n"), "a & 2 & ~3");
}

static void keep_warning(const ap_message *warning, void *text) {
  output_text(text, warning->text);
}

/* Written out, the wildcards make 120,000 names. */
TEST(a_proposal_that_nobody_could_read_is_a_warning_instead) {
  Output rules = {.region = region};
  for (int i = 0; i < 1200; i++)
    output_format(&rules, "option: x%d\n", i);
  Output rows = {.region = region};
  for (int i = 0; i < 100; i++) {
    output_format(&rules, "option: a%d\n", i);
    output_format(&rows, "%s(any(\"x*\") <=> a%d)", i ? " + " : "n,1,", i);
  }
  output_text(&rows, " = 2\n");
  const ap_product *product = product_of_text(region, "p.rules", output_string(&rules));
  Output warning = {.region = region};
  ap_context_on_warning(region_context(region), keep_warning, &warning);
  ck_assert_str_eq(proposal_for(region, product, output_string(&rows)), "");
  ck_assert_str_eq(
      output_string(&warning),
      "parts.csv:2: node `n` gets no proposal, since that would be far too long to read");
}
