/* The statements of rule files, and how a file's format is told. */
#include "tests/product/reading.h"

TEST(declarations_that_clash_are_refused) {
  static const Mistake mistakes[] = {
      {"type t:\ntype t:", ":2:6: `t` is already a type, on line 1"},
      {"option: a\ntype t: x=a", ":2:11: `a` is already an option, on line 1"},
      {"type t: x=a\noption: a", ":2:9: `a` is already a value of a type"},
      {"internal: a\nfamily a: b", ":2:8: `a` is already an internal option"},
      {"family F: a\nfamily G: F", ":2:11: `F` is already a family"},
      {"family F: a, a", ":1:14: `a` is already in this family"},
      {"option for van: a", ":1:12: `van` is no type, series or line; declare it"},
      {"type s in s:\ntype t in s:\nrule for s: a", ":3:10: `s` is both a type and a series"}};
  for (size_t i = 0; i < LENGTH(mistakes); i++)
    expect_refused(region, "a.rules", mistakes[i]);
}

TEST(a_broken_statement_is_refused_with_what_to_write) {
  static const Mistake mistakes[] = {
      {"option: (a)", ":1:9: expected an option"},
      {"option: a,", ":1:10: nothing follows this `,`"},
      {"option: a; b", ":1:10: separate names with commas"},
      {"type t: diesel", ":1:15: expected `=`"},
      {"towing: a => b", ":1:1: a line with a colon starts with"},
      {"a, b", ":1:2: expected an operator or the end of the formula, found `,`; write `&`"},
      {"(a | b\nc => d", ":1:1: this `(` is not closed; add a `)`, or an operator before line 2"},
      {"a\n& b", ":2:1: expected a name or `(`, found `&`; to go on with the line before"},
      {"/* why */ a", "a comment starts with `//`"},
      {"any(\"a*\" | b)", ":1:10: expected `)`"},
      {"a\u200b => b", ":1:2: expected an operator or the end of the formula, found the invisible "
                       "character U+200B; remove it"},
      {"a => \u00adb", "the invisible character U+00AD"},
      {"a => \x1b", "the control character 27; remove it"}};
  for (size_t i = 0; i < LENGTH(mistakes); i++)
    expect_refused(region, "a.rules", mistakes[i]);
}

TEST(one_value_in_two_categories_gets_a_warning) {
  EXPECT_IN(reading_of(region, "a.rules", "type s: x=a\ntype t: y=a, z=b").messages,
            "warning: a.rules:2:11: `a` is a value of both `x` and `y`");
}

TEST(a_strict_reader_does_not_say_that_a_name_counts_as_false) {
  const char *text = "option: radio\nraido";
  EXPECT_IN(reading_of(region, "a.rules", text).messages, "so it counts as false; did you mean");
  ap_context_set_strict(region_context(region), true);
  expect_refused(region, "a.rules", (Mistake){text, "`raido` is not declared; did you mean"});
}

TEST(a_no_break_space_is_a_blank_also_after_a_first_name) {
  const ap_product *product = clean_product(region, "a.rules", "type\u00a0=> a\nrule\u00a0r: a");
  ck_assert_int_eq(ap_product_find(product, "type"), 1);
  ck_assert_str_eq(ap_product_rule_name(product, 1), "r");
}

TEST(a_scope_is_written_by_its_line_where_a_type_is_called_like_its_series) {
  const char *text = "type city in Small/city:\ntype cabrio in Small/city:\ntype van:\n"
                     "rule for Small: a\n";
  const char *written = written_as_rules(region, clean_product(region, "a.rules", text));
  EXPECT_IN(written, "rule for Small, cabrio: a\n");
}

TEST(a_shorter_file_keeps_the_options_of_wildcards_and_of_dropped_rules) {
  const ap_product *product = clean_product(region, "a.rules", "a1 | a2 // gone\n~any(\"a*\")\n");
  ck_assert_str_eq(written_with(region, product, (size_t[]){1}, 1),
                   "~any(\"a*\")\noption: a1, a2\n");
}

TEST(a_compiled_form_is_told_by_its_content_however_it_is_laid_out) {
  static const char *const texts[] = {"\ufeffnnf 1 0 1\nL 1", "\n NNF\t1 0 1\r\n\r\nl 1",
                                      "c-- made by hand\n\nC\nnnf  1 0 1\nc--\nL 1"};
  for (size_t i = 0; i < LENGTH(texts); i++)
    ck_assert_ptr_nonnull(clean_product(region, "no ending", texts[i])->circuit);
  ck_assert_ptr_null(clean_product(region, "no ending", "c\nnnf | nnf1")->circuit);
}
