/* Reading formulas. Errors are AP_ERROR_INPUT, with their line, column and cause. */
#ifndef FORMULA_PARSE_H
#define FORMULA_PARSE_H

#include "formula/lexer.h"
#include "formula/store.h"

/* What names mean. Both callbacks get a TOKEN_NAME with its place, and may build formulas. */
typedef struct Resolver {
  Formula (*name)(void *data, const Token *name);
  Formula (*wildcard)(void *data, const Token *pattern); /* NULL where any("...") is unknown */
  void *data;
} Resolver;

/* Reads one formula from the lexer's token on, and stops at the first token that cannot go on
 * with it, such as TOKEN_LINE_END or TOKEN_COMMA. */
Formula formula_parse_next(FormulaStore *store, Lexer *lexer, const Resolver *resolver);

/* After a formula: fails with advice unless the token is the end of a line or of the text. */
void formula_expect_end(const Lexer *lexer);

/* Reads a text that is one formula in the rule syntax, and begins at `place`. */
Formula formula_parse(FormulaStore *store, const char *text, size_t length, Place place,
                      const Resolver *resolver);

#endif
