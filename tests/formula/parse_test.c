/* The syntax of formulas, and the messages on mistakes. */
#include "base/output.h"
#include "formula/parse.h"
#include "tests/support/formulas.h"
#include "tests/support/test.h"

static ap_formula_store *new_store(Region *region) {
  ap_formula_store *store = ap_formula_store_new();
  ap_formula_store_set_context(store, region_context(region));
  return store;
}

static const ap_message *last_error(Region *region) {
  return ap_context_error(region_context(region));
}

TEST(texts_are_read_as_the_syntax_says_and_printed_plainly) {
  static const char *const cases[][2] = {
      {"((!a & b) | c) => (d => e)", "~a & b | c => d => e"},
      {"(a => b) => c", "(a => b) => c"},
      {"a <=> (b <=> (c => d))", "a <=> b <=> c => d"},
      {"c & (b & a) & c & $true", "c & b & a"},
      {"a | b | ~a", "$true"},
      {"~~~a // why\r\n &\tb", "~a & b"},
      {"a & b + c < 2 | d", "a & (b + c <= 1) | d"},
      {"~a + 2 * (b | c) + d > 1", "~a + 2*(b | c) + d >= 2"},
      {"a + a + b + c <= 2", "2*a + b + c <= 2"},
      {"a - b + -1*c >= -1", "a + ~b + ~c >= 1"},
      {"a + ~a + b = 2", "b"},
      {"(a = 1) & (b + c = 0)", "a & ~b & ~c"},
      {"2*7 + 007 + 3 = 2", "2*7 + 007 + 3 = 2"},
      {"\"a\" & \"x // \\\"y\\\" \\\\\" & _@#1", "a & \"x // \\\"y\\\" \\\\\" & _@#1"},
      {"Anhänger\xc2\xa0& any", "\"Anhänger\" & any"},
      {"S1A & S2B & S3A => any(\"S*A\")", "S1A & S2B & S3A => S1A | S3A"},
      {"600000000000000000*a + 399999999999999999*b + c <= 999999999999999999",
       "600000000000000000*a + 399999999999999999*b + c <= 999999999999999999"}};
  ap_formula_store *store = new_store(region);
  for (size_t i = 0; i < LENGTH(cases); i++) {
    ap_formula formula = ap_formula_parse(store, cases[i][0]);
    EXPECT(formula != AP_NO_FORMULA, "%s: %s", cases[i][0], last_error(region)->text);
    ck_assert_str_eq(ap_formula_print(store, formula), cases[i][1]);
    ck_assert_uint_eq(ap_formula_parse(store, cases[i][1]), formula);
  }
  ap_formula_store_free(store);
}

TEST(errors_give_their_place_and_say_what_to_write) {
  static const struct {
    const char *text;
    size_t line;
    size_t column;
    const char *words;
  } cases[] = {{"a -> b", 1, 3, "write `=>`"},
               {"a && b", 1, 3, "write `&`"},
               {"(a AND b)", 1, 4, "write `&`"},
               {"not a", 1, 5, "for \"not\""},
               {"ä∧b", 1, 2, "write `&`"},
               {"a &\r\n (b | c", 2, 2, "never closed"},
               {"a & b)", 1, 6, "has no `(`"},
               {"a &", 1, 4, "found the end"},
               {"", 1, 1, "expected a name"},
               {"heated seats", 1, 8, "double quotes"},
               {"x-ray", 1, 6, "double quotes"},
               {"-5", 1, 3, "write `~`"},
               {"a & \"b", 1, 5, "no closing"},
               {"\"\"", 1, 1, "empty"},
               {"a + b", 1, 6, "expected a comparison"},
               {"a = b", 1, 5, "`<=>`"},
               {"a + b != 1", 1, 7, "negate"},
               {"a*2 <= 1", 1, 2, "`2*a`"},
               {"$True", 1, 1, "`$true`"},
               {"any(S)", 1, 5, "any(\"S*A\")"},
               {"a + b <= 99999999999999999999", 1, 10, "10^18"},
               {"1000000000000000000*a + b <= 1", 1, 1, "10^18"}};
  ap_formula_store *store = new_store(region);
  for (size_t i = 0; i < LENGTH(cases); i++) {
    EXPECT(ap_formula_parse(store, cases[i].text) == AP_NO_FORMULA, "%s", cases[i].text);
    ck_assert_int_eq(ap_formula_store_status(store), AP_ERROR_INPUT);
    const ap_message *error = last_error(region);
    EXPECT(error->line == cases[i].line && error->column == cases[i].column &&
               strstr(error->cause, cases[i].words),
           "%s gave %s", cases[i].text, error->text);
  }
  ap_formula_store_free(store);
}

/* Names with `separator` between them, and `end` after the last. */
static const char *chain(Region *region, const char *separator, int count, const char *end) {
  Output text = {.region = region};
  for (int i = 0; i < count; i++)
    output_format(&text, "v%d%s", i, i + 1 < count ? separator : end);
  return output_string(&text);
}

