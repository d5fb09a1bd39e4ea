/* Scanning text that consists of words and integers between blanks, as DIMACS and LRAT do. */
#ifndef BASE_SCAN_H
#define BASE_SCAN_H

#include "base/text.h"

#include <string.h>

typedef struct Scanner {
  Region *region;
  Text text;
  const char *at;
  size_t line; /* of `at` */
} Scanner;

/* The same byte eight times. */
#define EACH_BYTE(byte) (0x0101010101010101U * (byte))

/* Eight bytes, with the first in the lowest bits. */
static inline uint64_t load_word(const char *at) {
  uint64_t word;
  memcpy(&word, at, sizeof word);
#if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
  word = __builtin_bswap64(word);
#endif
  return word;
}

/* The number that eight values from 0 to 9 spell. Each round joins all neighbours at once. */
static inline uint32_t join_digits(uint64_t digits) {
  uint64_t pairs = (digits * (10 << 8 | 1) >> 8) & 0x00ff00ff00ff00ffU;
  uint64_t fours = (pairs * (100 << 16 | 1) >> 16) & 0x0000ffff0000ffffU;
  return (uint32_t)(fours * ((uint64_t)10000 << 32 | 1) >> 32);
}

static inline bool is_digit(char character) {
  return character >= '0' && character <= '9';
}

static inline bool is_blank(char character) {
  return character == ' ' || character == '\t' || character == '\f' || character == '\v';
}

static inline bool ends_word(char character) {
  return character == '\n' || is_blank(character);
}

/* In DIMACS and .nnf files, a line that starts with this is a comment. */
static inline bool starts_comment(char character) {
  return character == 'c' || character == 'C';
}

/* Passes blanks, and returns the character after them. */
static inline char scan_blanks(Scanner *scanner) {
  while (is_blank(*scanner->at))
    scanner->at++;
  return *scanner->at;
}

/* Moves to the start of the next line. */
static inline void scan_past_line(Scanner *scanner) {
  if (*scanner->at != '\n')
    scanner->at = memchr(scanner->at, '\n', (size_t)(scanner->text.end - scanner->at));
  scanner->at++;
  scanner->line++;
}

/* Passes blanks, and then this word in any letter case, if it is there. */
bool scan_word(Scanner *scanner, const char *word);

/* Passes digits and returns their value, or INT64_MAX if it is that or more. */
int64_t scan_digits(Scanner *scanner);

/* Passes blanks and a word, which must be an integer of less than 63 bits. `expected` says what it
 * stands for, such as "a literal". */
int64_t scan_any_integer(Scanner *scanner, const char *expected);

/* The same, and quick for up to seven digits. */
static inline int64_t scan_integer(Scanner *scanner, const char *expected) {
  const char *at = scanner->at + (*scanner->at == ' ');
  bool is_negative = *at == '-';
  at += is_negative;
  /* Each digit becomes its value. Any other byte has an upper bit set, at once or after adding 6.
   */
  uint64_t digits = load_word(at) ^ EACH_BYTE('0');
  uint64_t others = (digits | (digits + EACH_BYTE(6))) & EACH_BYTE(0xf0);
  int length = __builtin_ctzll(others | (uint64_t)1 << 63) / 8;
  if (length == 0 || !ends_word(at[length]))
    return scan_any_integer(scanner, expected);
  int64_t value = join_digits(digits << (64 - 8 * length));
  if (value < is_negative) /* "-0" */
    return scan_any_integer(scanner, expected);
  scanner->at = at + length;
  return is_negative ? -value : value;
}

/* The place of the scanner, and of the word that it has just passed. */
Place scan_place(const Scanner *scanner);
Place scan_last_place(const Scanner *scanner);

/* Fails with "expected ..., but found" and the next word. */
_Noreturn void scan_fail(Scanner *scanner, const char *expected);

#endif
