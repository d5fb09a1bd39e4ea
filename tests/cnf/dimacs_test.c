/* Reading and writing DIMACS and its relatives. */
#include "base/random.h"
#include "cnf/dimacs.h"
#include "tests/support/test.h"

static Dimacs parse(Region *region, const char *text) {
  Source *source = source_of_memory(region, "f", text, strlen(text));
  return dimacs_read(region, source, text_open(source));
}

static const char *written(Region *region, Dimacs dimacs) {
  Output output = {.region = region};
  dimacs_write(&output, &dimacs);
  return output_string(&output);
}

/* Also checks that the clean form reads as itself. */
static void expect_clean_form(Region *region, const char *text, const char *wanted) {
  ck_assert_str_eq(written(region, parse(region, text)), wanted);
  ck_assert_str_eq(written(region, parse(region, wanted)), wanted);
}

static void parse_work(Region *region, void *data) {
  parse(region, *(const char **)data);
}

static void expect_refusal(Region *region, const char *text, const char *message) {
  ap_status status = region_try(region, parse_work, (void *)&text);
  const char *error = ap_context_error(region_context(region))->text;
  ck_assert_msg(status == AP_ERROR_INPUT && strstr(error, message), "%s gave: %s", text, error);
}

TEST(layout_and_comments_do_not_matter) {
  ap_context_set_strict(region_context(region), true);
  const char *texts[] = {"p cnf 4 3\n1 1 0\n0\n2 3 -3 0",
                         "c p cnf 9 9\n P  CNF\t4 3 \n\n 1 +1 0 c why\n0 C\n002 3 -3 0 \nc end",
                         "p cnf 4 3\n1\n1 0 0 2\nc-- between\n3 -3\n0\n",
                         "p cnf 4 3\n1 1 0\n0\n2 3 -3 0\n%\n0\n\n"};
  for (size_t i = 0; i < LENGTH(texts); i++)
    expect_clean_form(region, texts[i], "p cnf 4 3\n1 1 0\n0\n2 3 -3 0\n");
  expect_clean_form(region, "p cnf 0 0", "p cnf 0 0\n");
}

TEST(doubtful_files_are_read_unless_strict) {
  const char *cases[][2] = {{"1 0\n-1 2 0\n", "f:1: the header is missing"},
                            {"p cnf 2 9\n1 0\n-1 2 0\n", "f:1: the header declares 9 clauses"},
                            {"p cnf 2 4000000000\n1 0\n-1 2 0\n", "may be cut off"},
                            {"p cnf 2 1\n1 0\n-1 2 0\n", "declares 1 clause, but the file has 2"},
                            {"p cnf 1 2\n1 0\n-1 2 0\n", "f:3: variable 2 is above the 1"},
                            {"p cnf 2 2\n1 0\n-1 2", "f:3: the last clause lacks its closing 0"},
                            {"p cnf 2 2\n1 0\n-1 2 \n%\n0\n", "f:3: the last clause lacks"}};
  for (size_t i = 0; i < LENGTH(cases); i++) {
    ap_context_set_strict(region_context(region), false);
    expect_clean_form(region, cases[i][0], "p cnf 2 2\n1 0\n-1 2 0\n");
    ap_context_set_strict(region_context(region), true);
    expect_refusal(region, cases[i][0], cases[i][1]);
  }
  expect_refusal(region, "c ind 3 0\np cnf 2 0\n", "f:1: cannot project on variable 3");
  expect_refusal(region, "c ind 1,2 0\np cnf 2 0\n", "f:1:8: expected a variable");
  expect_refusal(region, "p gcnf 1 1 1\n{2} 1 0\n", "f:2: group 2 is above the 1");
}