TEST(long_chains_work_or_are_refused_for_their_depth) {
  enum {
    LONG = 50000
  };
  ap_formula_store *store = new_store(region);
  const char *flat[] = {chain(region, " & ", LONG, ""), chain(region, " | ", LONG, ""),
                        chain(region, " + ", LONG, " <= 1"),
                        chain(region, " => ", FORMULA_MAX_DEPTH + 1, "")};
  for (size_t i = 0; i < LENGTH(flat); i++)
    EXPECT(strcmp(ap_formula_print(store, ap_formula_parse(store, flat[i])), flat[i]) == 0,
           "chain %zu", i);

  const char *deep[] = {chain(region, " => ", LONG, ""), chain(region, " <=> ", LONG, ""),
                        memset(region_zeroed(region, 2000001, 1), '(', 2000000)};
  for (size_t i = 0; i < LENGTH(deep); i++) {
    ck_assert_uint_eq(ap_formula_parse(store, deep[i]), AP_NO_FORMULA);
    ck_assert_ptr_nonnull(strstr(last_error(region)->cause, "nested more than 1000"));
  }
  ap_formula_store_free(store);
}

TEST(reading_a_long_chain_looks_at_the_limits) {
  ap_formula_store *store = new_store(region);
  ap_context_cancel(region_context(region));
  const char *texts[] = {chain(region, " | ", 2000, ""), chain(region, " + ", 2000, " = 1")};
  for (size_t i = 0; i < LENGTH(texts); i++) {
    ck_assert_uint_eq(ap_formula_parse(store, texts[i]), AP_NO_FORMULA);
    ck_assert_int_eq(ap_formula_store_status(store), AP_UNKNOWN);
  }
  ap_formula_store_free(store);
}

static Formula resolve_last_letter(void *unused, const Token *name) {
  (void)unused;
  return formula_of_literal(name->text[name->length - 1] - 'a' + 1);
}

static void expect_next(FormulaStore *store, Lexer *lexer, const char *wanted, TokenKind end) {
  Formula formula = formula_parse_next(store, lexer, &(Resolver){.name = resolve_last_letter});
  ck_assert_str_eq(print_letters(store, formula), wanted);
  ck_assert_int_eq(lexer->token.kind, end);
  lexer_advance(lexer);
}

TEST(a_line_goes_on_in_brackets_and_after_an_operator) {
  const char *text = "a & // more\n\n b\r(c\n| d) // end\r\ne, f: a";
  FormulaStore *store = formula_store_new(region, NULL);
  Lexer lexer = {.region = region, .has_lines = true};
  lexer_start(&lexer, text, strlen(text), NOWHERE);
  expect_next(store, &lexer, "a & b", TOKEN_LINE_END);
  expect_next(store, &lexer, "c | d", TOKEN_LINE_END);
  ck_assert_uint_eq(lexer.token.place.line, 6);
  expect_next(store, &lexer, "e", TOKEN_COMMA);
  expect_next(store, &lexer, "f", TOKEN_COLON);
  expect_next(store, &lexer, "a", TOKEN_END);
}

TEST(uvl_has_dotted_names_and_arrows_that_group_to_the_left) {
  const char *text = "a => b /* c */ => !c\nx.\"y z\".a requires b <=> c excludes d <=> e}";
  FormulaStore *store = formula_store_new(region, NULL);
  Lexer lexer = {.region = region, .syntax = SYNTAX_UVL, .has_lines = true};
  lexer_start(&lexer, text, strlen(text), NOWHERE);
  expect_next(store, &lexer, "(a => b) => ~c", TOKEN_LINE_END);
  ck_assert_str_eq(region_string(region, lexer.token.text, lexer.token.length), "x.y z.a");
  expect_next(store, &lexer, "(a => b <=> c => ~d) <=> e", TOKEN_OTHER);
}

TEST(damaged_texts_are_refused_or_read_as_something_that_prints_and_parses_back) {
  static const char noise[] = "()~&|=<>+-*\"\\$/ \n0a,\xc3\xa4\xe2";
  Random random = {13};
  ap_formula_store *store = new_store(region);
  for (int round = 0; round < test_rounds(10000); round++) {
    Region *scratch = region_child(region);
    const char *whole = random_formula(scratch, &random, 2).text;
    uint32_t length = (uint32_t)strlen(whole);
    char *text = region_string(scratch, whole, length);
    for (int i = round % 3; i >= 0; i--)
      text[random_below(&random, length)] = noise[random_below(&random, sizeof noise)];
    ap_formula formula = ap_formula_parse(store, text);
    if (formula == AP_NO_FORMULA)
      EXPECT(last_error(region)->column > 0, "no place for %s", text);
    else
      EXPECT(ap_formula_parse(store, ap_formula_print(store, formula)) == formula, "%s", text);
    region_free(scratch);
  }
  ap_formula_store_free(store);
}
