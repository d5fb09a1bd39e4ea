/* The spelling of names in formulas, for all who read or write them. */
#ifndef FORMULA_SYNTAX_H
#define FORMULA_SYNTAX_H

#include "base/output.h"

/* Letters and digits of ASCII, `_`, `@` and `#`. */
static inline bool is_name_character(char character) {
  unsigned byte = (unsigned char)character;
  return (byte | 0x20U) - 'a' < 26 || byte - '0' < 10 || byte == '_' || byte == '@' || byte == '#';
}

/* Whether a name, with or without quotes, can start with this byte. Beyond ASCII, only the lexer
 * can tell a letter from a symbol. */
static inline bool may_start_name(char byte) {
  return is_name_character(byte) || byte == '"' || (signed char)byte < 0;
}

/* Whether a formula must hold the name in double quotes. There, `\"` and `\\` are the escapes. */
bool name_needs_quotes(const char *name);

/* Writes the name as a formula spells it. */
void name_print(Output *output, const char *name);

#endif
