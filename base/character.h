/* One character of a user's text, which may hold any bytes. */
#ifndef BASE_CHARACTER_H
#define BASE_CHARACTER_H

#include <stdbool.h>
#include <stddef.h>

enum {
  NOT_UTF8 = -1
};

typedef struct Character {
  int code; /* or NOT_UTF8, for one byte */
  size_t size;
} Character;

/* The first character of a text that is not empty. */
Character character_at(const char *text);

/* Whether it is UTF-8 and no control character, and so can only be shown. */
bool character_is_harmless(Character character);

#endif