TEST(broken_files_are_refused_with_place_and_cause_in_little_memory) {
  const char *cases[][2] = {{"", "f: the file is empty"},
                            {"car => wheel\n", "neither a 'p cnf' header nor any clause"},
                            {"<html>\n", "f:1:1: expected DIMACS"},
                            {"p wcnf 1 1 9\n", "f:1:3: weighted clauses"},
                            {"p edge 1 1\n", "but found 'edge'"},
                            {"p cnf 1\n", "f:1:8: expected the number of clauses"},
                            {"p cnf -1 1\n", "f:1:7: expected the number of variables"},
                            {"p cnf 1 1 1 0\n", "f:1:11: expected the end of the header"},
                            {"p cnf 1 0\np cnf 1 0\n", "f:2:1: a second header"},
                            {"1 0\np cnf 1 1\n", "f:2:1: the header must stand before"},
                            {"p cnf 2 2\n1 0\n1 two 0\n", "f:3:3: expected a variable's number"},
                            {"p cnf 2 1\n1 −2 0\n", "found '\\xe2\\x88\\x922'"},
                            {"p cnf 2 1\n1 -0\n", "found '-0'"},
                            {"p cnf 2 1\n1 - 2 0\n", "found '-'"},
                            {"p cnf 2 1\n1-2 0\n", "found '1-2'"},
                            {"p cnf 99 1\n1: 0\n", "found '1:'"},
                            {"p cnf 2 1\n1 c 0\n", "found 'c'"},
                            {"p cnf 2 1\ne 1 0\n", "f:2:1: a quantifier"},
                            {"p cnf 2 2\n1 0\n%\n2 0\n", "f:4:1: expected nothing but 0"},
                            {"p cnf 2 1\n1 18446744073709551617 0\n", "f:2:3: the number"},
                            {"p cnf 2 1\n-4294967297 0\n", "f:2:1: variable 4294967297 is above"},
                            {"p cnf 2000000000 1\n", "f:1:7: the number of variables, 2000000000"},
                            {"c 9 a\np cnf 90000000 0\n", "f:2: 90000000 variables are too many"},
                            {"p cnf 1 1\n90000000 0\n", "f:2: 90000000 variables are too many"},
                            {"p gcnf 1 0 90000000\n", "f:1: 90000000 groups are too many"},
                            {"p gcnf 1 1 1\n1 0\n", "f:2:1: expected the clause's group"}};
  ap_context_limit_memory(region_context(region), 4 << 20);
  for (size_t i = 0; i < LENGTH(cases); i++)
    expect_refusal(region, cases[i][0], cases[i][1]);
}

TEST(comments_name_variables_and_mark_helpers) {
  expect_clean_form(region,
                    "c 1 heated  seats \nc 2$ aux\nc 0 zero\nc 6 beyond\nc 1 again\nc 3rd try\n"
                    "p cnf 5 0\nc\t4\t42\nc 5\n",
                    "c 1 heated  seats\nc 2$ aux\nc 4 42\np cnf 5 0\n");
  expect_clean_form(region, "c 7$\np cnf 50 0\n", "c 7$\np cnf 50 0\n");
}

TEST(unnamed_variables_are_helpers_once_a_tenth_have_names) {
  Legend tenth = parse(region, "c 1 a\nc 2 b\np cnf 20 0\n").legend;
  ck_assert(legend_is_helper(&tenth, 20) && !legend_is_helper(&tenth, 2));
  Legend fewer = parse(region, "c 1 a\nc 2$ b\np cnf 21 0\n").legend;
  ck_assert(!legend_is_helper(&fewer, 20) && legend_is_helper(&fewer, 2));
  Legend remark = parse(region, "c 3 variables\np cnf 3 0\n").legend;
  ck_assert(!legend_is_helper(&remark, 1));
}

TEST(a_written_name_stays_in_its_comment) {
  Dimacs dimacs = parse(region, "c 1 a\np cnf 1 0\n");
  const char *name = "a\n1 0\r-1 0";
  dimacs.legend.names.items[1] = legend_store(region, &dimacs.legend, name, strlen(name));
  ck_assert_str_eq(written(region, dimacs), "c 1 a 1 0 -1 0\np cnf 1 0\n");
}

TEST(projections_groups_and_calls_are_kept) {
  expect_clean_form(region, "c ind 3 1 0\nc ind is short\np cnf 4 0\nc p show 1 2 0\n",
                    "p cnf 4 0\nc p show 1 2 3 0\n");
  expect_clean_form(region, "p cnf 4 0\nc p show 0\n", "p cnf 4 0\nc p show 0\n");
  expect_clean_form(region, "p gcnf 2 4 3\n{3} 1 0\n{0} 2\n0 { 1 } 0\n{3}-1 0\n",
                    "p gcnf 2 4 3\n{0} 2 0\n{1} 0\n{3} 1 0\n{3} -1 0\n");
  expect_clean_form(region, "p inccnf\na 0\n1 2 0 a -1\n3 0\n-2 0\na 1 0\n",
                    "p inccnf\na 0\n1 2 0\na -1 3 0\n-2 0\na 1 0\n");
}

