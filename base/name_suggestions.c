/* The nearest name to a mistyped word. About one letter in three may be wrong. */
#include "base/names.h"

enum {
  LONGEST_COMPARED = 128
};

static bool same_letter(char a, char b) {
  int lower = a | ('a' - 'A');
  return a == b || (lower >= 'a' && lower <= 'z' && lower == (b | ('a' - 'A')));
}

/* Insertions, deletions, replacements and swaps of neighbours, ignoring letter case. */
static size_t edit_distance(const char *a, size_t a_length, const char *b, size_t b_length) {
  size_t rows[3][LONGEST_COMPARED + 1];
  for (size_t j = 0; j <= b_length; j++)
    rows[0][j] = j;
  for (size_t i = 1; i <= a_length; i++) {
    size_t *row = rows[i % 3];
    const size_t *above = rows[(i + 2) % 3];
    const size_t *two_above = rows[(i + 1) % 3];
    row[0] = i;
    for (size_t j = 1; j <= b_length; j++) {
      size_t replaced = above[j - 1] + !same_letter(a[i - 1], b[j - 1]);
      row[j] = MIN(replaced, MIN(above[j], row[j - 1]) + 1);
      if (i > 1 && j > 1 && same_letter(a[i - 1], b[j - 2]) && same_letter(a[i - 2], b[j - 1]))
        row[j] = MIN(row[j], two_above[j - 2] + 1);
    }
  }
  return rows[a_length % 3][b_length];
}

void suggestion_consider(Suggestion *suggestion, const char *candidate) {
  size_t length = strlen(suggestion->word);
  size_t candidate_length = strlen(candidate);
  size_t longer = MAX(length, candidate_length);
  size_t too_far = suggestion->best ? suggestion->distance : (length + 2) / 3 + 1;
  if (longer > LONGEST_COMPARED || longer - MIN(length, candidate_length) >= too_far)
    return;
  size_t distance = edit_distance(suggestion->word, length, candidate, candidate_length);
  if (distance < too_far && distance < longer) {
    suggestion->best = candidate;
    suggestion->distance = distance;
  }
}

void fail_for_no_match(Region *region, const char *file, const char *thing,
                       const Suggestion *suggestion) {
  Place place = {.file = file};
  if (suggestion->best)
    region_fail(region, AP_ERROR_USAGE, place, "no %s matches '%s'; did you mean '%s'?", thing,
                suggestion->word, suggestion->best);
  region_fail(region, AP_ERROR_USAGE, place, "no %s matches '%s'", thing, suggestion->word);
}
