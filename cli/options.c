/* The rows of the options, and how each kind of value is read. */
#include "cli/options.h"

#include "base/names.h"
#include "cli/messages.h"
#include "cli/name_list.h"

#include <assert.h>
#include <ctype.h>
#include <errno.h>
#include <stdlib.h>

#define OPTION_ROW(enumerator, option_name, how, ...)                                              \
  [enumerator] = {.takes = (how), .name = (option_name), __VA_ARGS__},
const Option options[OPTION_COUNT] = {OPTIONS(OPTION_ROW)};

static_assert(OPTION_COUNT <= 8 * sizeof(OptionSet), "an OptionSet has a bit for each option");

static _Noreturn void refuse(Region *region, const Option *option, const char *value,
                             const char *expected) {
  USAGE_ERROR(region, "--%s needs %s, not '%s'", option->name, expected, value);
}

/* The index of `word` among the words, which end in NULL. */
static size_t find_word(Region *region, const Option *option, const char *const *words,
                        const char *word) {
  for (size_t i = 0; words[i]; i++)
    if (strcmp(words[i], word) == 0)
      return i;
  Suggestion suggestion = {.word = word};
  Output known = {.region = region};
  for (size_t i = 0; words[i]; i++) {
    suggestion_consider(&suggestion, words[i]);
    output_text(&known, i == 0 ? "" : ", ");
    output_text(&known, words[i]);
  }
  USAGE_ERROR(region, "--%s takes one of %s, not '%s'%s", option->name, output_string(&known), word,
              did_you_mean(region, "", suggestion.best));
}

size_t option_word(Region *region, OptionId id, const Setting *settings, const char *const *words) {
  return settings[id].given ? find_word(region, &options[id], words, settings[id].text) : 0;
}

static KindSet read_kinds(Region *region, const Option *option, const char *value) {
  Strings words = {0};
  while (ap_kind_name((ap_kind)words.count))
    PUSH(region, &words, ap_kind_name((ap_kind)words.count));
  size_t kind_count = words.count;
  PUSH(region, &words, "all");
  PUSH(region, &words, "none");
  PUSH(region, &words, NULL);

  Strings names = {0};
  name_list_split(region, value, &names);
  KindSet kinds = 0;
  for (size_t i = 0; i < names.count; i++) {
    size_t index = find_word(region, option, words.items, names.items[i]);
    if (index < kind_count)
      kinds |= KIND_BIT(index);
    else if (index == kind_count)
      kinds = ALL_KINDS;
  }
  return kinds;
}

/* Reads the digits at the start of the text. Gives 0 if there are none, or too many. */
static uint64_t leading_count(const char *text, const char **rest) {
  *rest = text;
  if (!isdigit((unsigned char)*text))
    return 0;
  char *end = NULL;
  errno = 0;
  uint64_t count = strtoull(text, &end, 10);
  *rest = end;
  return errno || count > SIZE_MAX ? 0 : count;
}

static uint64_t read_count(Region *region, const Option *option, const char *value) {
  const char *rest = NULL;
  uint64_t count = leading_count(value, &rest);
  bool takes_zero = option->takes == TAKES_NUMBER;
  if ((count == 0 || *rest) && !(takes_zero && strcmp(value, "0") == 0))
    refuse(region, option, value, takes_zero ? "a whole number" : "a whole number from 1");
  return count;
}

static uint64_t read_bytes(Region *region, const Option *option, const char *value) {
  static const char units[] = "KMGT";
  const char *rest = NULL;
  uint64_t count = leading_count(value, &rest);
  const char *unit = strchr(units, *rest ? toupper((unsigned char)*rest++) : 'M');
  rest += toupper((unsigned char)*rest) == 'B';
  size_t shift = unit ? 10 * (size_t)(unit - units + 1) : 0;
  if (count == 0 || !unit || *rest || count > (uint64_t)SIZE_MAX >> shift)
    refuse(region, option, value, "a size such as 500M or 2G");
  return count << shift;
}

static double read_seconds(Region *region, const Option *option, const char *value) {
  char *end = NULL;
  double seconds = strtod(value, &end);
  bool is_decimal = value[strspn(value, "0123456789.eE-+")] == '\0';
  if (!is_decimal || *end || seconds <= 0)
    refuse(region, option, value, "a number of seconds above 0");
  return seconds;
}

static void read_fraction(Region *region, const Option *option, const char *value,
                          Setting *setting) {
  const char *rest = NULL;
  setting->number = leading_count(value, &rest);
  setting->total = *rest == '/' ? leading_count(rest + 1, &rest) : 0;
  if (setting->number == 0 || setting->number > setting->total || *rest)
    refuse(region, option, value, "K/N with K from 1 to N, such as 2/8");
}

void option_read(Region *region, const Option *option, const char *value, Setting *setting) {
  setting->given = true;
  setting->text = value;
  if (!value)
    return;
  switch (option->takes) {
  case TAKES_NOTHING:
    USAGE_ERROR(region, "--%s takes no value", option->name);
  case TAKES_TEXT:
    if (!*value)
      refuse(region, option, value, option->value_name);
    break;
  case TAKES_FILES:
    if (!*value)
      refuse(region, option, value, option->value_name);
    PUSH(region, &setting->list, value);
    break;
  case TAKES_TEXTS:
  case TAKES_NAMES:
    PUSH(region, &setting->list, value);
    break;
  case TAKES_KINDS:
    setting->number |= read_kinds(region, option, value);
    break;
  case TAKES_WORD:
  case TAKES_LEVEL:
    setting->number = find_word(region, option, option->words, value);
    break;
  case TAKES_COUNT:
  case TAKES_NUMBER:
    setting->number = read_count(region, option, value);
    break;
  case TAKES_BYTES:
    setting->number = read_bytes(region, option, value);
    break;
  case TAKES_SECONDS:
    setting->seconds = read_seconds(region, option, value);
    break;
  case TAKES_FRACTION:
    read_fraction(region, option, value, setting);
    break;
  }
}

void option_read_names(Region *region, const Option *option, Setting *setting) {
  Strings values = setting->list;
  setting->list = (Strings){0};
  for (size_t i = 0; i < values.count; i++) {
    name_list_read(region, values.items[i], &setting->list);
    if (setting->list.count == 0)
      refuse(region, option, values.items[i], "at least one name");
  }
}
