/* The set of names, patterns and suggestions. */
#include "base/names.h"
#include "base/random.h"
#include "tests/support/test.h"

#include <fnmatch.h>

static size_t random_word(Random *random, const char *alphabet, uint32_t longest, char *word) {
  size_t length = random_below(random, longest + 1);
  for (size_t i = 0; i < length; i++)
    word[i] = alphabet[random_below(random, (uint32_t)strlen(alphabet))];
  word[length] = '\0';
  return length;
}

static size_t find_by_scanning(const Names *names, const char *word) {
  for (size_t i = 0; i < names_count(names); i++)
    if (strcmp(names_at(names, i), word) == 0)
      return i;
  return AP_NONE;
}

TEST(the_set_agrees_with_a_scan_while_it_grows) {
  Random random = {1};
  Names names = {0};
  for (int round = 0; round < test_rounds(3000); round++) {
    char word[21];
    size_t length = random_word(&random, "a\xe4", 20, word);
    size_t known = find_by_scanning(&names, word);
    size_t wanted = known == AP_NONE ? names_count(&names) : known;
    EXPECT(names_find(&names, word, length) == known, "finding differs in round %d", round);
    EXPECT(names_add(region, &names, word, length) == wanted, "adding differs in round %d", round);
    EXPECT(strcmp(names_at(&names, wanted), word) == 0, "the name changed in round %d", round);
  }
}

TEST(patterns_match_as_in_the_shell) {
  Random random = {2};
  for (int round = 0; round < test_rounds(50000); round++) {
    char pattern[7];
    char name[8];
    random_word(&random, "ab*", 6, pattern);
    random_word(&random, "aab*", 7, name);
    EXPECT(name_matches(pattern, name) == (fnmatch(pattern, name, 0) == 0), "%s on %s", pattern,
           name);
  }
}

/* Trying the piece at each place in turn would take 10^11 steps. */
TEST(a_long_piece_that_nearly_fits_everywhere_is_found_or_ruled_out) {
  size_t length = 600000;
  char *name = NEW_ARRAY(region, char, length + 1);
  char *pattern = NEW_ARRAY(region, char, length);
  memset(name, 'a', length);
  memset(pattern, 'a', length / 2);
  pattern[0] = '*';
  pattern[length / 2] = 'b';
  ck_assert(!name_matches(pattern, name));
  pattern[length / 2 + 1] = '*';
  ck_assert(!name_matches(pattern, name));
  name[length - 2] = 'b';
  ck_assert(name_matches(pattern, name));
}

static const char *suggest(const char *word) {
  static const char *const candidates[] = {"check", "count", "convert", "solve", "mus"};
  Suggestion suggestion = {.word = word};
  for (size_t i = 0; i < LENGTH(candidates); i++)
    suggestion_consider(&suggestion, candidates[i]);
  return suggestion.best;
}

TEST(a_slip_gets_the_nearest_word_and_a_stranger_gets_none) {
  ck_assert_pstr_eq(suggest("chekc"), "check");
  ck_assert_pstr_eq(suggest("SOLVE"), "solve");
  ck_assert_pstr_eq(suggest("covert"), "convert");
  ck_assert_pstr_eq(suggest("counts"), "count");
  ck_assert_pstr_eq(suggest("banana"), NULL);
  ck_assert_pstr_eq(suggest(""), NULL);
}
