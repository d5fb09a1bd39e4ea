/* count, compile and bom --rank, as users run them. */
#include "tests/support/program.h"

/* `small` has 2 * 5 orders, of which the customer tells 5 apart. `broken` has none. */
static Scratch *scratch_with_car(Region *region) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "car.rules",
                "option: roof, rack, \"tow \\\"bar\\\"\"\ninternal: plant\n"
                "type small: size=s\ntype broken: size=b\n"
                "roof => ~rack & ~\"tow \\\"bar\\\"\"\n~b\n");
  return scratch;
}

TEST(each_type_gets_a_count_and_one_without_orders_nothing_else) {
  Scratch *scratch = scratch_with_car(region);
  Outcome text = RUN(scratch, "count", "car.rules");
  EXPECT_EXIT(text, 0);
  ck_assert_str_eq(text.out, "small: 10 orders\nbroken: 0 orders\n");
  Outcome json = RUN(scratch, "count", "car.rules", "--json", "--per-option", "--customer");
  EXPECT_IN(json.out, "{\"kind\":\"count\",\"type\":\"small\",\"count\":\"5\"}\n");
  EXPECT_IN(json.out, "\"option\":\"roof\",\"count\":\"1\",\"share\":0.2}\n");
  EXPECT_IN(json.out, "\"type\":\"broken\",\"count\":\"0\"}\n{\"kind\":\"summary\"");
  ck_assert_str_eq(RUN(scratch, "count", "car.rules", "--csv", "--shard", "2/2").out,
                   "kind,type,count\ncount,broken,0\n");
}

TEST(a_large_count_has_digit_groups_and_its_magnitude) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "a.cnf", "p cnf 40 0\n");
  ck_assert_str_eq(RUN(scratch, "count", "a.cnf").out,
                   "a: 1,099,511,627,776 orders (about 1.1 x 10^12)\n");
}

TEST(a_limit_gives_unknown_and_no_file) {
  enum {
    HOLES = 9
  };
  Output cnf = {.region = region};
  output_format(&cnf, "p cnf %d %d\n", HOLES * (HOLES + 1), (HOLES + 1) * (2 + HOLES * HOLES) / 2);
  for (int pigeon = 0; pigeon <= HOLES; pigeon++) {
    for (int hole = 1; hole <= HOLES; hole++)
      output_format(&cnf, "%d ", pigeon * HOLES + hole);
    output_text(&cnf, "0\n");
    for (int other = 0; other < pigeon; other++)
      for (int hole = 1; hole <= HOLES; hole++)
        output_format(&cnf, "-%d -%d 0\n", pigeon * HOLES + hole, other * HOLES + hole);
  }
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "a.cnf", output_string(&cnf));
  Outcome text = RUN(scratch, "count", "a.cnf", "--max-conflicts", "10");
  EXPECT_EXIT(text, 3);
  EXPECT_IN(text.out, "a: unknown\n");
  Outcome json = RUN(scratch, "count", "a.cnf", "--max-conflicts", "10", "--json");
  EXPECT_IN(json.out, "\"result\":\"unknown\"");
  EXPECT_NOT_IN(json.out, "\"kind\":\"count\"");
  EXPECT_EXIT(RUN(scratch, "compile", "a.cnf", "--max-conflicts", "10", "-o", "a.nnf"), 3);
  ck_assert_uint_eq(scratch_file_count(scratch), 1);
}

TEST(a_compiled_file_answers_by_name_like_its_source) {
  Scratch *scratch = scratch_with_car(region);
  static const char *const forms[] = {"ddnnf", "bdd"};
  static const char *const questions[] = {"--per-option", "--customer", "--keep=r*", "--drop=rack",
                                          "--assume=roof | \"tow \\\"bar\\\"\""};
  for (size_t form = 0; form < LENGTH(forms); form++) {
    EXPECT_EXIT(RUN(scratch, "compile", "car.rules", "--type", "small", "--to", forms[form], "-o",
                    "small.nnf"),
                0);
    EXPECT_NOT_IN(scratch_read(scratch, "small.nnf"), "c");
    for (size_t i = 0; i < LENGTH(questions); i++) {
      Outcome outcome = RUN(scratch, "count", "small.nnf", "--strict", questions[i]);
      EXPECT_EXIT(outcome, 0);
      ck_assert_str_eq(outcome.out,
                       RUN(scratch, "count", "car.rules", "--type", "small", questions[i]).out);
    }
  }
}

TEST(a_dropped_variables_number_does_not_pass_to_another) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "a.cnf", "p cnf 3 1\n-2 3 0\n");
  EXPECT_EXIT(RUN(scratch, "compile", "a.cnf", "--drop", "1", "-o", "a.nnf"), 0);
  EXPECT_IN(RUN(scratch, "count", "a.nnf", "--assume", "2").out, "a: 1 order\n");
  EXPECT_EXIT(RUN(scratch, "count", "a.nnf", "--assume", "1", "--strict"), 2);
  scratch_write(scratch, "a.nnf", "nnf 1 0 2\nL 1\n");
  Outcome outcome = RUN(scratch, "count", "a.nnf");
  EXPECT_EXIT(outcome, 2);
  EXPECT_IN(outcome.err, "a.nnf.names:1:7: these names were written for another");
}

