/* Names in an open-addressing hash table, and the two loose ways to compare them. */
#include "base/names.h"

#include "base/random.h"

enum {
  FEWEST_SLOTS = 64,
  LONGEST_COMPARED = 128
};

static uint64_t hash_name(const char *name, size_t length) {
  uint64_t hash = length;
  for (; length >= sizeof hash; length -= sizeof hash, name += sizeof hash) {
    uint64_t word;
    memcpy(&word, name, sizeof word);
    hash = hash_mix(hash ^ word);
  }
  uint64_t rest = 0;
  for (size_t i = 0; i < length; i++)
    rest = rest << 8 | (unsigned char)name[i];
  return hash_mix(hash ^ rest << 8);
}

static size_t length_at(const Names *names, size_t index) {
  size_t end = index + 1 < names_count(names) ? names->starts.items[index + 1] : names->text.count;
  return end - names->starts.items[index] - 1;
}

/* The slot that holds the name's index plus 1, or the empty slot where that belongs. */
static uint32_t *slot_for(const Names *names, const char *name, size_t length) {
  size_t mask = names->slot_count - 1;
  for (size_t at = hash_name(name, length) & mask;; at = (at + 1) & mask) {
    uint32_t entry = names->slots[at];
    if (!entry || (length_at(names, entry - 1) == length &&
                   memcmp(names_at(names, entry - 1), name, length) == 0))
      return &names->slots[at];
  }
}

static void double_slots(Region *region, Names *names) {
  size_t count = MAX(FEWEST_SLOTS, 2 * names->slot_count);
  uint32_t *slots = NEW_ARRAY(region, uint32_t, count);
  region_release(region, names->slots);
  names->slots = slots;
  names->slot_count = count;
  for (size_t i = 0; i < names_count(names); i++)
    *slot_for(names, names_at(names, i), length_at(names, i)) = (uint32_t)i + 1;
}

size_t names_add(Region *region, Names *names, const char *name, size_t length) {
  if (2 * names_count(names) >= names->slot_count)
    double_slots(region, names);
  uint32_t *slot = slot_for(names, name, length);
  if (*slot)
    return *slot - 1;
  if (length >= UINT32_MAX - names->text.count)
    region_fail(region, AP_ERROR_INPUT, NOWHERE, "the names take more than 4 GB");
  RESERVE(region, &names->text, names->text.count + length + 1);
  PUSH(region, &names->starts, (uint32_t)names->text.count);
  APPEND(region, &names->text, name, length);
  PUSH(region, &names->text, '\0');
  *slot = (uint32_t)names_count(names);
  return *slot - 1;
}

size_t names_find(const Names *names, const char *name, size_t length) {
  uint32_t entry = names->slot_count ? *slot_for(names, name, length) : 0;
  return entry ? entry - 1 : AP_NONE;
}

bool name_matches(const char *pattern, const char *name) {
  /* Only the latest star ever needs to take more text. */
  const char *after_star = NULL;
  const char *star_end = NULL;
  while (*name) {
    if (*pattern == '*') {
      after_star = ++pattern;
      star_end = name;
    } else if (*pattern == *name) {
      pattern++;
      name++;
    } else if (after_star) {
      pattern = after_star;
      name = ++star_end;
    } else {
      return false;
    }
  }
  return pattern[strspn(pattern, "*")] == '\0';
}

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
