/* Escaping. Runs of plain ASCII, nearly all of any text, are copied without being decoded. */
#include "report/escape.h"

enum {
  NOT_UTF8 = -1,
  LAST_CODE_POINT = 0x10ffff
};

typedef struct Character {
  int code; /* or NOT_UTF8, for one byte */
  size_t size;
} Character;

static Character decode(const char *text) {
  static const int smallest_of_size[] = {0, 0, 0x80, 0x800, 0x10000};
  const Character broken = {NOT_UTF8, 1};
  int first = (unsigned char)*text;
  if (first < 0x80)
    return (Character){first, 1};
  if (first < 0xc0 || first >= 0xf8)
    return broken;
  size_t size = 2 + (size_t)(first >= 0xe0) + (size_t)(first >= 0xf0);
  int code = first & (0x7f >> size);
  for (size_t i = 1; i < size; i++) {
    int next = (unsigned char)text[i];
    if ((next & 0xc0) != 0x80)
      return broken;
    code = code << 6 | (next & 0x3f);
  }
  bool is_surrogate = code >= 0xd800 && code <= 0xdfff;
  if (code < smallest_of_size[size] || code > LAST_CODE_POINT || is_surrogate)
    return broken;
  return (Character){code, size};
}

static bool is_control(int code) {
  bool breaks_or_turns = (code >= 0x2028 && code <= 0x202e) || (code >= 0x2066 && code <= 0x2069);
  return code < ' ' || (code >= 0x7f && code <= 0x9f) || breaks_or_turns;
}

static bool is_plain(char character) {
  return character >= ' ' && character <= '~' && character != '"' && character != '\\';
}

/* Copies the plain start of the text, and returns the rest. */
static const char *copy_plain(Output *output, const char *text) {
  const char *end = text;
  while (is_plain(*end))
    end++;
  output_bytes(output, text, (size_t)(end - text));
  return end;
}

void escape_for_terminal(Output *output, const char *text) {
  for (text = copy_plain(output, text); *text;) {
    Character character = decode(text);
    if (character.size == 1 && (character.code == NOT_UTF8 || is_control(character.code)))
      output_format(output, "\\x%02x", (unsigned)(unsigned char)*text);
    else if (is_control(character.code))
      output_format(output, "\\u%04x", (unsigned)character.code);
    else
      output_bytes(output, text, character.size);
    text = copy_plain(output, text + character.size);
  }
}

void escape_for_json(Output *output, const char *text) {
  for (text = copy_plain(output, text); *text;) {
    Character character = decode(text);
    if (character.code == NOT_UTF8) {
      output_text(output, "\\ufffd");
    } else if (is_control(character.code)) {
      output_format(output, "\\u%04x", (unsigned)character.code);
    } else {
      if (*text == '"' || *text == '\\')
        output_char(output, '\\');
      output_bytes(output, text, character.size);
    }
    text = copy_plain(output, text + character.size);
  }
}

void escape_for_csv(Output *output, const char *text) {
  /* Some spreadsheets split at semicolons too, and some skip blanks before a formula. */
  bool quoted = strpbrk(text, ",;\"\n") != NULL;
  char first = text[strspn(text, " ")];
  if (quoted)
    output_char(output, '"');
  if (first && strchr("=+-@", first))
    output_char(output, '\'');
  for (const char *quote; (quote = strchr(text, '"')); text = quote + 1) {
    output_bytes(output, text, (size_t)(quote - text));
    output_text(output, "\"\"");
  }
  output_text(output, text);
  if (quoted)
    output_char(output, '"');
}
