/* The stars cut a pattern into pieces. The first must start the name and the last must end it. Each
 * of the others takes the leftmost place that it can, which leaves the most room for the rest. */
#include "base/names.h"

static const uint64_t hash_base = 0x9e3779b97f4a7c15U;

/* The first place of the piece before `end`, or NULL. A rolling hash (Karp and Rabin, 1987) spares
 * the comparison at all other places. */
static const char *find_piece(const char *text, const char *end, const char *piece, size_t length) {
  if ((size_t)(end - text) < length)
    return NULL;
  uint64_t wanted = 0;
  uint64_t window = 0;
  uint64_t leaving_weight = 1;
  for (size_t i = 0; i < length; i++) {
    wanted = wanted * hash_base + (unsigned char)piece[i];
    window = window * hash_base + (unsigned char)text[i];
    leaving_weight *= hash_base;
  }
  for (; window != wanted || memcmp(text, piece, length) != 0; text++) {
    if (text + length == end)
      return NULL;
    window = window * hash_base + (unsigned char)text[length];
    window -= leaving_weight * (unsigned char)text[0];
  }
  return text;
}

bool name_matches(const char *pattern, const char *name) {
  for (; *pattern != '*'; pattern++, name++) {
    if (*pattern != *name)
      return false;
    if (*pattern == '\0')
      return true;
  }
  const char *last_piece = strrchr(pattern, '*') + 1;
  size_t last_length = strlen(last_piece);
  size_t name_length = strlen(name);
  if (name_length < last_length)
    return false;
  const char *end = name + name_length - last_length;
  if (strcmp(end, last_piece) != 0)
    return false;
  for (const char *piece = pattern + 1; piece != last_piece;) {
    size_t length = strcspn(piece, "*");
    name = find_piece(name, end, piece, length);
    if (!name)
      return false;
    name += length;
    piece += length + 1;
  }
  return true;
}
