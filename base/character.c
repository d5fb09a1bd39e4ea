/* Decoding one character, and telling controls from text. */
#include "base/character.h"

#include "base/encoding.h"

enum {
  LONGEST_CHARACTER = 4
};

Character character_at(const char *text) {
  for (size_t size = 1; size <= LONGEST_CHARACTER && text[size - 1]; size++)
    if (utf8_is_valid(text, size))
      return (Character){(int)utf8_code(text, size), size};
  return (Character){NOT_UTF8, 1};
}

/* Beside the controls of ASCII and Latin-1, Unicode has some that break a line or turn the
 * direction of writing. */
bool character_is_harmless(Character character) {
  int code = character.code;
  bool is_control = code < ' ' || (code >= 0x7f && code <= 0x9f);
  bool breaks_or_turns = (code >= 0x2028 && code <= 0x202e) || (code >= 0x2066 && code <= 0x2069);
  return code != NOT_UTF8 && !is_control && !breaks_or_turns;
}
