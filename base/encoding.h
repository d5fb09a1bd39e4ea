/* Recognising encodings, and turning them into UTF-8. */
#ifndef BASE_ENCODING_H
#define BASE_ENCODING_H

#include "base/vector.h"

typedef enum Encoding {
  ENCODING_BYTES, /* UTF-8 or Windows-1252 */
  ENCODING_UTF16_LITTLE,
  ENCODING_UTF16_BIG,
  ENCODING_UTF32
} Encoding;

/* How much of a file's start encoding_detect looks at. */
enum {
  ENCODING_SAMPLE_SIZE = 256
};

/* By the byte-order mark, or else by where the zero bytes stand. */
Encoding encoding_detect(const char *head, size_t size);

/* Appends the whole characters of `wide` to `target`, and leaves the start of an unfinished one in
 * `wide`. Returns false at a surrogate without its partner. */
bool utf16_decode(Region *region, Encoding encoding, Chars *wide, Chars *target);

#define UTF8_BYTE_ORDER_MARK "\xef\xbb\xbf"

/* Whether the byte goes on with a character, and does not start one. */
static inline bool utf8_is_continuation(char byte) {
  return ((unsigned char)byte & 0xc0U) == 0x80;
}

/* Text that was pasted from a page or a spreadsheet has these two bytes in place of blanks. */
static inline bool utf8_is_no_break_space(char first, char second) {
  return first == '\xc2' && second == '\xa0';
}

/* The code of the one character that these bytes are. They must be valid UTF-8. */
uint32_t utf8_code(const char *bytes, size_t size);

bool utf8_is_valid(const char *bytes, size_t size);

/* The characters in valid UTF-8. */
size_t utf8_length(const char *bytes, size_t size);

void windows1252_decode(Region *region, const char *bytes, size_t size, Chars *target);

#endif
