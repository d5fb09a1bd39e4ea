/* project, as users run it. What it writes is read back and counted. */
#include "tests/support/formulas.h"
#include "tests/support/program.h"

static const char *const method_names[] = {"auto", "mep", "mepi", "cd", "susi", "dnnf", "dds"};

static void expect_count(const Scratch *scratch, const char *file, int count) {
  Output field = {.region = scratch->region};
  output_format(&field, "\"count\":\"%d\"", count);
  EXPECT_IN(RUN(scratch, "count", file, "--json").out, output_string(&field));
}

TEST(each_method_writes_both_formats_with_the_projected_count) {
  Scratch *scratch = scratch_new(region);
  Random random = {733};
  for (size_t round = 0; round < 2 * LENGTH(method_names); round++) {
    RandomFormula formula = random_formula(region, &random, 4);
    Output text = {.region = region};
    output_format(&text, "option: a, b, c, d, e, f\n%s\n", formula.text);
    scratch_write(scratch, "in.rules", output_string(&text));
    TruthTable without_f = formula.table | formula.table >> 32;
    int count = __builtin_popcountll((without_f | without_f >> 16) & 0xffff);
    const char *out = round % 2 ? "out.cnf" : "out.rules";
    EXPECT_EXIT(RUN(scratch, "project", "in.rules", "--drop", "e,f", "--method",
                    method_names[round / 2], "-o", out),
                count == 0);
    expect_count(scratch, out, count);
  }
}

/* An odd number of the x is chosen. One option has the name that the first part would get. */
static Scratch *with_parity(Region *region, int length) {
  Scratch *scratch = scratch_new(region);
  Output text = {.region = region};
  output_format(&text, "@part1\n~sum0\nsum%d\n", length);
  for (int i = 1; i <= length; i++)
    output_format(&text, "sum%d <=> (sum%d <=> ~x%d)\n", i, i - 1, i);
  scratch_write(scratch, "in.rules", output_string(&text));
  return scratch;
}

TEST(named_parts_do_not_change_the_count) {
  Scratch *scratch = with_parity(region, 8);
  const char *const outs[] = {"out.rules", "out.cnf"};
  for (size_t i = 0; i < LENGTH(outs); i++) {
    EXPECT_EXIT(
        RUN(scratch, "project", "in.rules", "--drop", "sum*", "--method", "dnnf", "-o", outs[i]),
        0);
    expect_count(scratch, outs[i], 1 << 7);
  }
  EXPECT_IN(scratch_read(scratch, "out.rules"), "internal: @part2");
}

/* Parity has a small DNNF, but no small CNF, and no small text without names. */
TEST(a_result_that_shares_much_stays_small) {
  Scratch *scratch = with_parity(region, 60);
  EXPECT_EXIT(RUN(scratch, "project", "in.rules", "--drop", "sum*", "-o", "out.rules"), 0);
  ck_assert_uint_lt(strlen(scratch_read(scratch, "out.rules")), 100000);
  EXPECT_IN(RUN(scratch, "query", "out.rules", "any(\"x*\")", "--json").out,
            "\"kind\":\"allowed\"");
  EXPECT_IN(RUN(scratch, "query", "out.rules", "~any(\"x*\")", "--json").out,
            "\"kind\":\"forbidden\"");
}

TEST(variables_of_dimacs_keep_their_numbers_as_names) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "a.cnf", "c p show 2 4 5 0\np cnf 5 2\n2 1 0\n-1 4 0\n");
  ck_assert_str_eq(RUN(scratch, "project", "a.cnf", "--keep", "5").out, "option: 5\n$true\n");
  EXPECT_EXIT(RUN(scratch, "project", "a.cnf", "-o", "b.cnf"), 0);
  EXPECT_IN(scratch_read(scratch, "b.cnf"), "c 1 2\nc 2 4\nc 3 5\np cnf 3 1\n");
  expect_count(scratch, "b.cnf", 6);
  EXPECT_EXIT(RUN(scratch, "project", "a.cnf", "--drop", "*", "-o", "none.rules"), 0);
  expect_count(scratch, "none.rules", 1);
}

TEST(several_types_need_a_choice_or_a_folder) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "a.rules",
                "type s: size=small\ntype l: size=large\noption: a, b\nsmall => ~a\n");
  Outcome refused = RUN(scratch, "project", "a.rules", "--keep", "a");
  EXPECT_EXIT(refused, 2);
  EXPECT_IN(refused.err, "--type");
  EXPECT_EXIT(RUN(scratch, "project", "a.rules", "--keep", "a", "-o", "."), 0);
  ck_assert_str_eq(scratch_read(scratch, "a.s.rules"), "option: a\n~a\n");
  ck_assert_str_eq(scratch_read(scratch, "a.l.rules"), "option: a\n$true\n");
}

TEST(a_limit_leaves_no_file) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "a.cnf", "p cnf 100 0\n");
  EXPECT_EXIT(
      RUN(scratch, "project", "a.cnf", "--method", "mep", "--max-memory", "1M", "-o", "b.cnf"), 3);
  ck_assert_ptr_null(scratch_read(scratch, "b.cnf"));
}
