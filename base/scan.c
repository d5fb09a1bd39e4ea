/* The general cases of scanning, and its messages. */
#include "base/scan.h"

#include "base/encoding.h"
#include "base/vector.h"

#include <stdio.h>
#include <strings.h>

enum {
  LONGEST_QUOTE = 40,
  QUOTE_SIZE = LONGEST_QUOTE + 16
};

bool scan_word(Scanner *scanner, const char *word) {
  size_t length = strlen(word);
  scan_blanks(scanner);
  if (strncasecmp(scanner->at, word, length) != 0 || !ends_word(scanner->at[length]))
    return false;
  scanner->at += length;
  return true;
}

int64_t scan_digits(Scanner *scanner) {
  const char *at = scanner->at;
  int64_t value = 0;
  for (; is_digit(*at); at++)
    if (__builtin_mul_overflow(value, 10, &value) ||
        __builtin_add_overflow(value, *at - '0', &value))
      value = INT64_MAX;
  scanner->at = at;
  return value;
}

/* The start of the word, with all but printable ASCII spelled out: a character that looks like a
 * blank or a minus is then seen for what it is. */
static void quote_word(const char *at, char quote[QUOTE_SIZE]) {
  size_t length = 0;
  for (; !ends_word(*at) && length < LONGEST_QUOTE; at++) {
    unsigned char byte = (unsigned char)*at;
    if (byte > ' ' && byte <= '~')
      quote[length++] = *at;
    else
      length += (size_t)snprintf(quote + length, QUOTE_SIZE - length, "\\x%02x", byte);
  }
  snprintf(quote + length, QUOTE_SIZE - length, "%s", ends_word(*at) ? "" : "...");
}

int64_t scan_any_integer(Scanner *scanner, const char *expected) {
  char sign = scan_blanks(scanner);
  const char *start = scanner->at;
  scanner->at += sign == '-' || sign == '+';
  bool has_digits = is_digit(*scanner->at);
  int64_t value = scan_digits(scanner);
  if (!has_digits || !ends_word(*scanner->at) || (sign == '-' && value == 0)) {
    scanner->at = start;
    scan_fail(scanner, expected);
  }
  if (value == INT64_MAX) {
    char quote[QUOTE_SIZE];
    quote_word(start, quote);
    region_fail(scanner->region, AP_ERROR_INPUT, scan_last_place(scanner),
                "the number %s is too large", quote);
  }
  return sign == '-' ? -value : value;
}

static Place place_in_line(const Scanner *scanner, const char *at) {
  const char *line = at;
  while (line > scanner->text.start && line[-1] != '\n')
    line--;
  return (Place){scanner->text.name, scanner->line, 1 + utf8_length(line, (size_t)(at - line))};
}

Place scan_place(const Scanner *scanner) {
  return place_in_line(scanner, scanner->at);
}

Place scan_last_place(const Scanner *scanner) {
  const char *word = scanner->at;
  while (word > scanner->text.start && !ends_word(word[-1]))
    word--;
  return place_in_line(scanner, word);
}

void scan_fail(Scanner *scanner, const char *expected) {
  if (scan_blanks(scanner) == '\n')
    region_fail(scanner->region, AP_ERROR_INPUT, scan_place(scanner),
                "expected %s, but the line ends", expected);
  char quote[QUOTE_SIZE];
  quote_word(scanner->at, quote);
  region_fail(scanner->region, AP_ERROR_INPUT, scan_place(scanner), "expected %s, but found '%s'",
              expected, quote);
}
