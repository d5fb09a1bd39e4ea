/* The tokens of formulas, and of the statements around them. The text is UTF-8, and columns count
 * characters. Comments are skipped. A lexer may be copied to come back to a token later, unless
 * that token's name had to be rewritten into the buffer. */
#ifndef FORMULA_LEXER_H
#define FORMULA_LEXER_H

#include "base/vector.h"

/* The kinds from TOKEN_COMMA on need something after them, so a line goes on past them. */
typedef enum TokenKind {
  TOKEN_END,
  TOKEN_LINE_END,
  TOKEN_NAME,
  TOKEN_TRUE,
  TOKEN_FALSE,
  TOKEN_OPEN,
  TOKEN_CLOSE,
  TOKEN_COLON,
  TOKEN_OTHER, /* any other character, or an operator of another language, such as `->` */
  TOKEN_COMMA,
  TOKEN_NOT,
  TOKEN_AND,
  TOKEN_OR,
  TOKEN_IMPLIES,
  TOKEN_IFF,
  TOKEN_TIMES,
  TOKEN_PLUS,
  TOKEN_MINUS,
  TOKEN_LESS, /* the comparisons are in the order of ap_comparison */
  TOKEN_AT_MOST,
  TOKEN_EQUAL,
  TOKEN_AT_LEAST,
  TOKEN_GREATER
} TokenKind;

typedef enum Syntax {
  SYNTAX_RULES,
  SYNTAX_UVL /* dotted names, block comments, arrows that group to the left, and no sums */
} Syntax;

typedef struct Token {
  TokenKind kind;
  bool is_quoted;
  const char *text; /* without a closing 0; for a name, without quotes and escapes */
  size_t length;
  const char *start; /* in the source */
  Place place;
} Token;

/* Set the first three fields, and call lexer_start for each text. */
typedef struct Lexer {
  Region *region;
  Syntax syntax;
  bool has_lines; /* a line end is a token, outside brackets and unless an operator is before it */

  Token token;
  const char *previous_start; /* the source of the token before */
  const char *previous_end;

  const char *next;
  const char *end;
  size_t line;
  const char *column_origin; /* columns count bytes from here; wide characters move it */
  size_t first_column;
  size_t open_brackets;
  Chars buffer;
} Lexer;

/* Reads the first token of a text that begins at `place`. */
void lexer_start(Lexer *lexer, const char *text, size_t length, Place place);

void lexer_advance(Lexer *lexer);

/* Passes the token if it is of this kind. */
static inline bool lexer_accept(Lexer *lexer, TokenKind kind) {
  if (lexer->token.kind != kind)
    return false;
  lexer_advance(lexer);
  return true;
}

/* Whether the token is the end of a line or of the text. */
static inline bool lexer_is_at_end(const Lexer *lexer) {
  return lexer->token.kind == TOKEN_LINE_END || lexer->token.kind == TOKEN_END;
}

/* Passes text that the caller has read by itself, from after the token to `end` in the same line.
 * The token stays until lexer_advance. */
void lexer_skip_to(Lexer *lexer, const char *end);

/* The tokens of a text on one line, without a closing 0. A gap between two of them that holds a
 * line end or a comment becomes one blank. */
Chars lexer_join_lines(Region *region, Syntax syntax, const char *text, size_t length);

/* The first character after the token that is no blank, or 0 at the end. */
char lexer_peek(const Lexer *lexer);

/* Whether the token is spelled like this, without quotes. */
bool token_is(const Token *token, const char *word);

/* The same in any letter case. */
bool token_resembles(const Token *token, const char *word);

#endif
