/* Syntax errors that say what to write instead. */
#ifndef FORMULA_ADVICE_H
#define FORMULA_ADVICE_H

#include "formula/lexer.h"

#define ADVICE_ON_LETTER_CASE "keywords are written in lower case"

/* Fails at the lexer's token with "expected EXPECTED, found TOKEN". It adds advice on the token if
 * that is a known mistake, and else `advice`, which may be NULL. */
_Noreturn void lexer_fail_expecting(const Lexer *lexer, const char *expected, const char *advice);

#endif
