/* The mistakes that people bring from other languages, and the words for them. */
#include "formula/advice.h"

#include "base/encoding.h"

#include <stdio.h>
#include <strings.h>

enum {
  LONGEST_QUOTED = 60,
  MOST_SPELLINGS = 6
};

static const struct {
  const char *spellings[MOST_SPELLINGS];
  const char *advice;
} mistakes[] = {
    {{"&&", "and", "∧"}, "write `&` for \"and\""},
    {{"||", "or", "∨"}, "write `|` for \"or\""},
    {{"¬", "not"}, "write `!` for \"not\""},
    {{"->", "implies", "requires", "then", "→", "⇒"}, "write `=>` for \"implies\""},
    {{"<->", "iff", "↔", "⇔"}, "write `<=>` for \"if and only if\""},
    {{"if"}, "write `a => b` for \"if a then b\""},
    {{";"}, "leave it out, and give each rule a line of its own"},
    {{"#"}, "a comment starts with `//`"},
    {{"excludes"}, "write `a => !b` for \"a excludes b\""},
    {{"xor", "^"}, "write `!(a <=> b)` for \"either a or b\""},
    {{"=="}, "write `=` in a sum, and `<=>` between formulas"},
    {{"!=", "~=", "<>", "≠"}, "negate the whole comparison, as in `!(a + b = 1)`"},
    {{"=<", "≤"}, "write `<=`"},
    {{"≥"}, "write `>=`"},
    {{"'", "“", "”", "„", "‘", "’"}, "put names in straight double quotes"},
    {{"[", "]", "{", "}"}, "group with round brackets"},
};

static const char *advice_on_spelling(const char *text, size_t length) {
  for (size_t i = 0; i < LENGTH(mistakes); i++) {
    for (size_t j = 0; j < MOST_SPELLINGS && mistakes[i].spellings[j]; j++) {
      const char *spelling = mistakes[i].spellings[j];
      if (strlen(spelling) == length && strncasecmp(spelling, text, length) == 0)
        return mistakes[i].advice;
    }
  }
  return NULL;
}

/* Blanks and marks beyond ASCII that a message would show as a plain blank, or not at all. */
static const struct {
  uint32_t first;
  uint32_t last;
} invisible_codes[] = {{0x80, 0xa0},     {0xad, 0xad},     {0x2000, 0x200f}, {0x2028, 0x202f},
                       {0x205f, 0x206f}, {0x3000, 0x3000}, {0xfe00, 0xfe0f}, {0xfeff, 0xfeff}};

/* The code of a token that is one such character, or else 0. */
static uint32_t invisible_code(const Token *token) {
  if (token->kind != TOKEN_OTHER || !utf8_is_valid(token->text, token->length) ||
      utf8_length(token->text, token->length) != 1)
    return 0;
  uint32_t code = utf8_code(token->text, token->length);
  for (size_t i = 0; i < LENGTH(invisible_codes); i++)
    if (code >= invisible_codes[i].first && code <= invisible_codes[i].last)
      return code;
  return 0;
}

static bool is_control_character(const Token *token) {
  return token->kind == TOKEN_OTHER && (unsigned char)token->text[0] < ' ';
}

static bool operator_starts_line(const Lexer *lexer) {
  bool is_operator = lexer->token.kind >= TOKEN_AND && lexer->token.kind <= TOKEN_IFF;
  return is_operator && *lexer->previous_start == '\n';
}

static const char *advice_on_token(const Lexer *lexer) {
  const Token *token = &lexer->token;
  const char *advice = advice_on_spelling(token->start, (size_t)(lexer->next - token->start));
  if (advice)
    return advice;
  if (is_control_character(token) || invisible_code(token))
    return "remove it";
  if (operator_starts_line(lexer))
    return "to go on with the line before, put the operator at the end of that line";
  if (token_is(token, "/") && lexer_peek(lexer) == '*')
    return "a comment starts with `//`";
  if (token->kind == TOKEN_OTHER && token->text[0] == '$')
    return "the constants are `$true` and `$false`";
  if (token->kind == TOKEN_OTHER)
    return "a name with such a character stands in double quotes";
  /* In `not a`, the mistake was read as a name and shows one token later. */
  size_t previous_length = (size_t)(lexer->previous_end - lexer->previous_start);
  return advice_on_spelling(lexer->previous_start, previous_length);
}

static void describe_token(const Lexer *lexer, char *words, size_t size) {
  const Token *token = &lexer->token;
  size_t length = (size_t)(lexer->next - token->start);
  if (lexer_is_at_end(lexer))
    (void)snprintf(words, size, "the end of the %s", token->kind == TOKEN_END ? "text" : "line");
  else if (is_control_character(token))
    (void)snprintf(words, size, "the control character %d", token->start[0]);
  else if (invisible_code(token))
    (void)snprintf(words, size, "the invisible character U+%04X", (unsigned)invisible_code(token));
  else if (length > LONGEST_QUOTED)
    (void)snprintf(words, size, "a long name");
  else
    (void)snprintf(words, size, "`%.*s`", (int)length, token->start);
}

void lexer_fail_expecting(const Lexer *lexer, const char *expected, const char *advice) {
  char found[LONGEST_QUOTED + sizeof "``"];
  describe_token(lexer, found, sizeof found);
  const char *own_advice = advice_on_token(lexer);
  if (own_advice)
    advice = own_advice;
  region_fail(lexer->region, AP_ERROR_INPUT, lexer->token.place, "expected %s, found %s%s%s",
              expected, found, advice ? "; " : "", advice ? advice : "");
}

void lexer_refuse_other_case(const Lexer *lexer, const char *keyword) {
  const Token *token = &lexer->token;
  if (token_resembles(token, keyword))
    region_fail(lexer->region, AP_ERROR_INPUT, token->place,
                "`%.*s` is no keyword; did you mean `%s`?", (int)token->length, token->text,
                keyword);
}
