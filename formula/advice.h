/* Syntax errors that say what to write instead. */
#ifndef FORMULA_ADVICE_H
#define FORMULA_ADVICE_H

#include "formula/lexer.h"

/* For a token that is not this keyword: fails if only its letter case differs. */
void lexer_refuse_other_case(const Lexer *lexer, const char *keyword);

/* Fails at the lexer's token with "expected EXPECTED, found TOKEN". It adds advice on the token if
 * that is a known mistake, and else `advice`, which may be NULL. */
_Noreturn void lexer_fail_expecting(const Lexer *lexer, const char *expected, const char *advice);

#endif
