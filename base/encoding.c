/* UTF-8, UTF-16 and Windows-1252. */
#include "base/encoding.h"

enum {
  HIGH_SURROGATE = 0xd800,
  LOW_SURROGATE = 0xdc00,
  SURROGATE_END = 0xe000,
  LAST_CODE = 0x10ffff
};

/* Bytes 0x80 to 0x9f. All others, and the five that the code page lacks, are their own code. */
static const uint16_t windows1252_codes[] = {
    0x20ac, 0x0081, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021, 0x02c6, 0x2030, 0x0160,
    0x2039, 0x0152, 0x008d, 0x017d, 0x008f, 0x0090, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022,
    0x2013, 0x2014, 0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0x009d, 0x017e, 0x0178};

static bool starts_with(const char *head, size_t size, const char *mark, size_t mark_size) {
  return size >= mark_size && memcmp(head, mark, mark_size) == 0;
}

Encoding encoding_detect(const char *head, size_t size) {
  if (starts_with(head, size, "\xff\xfe\0\0", 4) || starts_with(head, size, "\0\0\xfe\xff", 4))
    return ENCODING_UTF32;
  if (starts_with(head, size, "\xff\xfe", 2))
    return ENCODING_UTF16_LITTLE;
  if (starts_with(head, size, "\xfe\xff", 2))
    return ENCODING_UTF16_BIG;

  /* Our formats are largely ASCII, whose characters have one zero byte in UTF-16. */
  size_t units = MIN(size, ENCODING_SAMPLE_SIZE) / 2;
  size_t little = 0;
  size_t big = 0;
  for (size_t i = 0; i < units; i++) {
    little += head[2 * i] && !head[2 * i + 1];
    big += !head[2 * i] && head[2 * i + 1];
  }
  if (3 * little > units && little > 8 * big)
    return ENCODING_UTF16_LITTLE;
  if (3 * big > units && big > 8 * little)
    return ENCODING_UTF16_BIG;
  return ENCODING_BYTES;
}

/* The number of bytes that follow the first in UTF-8. */
static int tail_length(uint32_t code) {
  return (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
}

static void push_utf8(Region *region, Chars *target, uint32_t code) {
  static const uint8_t first_bits[] = {0x00, 0xc0, 0xe0, 0xf0};
  int tail = tail_length(code);
  PUSH(region, target, (char)(first_bits[tail] | code >> 6 * tail));
  while (tail-- > 0)
    PUSH(region, target, (char)(0x80 | (code >> 6 * tail & 0x3f)));
}

static uint32_t unit_at(Encoding encoding, const char *bytes) {
  uint32_t first = (unsigned char)bytes[0];
  uint32_t second = (unsigned char)bytes[1];
  return encoding == ENCODING_UTF16_BIG ? first << 8 | second : second << 8 | first;
}

static bool is_surrogate(uint32_t code) {
  return code >= HIGH_SURROGATE && code < SURROGATE_END;
}

bool utf16_decode(Region *region, Encoding encoding, Chars *wide, Chars *target) {
  size_t at = 0;
  for (; at + 2 <= wide->count; at += 2) {
    uint32_t code = unit_at(encoding, wide->items + at);
    if (is_surrogate(code)) {
      if (at + 4 > wide->count)
        break;
      at += 2;
      uint32_t low = unit_at(encoding, wide->items + at);
      if (code >= LOW_SURROGATE || low < LOW_SURROGATE || low >= SURROGATE_END)
        return false;
      code = 0x10000 + ((code - HIGH_SURROGATE) << 10) + (low - LOW_SURROGATE);
    }
    push_utf8(region, target, code);
  }
  wide->count -= at;
  memmove(wide->items, wide->items + at, wide->count);
  return true;
}

uint32_t utf8_code(const char *bytes, size_t size) {
  uint32_t code = (unsigned char)bytes[0] & (size == 1 ? 0x7fU : 0x7fU >> size);
  for (size_t i = 1; i < size; i++)
    code = code << 6 | ((unsigned char)bytes[i] & 0x3fU);
  return code;
}

static bool is_ascii(const char *bytes, size_t size) {
  unsigned char all_bits = 0;
  for (size_t i = 0; i < size; i++)
    all_bits |= (unsigned char)bytes[i];
  return all_bits < 0x80;
}

/* The size of the character beyond ASCII that the bytes start with, or 0 if it is not valid. */
static size_t wide_character_size(const char *bytes, size_t size) {
  unsigned first = (unsigned char)bytes[0];
  if (first < 0xc0 || first >= 0xf8)
    return 0;
  size_t length = 2U + (first >= 0xe0) + (first >= 0xf0);
  for (size_t i = 1; i < length; i++)
    if (i == size || !utf8_is_continuation(bytes[i]))
      return 0;
  uint32_t code = utf8_code(bytes, length);
  bool is_shortest = 1 + (size_t)tail_length(code) == length;
  return is_shortest && code <= LAST_CODE && !is_surrogate(code) ? length : 0;
}

bool utf8_is_valid(const char *bytes, size_t size) {
  if (is_ascii(bytes, size))
    return true;
  for (size_t at = 0; at < size;) {
    size_t length = is_ascii(bytes + at, 1) ? 1 : wide_character_size(bytes + at, size - at);
    if (length == 0)
      return false;
    at += length;
  }
  return true;
}

size_t utf8_length(const char *bytes, size_t size) {
  size_t length = 0;
  for (size_t i = 0; i < size; i++)
    length += !utf8_is_continuation(bytes[i]);
  return length;
}

void windows1252_decode(Region *region, const char *bytes, size_t size, Chars *target) {
  for (size_t i = 0; i < size; i++) {
    uint32_t code = (unsigned char)bytes[i];
    if (code - 0x80 < LENGTH(windows1252_codes))
      code = windows1252_codes[code - 0x80];
    push_utf8(region, target, code);
  }
}