TEST(names_with_blanks_and_quotes_at_their_ends_survive) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "a.rules", "\" x \" | \"\\\"y\\\"\"\n");
  EXPECT_EXIT(RUN(scratch, "compile", "a.rules", "-o", "a.nnf"), 0);
  ck_assert_str_eq(RUN(scratch, "count", "a.nnf", "--per-option").out,
                   RUN(scratch, "count", "a.rules", "--per-option").out);
}

TEST(a_broken_nnf_file_is_refused_at_its_place) {
  static const char *const cases[][2] = {
      {"", "no `nnf` header"},
      {"p cnf 1 0\n", "a.nnf:1:1: expected the header"},
      {"nnf 1 0 99999999\nA 0\n", "a.nnf:1:9: expected a number of variables"},
      {"nnf 2 0 1\nL 1\n", "says 2 nodes, but there are 1"},
      {"nnf 1 0 1\nL 2\n", "a.nnf:2:3: expected a literal from -1 to 1"},
      {"nnf 1 0 1\nL 0\n", "0 is not a literal"},
      {"nnf 2 1 1\nL 1\nA 1 1\n", "a.nnf:3:5: node 1 can have only earlier nodes"},
      {"nnf 2 2 1\nL 1\nA 2 0\n", "a.nnf:3:6: expected a node's number"},
      {"nnf 2 1 1\nL 1\nA 1 0 0\n", "expected the end of the line"},
      {"nnf 3 2 1\nL 1\nL -1\nA 2 0 1\n", "a.nnf:4:1: two parts of this `and` share variable 1"},
  };
  Scratch *scratch = scratch_new(region);
  for (size_t i = 0; i < LENGTH(cases); i++) {
    scratch_write(scratch, "a.nnf", cases[i][0]);
    Outcome outcome = RUN(scratch, "count", "a.nnf");
    EXPECT_EXIT(outcome, 2);
    EXPECT_IN(outcome.err, cases[i][1]);
  }
}

TEST(a_false_claim_of_determinism_gets_a_warning_and_the_true_count) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "a",
                "\xef\xbb\xbf"
                "c told by its content\nnnf 3 2 2\nL 1\nL 2\nO 1 2 0 1\n");
  Outcome outcome = RUN(scratch, "count", "a");
  EXPECT_IN(outcome.err, "may not be deterministic");
  ck_assert_str_eq(outcome.out, "a: 3 orders\n");
}

TEST(a_drawing_keeps_names_as_text) {
  Scratch *scratch = scratch_with_car(region);
  EXPECT_EXIT(RUN(scratch, "compile", "car.rules", "--type", "small", "-o", "a.dot"), 0);
  EXPECT_IN(scratch_read(scratch, "a.dot"), "[label=\"~tow \\\"bar\\\"\", shape=box]");
  EXPECT_EXIT(RUN(scratch, "compile", "car.rules", "--type=small", "--to=bdd", "-o", "a.dot"), 0);
  EXPECT_IN(scratch_read(scratch, "a.dot"), "[label=\"tow \\\"bar\\\"\"]");
  ck_assert_uint_eq(scratch_file_count(scratch), 2);
}

TEST(compile_says_what_keeps_it_from_writing) {
  Scratch *scratch = scratch_with_car(region);
  EXPECT_IN(RUN(scratch, "compile", "car.rules", "-o", "a.nnf").err, "Choose one with --type");
  EXPECT_IN(RUN(scratch, "compile", "car.rules", "--to=cnf", "-o", "a.nnf").err, "ddnnf, bdd");
  EXPECT_IN(RUN(scratch, "compile", "car.rules", "--type=bus", "-o", "a").err, "no type matches");
  EXPECT_IN(RUN(scratch, "convert", "car.rules", "--to=bdd").err, "cnf, rules");
  Outcome outcome =
      RUN(scratch, "compile", "car.rules", "--type=small", "--to=bdd", "--max-nodes=1", "-o", "a");
  EXPECT_EXIT(outcome, 3);
  EXPECT_IN(outcome.err, "raise --max-nodes");
  EXPECT_NOT_IN(outcome.err, "interrupted");
  ck_assert_uint_eq(scratch_file_count(scratch), 1);
}

TEST(ranking_puts_the_fault_of_most_orders_first) {
  Scratch *scratch = scratch_with_car(region);
  scratch_write(scratch, "parts.csv",
                "node,part,constraint\nrare,p,~roof\nrare,q,roof & plant\noften,r,roof\n");
  Outcome text = RUN(scratch, "bom", "parts.csv", "car.rules", "--type=small", "--rank");
  EXPECT_EXIT(text, 0);
  EXPECT_IN(text.out, "hits 8 orders");
  EXPECT_IN(strstr(text.out, "hits 8 orders"), "hits 1 order\n");
  Outcome json = RUN(scratch, "bom", "parts.csv", "car.rules", "--type=small", "--rank", "--json");
  EXPECT_IN(json.out, "\"node\":\"often\",\"cause\":[\"~roof\"],\"orders\":\"8\"}");
  EXPECT_IN(RUN(scratch, "bom", "parts.csv", "car.rules", "--rank", "--csv").out, ",orders");
}
