/* Reading formulas. Errors are AP_ERROR_INPUT, with their line, column and cause. */
#ifndef FORMULA_PARSE_H
#define FORMULA_PARSE_H

#include "formula/lexer.h"
#include "formula/store.h"

/* What quantifiers mean. `bind` gets each of a quantifier's names, before its body is read. */
typedef struct Binder {
  void (*open)(void *data, bool is_universal);
  void (*bind)(void *data, const Token *name);
  Formula (*close)(void *data, Formula body);
} Binder;

/* What names mean. Both callbacks get a TOKEN_NAME with its place, and may build formulas. */
typedef struct Resolver {
  Formula (*name)(void *data, const Token *name);
  Formula (*wildcard)(void *data, const Token *pattern); /* NULL where any("...") is unknown */
  void *data;
  const Binder *binder; /* NULL where quantifiers are unknown */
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
