/* The attributes of a feature. Constraints among them become rules. The others say nothing about
 * which features go together, so only their form is checked. */
#include "formula/advice.h"
#include "product/uvl_reader.h"

enum {
  DEEPEST_ATTRIBUTE = 100
};

/* Starts with the lexer at the bracket or comma before the item, and ends past the item. Returns
 * false if there is no item. */
typedef bool (*ItemReader)(UvlFile *file, unsigned depth);

static bool read_attribute(UvlFile *file, unsigned depth);

/* Reads from an opening bracket to past its closing one. */
static void read_list(UvlFile *file, ItemReader read_item, unsigned depth) {
  Lexer *lexer = &file->lexer;
  Place opening = lexer->token.place;
  char closing = uvl_is_at(file, '{') ? '}' : ']';
  if (depth >= DEEPEST_ATTRIBUTE)
    UVL_FAIL(file, opening, "attributes are nested deeper than the limit of %d", DEEPEST_ATTRIBUTE);
  lexer->open_brackets++;
  bool goes_on = true;
  while (goes_on)
    goes_on = read_item(file, depth + 1) && lexer->token.kind == TOKEN_COMMA;
  if (!uvl_is_at(file, closing)) {
    if (lexer->token.kind == TOKEN_END || lexer->token.place.line > opening.line)
      UVL_FAIL(file, opening, "this bracket is not closed; add a `%c`, or a `,` before line %zu",
               closing, lexer->token.place.line);
    lexer_fail_expecting(lexer, closing == '}' ? "`,` or `}`" : "`,` or `]`", NULL);
  }
  lexer->open_brackets--;
  lexer_advance(lexer);
}

/* Moves past a string whose opening quote lies just before `content`. A string is no token, since
 * it may be empty or stand in single quotes. */
static void skip_string(UvlFile *file, const char *content) {
  Lexer *lexer = &file->lexer;
  char quote = content[-1];
  const char *end = content + strcspn(content, quote == '"' ? "\"\n" : "'\n");
  if (*end != quote)
    UVL_FAIL(file, lexer->token.place, "this string has no closing `%c` on its line", quote);
  lexer_skip_to(lexer, end + 1);
  lexer_advance(lexer);
}

static bool read_value(UvlFile *file, unsigned depth) {
  Lexer *lexer = &file->lexer;
  if (lexer_peek(lexer) == '"') {
    skip_string(file, strchr(lexer->next, '"') + 1);
    return true;
  }
  lexer_advance(lexer);
  if (uvl_is_at(file, '\'')) {
    skip_string(file, lexer->next);
  } else if (uvl_is_at(file, '{')) {
    read_list(file, read_attribute, depth);
  } else if (uvl_is_at(file, '[')) {
    read_list(file, read_value, depth);
  } else {
    /* To the lexer, a number such as `1.5` is a dotted name. */
    lexer_accept(lexer, TOKEN_MINUS);
    if (uvl_is_at(file, '.'))
      lexer_advance(lexer);
    return lexer_accept(lexer, TOKEN_NAME);
  }
  return true;
}

/* Moves to the first token of an item. */
static UvlConstraint begin_item(UvlFile *file) {
  const Token *token = &file->lexer.token;
  const char *comma = token->kind == TOKEN_COMMA ? token->start : NULL;
  lexer_advance(&file->lexer);
  return (UvlConstraint){.start = token->start, .comma_before = comma, .is_attribute = true};
}

static bool read_listed_constraint(UvlFile *file, unsigned depth) {
  (void)depth;
  UvlConstraint extent = begin_item(file);
  if (uvl_is_at(file, ']'))
    return false;
  uvl_read_constraint(file, extent);
  return true;
}

/* In `{Constraint A}`, a rule would be lost without a word. A string, a number or no value at all
 * makes it a remark. */
static void warn_if_meant_as_constraint(const UvlFile *file) {
  const Token *key = &file->lexer.token;
  bool is_remark = strchr("\"'0123456789-.{},", lexer_peek(&file->lexer)) != NULL;
  if (!is_remark && (token_resembles(key, "constraint") || token_resembles(key, "constraints")))
    region_warn(file->model->scratch, key->place,
                "the attribute `%.*s` has no effect; to make it a rule, write it in lower case",
                (int)key->length, key->text);
}

static bool read_attribute(UvlFile *file, unsigned depth) {
  Lexer *lexer = &file->lexer;
  UvlConstraint extent = begin_item(file);
  if (lexer->token.kind != TOKEN_NAME)
    return false;
  if (token_is(&lexer->token, "constraint")) {
    lexer_advance(lexer);
    uvl_read_constraint(file, extent);
  } else if (token_is(&lexer->token, "constraints")) {
    lexer_advance(lexer);
    if (!uvl_is_at(file, '['))
      lexer_fail_expecting(lexer, "`[`", "write `{constraints [a => b, c]}`");
    read_list(file, read_listed_constraint, depth);
  } else {
    warn_if_meant_as_constraint(file);
    read_value(file, depth);
  }
  return true;
}

void uvl_read_attributes(UvlFile *file) {
  read_list(file, read_attribute, 0);
}