typedef struct Sample {
  Output text;
  uint32_t rarity; /* of unusual gaps */
  size_t line;
  Cnf cnf;
  Sizes lines;
} Sample;

static void write_gap(Sample *sample, Random *random, const char *usual) {
  const char *gaps[] = {" ", "\n", "  ", "\t", " \n", "\n\n ", "\nc 0 0\n", "\r\n"};
  const char *gap =
      random_below(random, sample->rarity) ? usual : gaps[random_below(random, LENGTH(gaps))];
  output_text(&sample->text, gap);
  for (; *gap; gap++)
    sample->line += *gap == '\n';
}

static void write_clause(Region *region, Sample *sample, Random *random) {
  int literals[5];
  size_t count = random_below(random, LENGTH(literals) + 1);
  PUSH(region, &sample->lines, sample->line);
  for (size_t i = 0; i < count; i++) {
    int variable = 1 + (int)random_below(random, 1U << random_below(random, 21));
    literals[i] = random_below(random, 2) ? variable : -variable;
    output_format(&sample->text, "%d", literals[i]);
    write_gap(sample, random, " ");
  }
  output_char(&sample->text, '0');
  write_gap(sample, random, "\n");
  cnf_add(region, &sample->cnf, literals, count);
}

TEST(random_clauses_in_random_layout_keep_their_literals_and_lines) {
  Random random = {1};
  for (int round = 0; round < test_rounds(20); round++) {
    Sample sample = {.text.region = region, .rarity = 2U << round % 13, .line = 2};
    output_text(&sample.text, round % 2 ? "p cnf 1048576 9000\n" : "\n");
    for (int i = 0; i < 9000; i++)
      write_clause(region, &sample, &random);
    Dimacs dimacs = parse(region, output_string(&sample.text));
    ck_assert_uint_eq(cnf_count(&dimacs.cnf), 9000);
    ck_assert_uint_eq(dimacs.cnf.literals.count, sample.cnf.literals.count);
    for (size_t i = 0; i < sample.cnf.literals.count; i++)
      EXPECT(dimacs.cnf.literals.items[i] == sample.cnf.literals.items[i], "literal %zu", i);
    for (size_t i = 0; i < sample.lines.count; i++)
      EXPECT(dimacs.cnf.ends.items[i] == sample.cnf.ends.items[i] &&
                 line_map_get(&dimacs.lines, i) == sample.lines.items[i],
             "clause %zu", i);
  }
}

typedef struct Outcome {
  const char *text;
  const char *clean_form;
} Outcome;

static void find_clean_form(Region *region, void *data) {
  Outcome *outcome = data;
  outcome->clean_form = written(region, parse(region, outcome->text));
}

/* The clean form, or the error. */
static const char *outcome_of(Region *region, const char *text) {
  Outcome outcome = {.text = text};
  if (region_try(region, find_clean_form, &outcome) == AP_OK)
    return outcome.clean_form;
  const char *error = ap_context_error(region_context(region))->text;
  return region_string(region, error, strlen(error));
}

/* Tabs for blanks keep the quick reader out. */
TEST(the_quick_and_the_general_reader_agree_on_damaged_files) {
  const char *header = "p cnf 2000 9\n";
  const char *clauses = "1 -20 300 0\n0\n-1000 0\n10 1 -2 -3 -4 100 0\n7 0\n-5 -6 0\n1999 -2000 0\n"
                        "-1 2 0\n0000001 -0000002 -00000003 100000004 0\n";
  const char damage[] = "0001 -\n\n/:+c\x01\xe4";
  Random random = {3};
  for (int round = 0; round < test_rounds(20000); round++) {
    Region *scratch = region_child(region);
    Output output = {.region = scratch};
    output_text(&output, header);
    output_bytes(&output, clauses, strlen(clauses) - random_below(&random, 50));
    output_string(&output);
    char *text = output.buffer.items;
    char *body = text + strlen(header);
    for (uint32_t i = random_below(&random, 3); i > 0; i--)
      body[random_below(&random, (uint32_t)strlen(body))] =
          damage[random_below(&random, sizeof damage - 1)];
    const char *quick = outcome_of(scratch, text);
    for (char *blank; (blank = strchr(body, ' '));)
      *blank = '\t';
    const char *general = outcome_of(scratch, text);
    EXPECT(strcmp(quick, general) == 0, "%s gave %s and %s", text, quick, general);
    region_free(scratch);
  }
}
