/* A set of strings, each with an index from 0 in the order added, and two loose ways to find a
 * name: by a pattern, and by a mistyped word. */
#ifndef BASE_NAMES_H
#define BASE_NAMES_H

#include "base/vector.h"

/* All zeros is an empty set. Finding only reads, so threads may share a set that is complete. */
typedef struct Names {
  Chars text;   /* the names, each with a closing 0 */
  Words starts; /* where each begins in `text` */
  uint32_t *slots;
  size_t slot_count;
} Names;

/* The name's index, which is the old count if the name is new. */
size_t names_add(Region *region, Names *names, const char *name, size_t length);

/* The name's index, or AP_NONE. */
size_t names_find(const Names *names, const char *name, size_t length);

static inline size_t names_count(const Names *names) {
  return names->starts.count;
}

/* Valid until the next name is added. */
static inline const char *names_at(const Names *names, size_t index) {
  return names->text.items + names->starts.items[index];
}

/* Whether the name matches a pattern in which `*` stands for any text. The time is linear
 * in their lengths. */
bool name_matches(const char *pattern, const char *name);

/* Finds the candidate that a mistyped word most likely meant. */
typedef struct Suggestion {
  const char *word;
  const char *best; /* NULL while no candidate was near enough */
  size_t distance;
} Suggestion;

void suggestion_consider(Suggestion *suggestion, const char *candidate);

/* Fails with AP_ERROR_USAGE: nothing in the file that is such a `thing` matches the word. */
_Noreturn void fail_for_no_match(Region *region, const char *file, const char *thing,
                                 const Suggestion *suggestion);

#endif
