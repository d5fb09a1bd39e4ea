/* Options may stand anywhere before `--`. The first other word is the command. */
#include "cli/arguments.h"

#include "base/names.h"
#include "cli/messages.h"
#include "cli/name_list.h"
#include "cli/paths.h"

#include <unistd.h>

/* Options are never abbreviated, since a later release could make that ambiguous. */
static _Noreturn void fail_for_option(Region *region, const Command *command, const char *word) {
  const char *typed = region_string(region, word, strcspn(word, "="));
  Suggestion suggestion = {.word = typed + strspn(typed, "-")};
  size_t length = strlen(suggestion.word);
  const char *longer = NULL;
  for (OptionId id = 0; id < OPTION_COUNT; id++) {
    if (command && !command_takes(command, id))
      continue;
    suggestion_consider(&suggestion, options[id].name);
    if (!longer && length > 0 && strncmp(options[id].name, suggestion.word, length) == 0)
      longer = options[id].name;
  }
  USAGE_ERROR(region, "unknown option '%s'%s", typed,
              did_you_mean(region, "--", suggestion.best ? suggestion.best : longer));
}

/* Whether the word spells the option. If so, `value` is what is attached to it, or NULL. */
static bool spells(const char *word, const Option *option, const char **value) {
  const char *rest = NULL;
  if (word[1] == '-' && strncmp(word + 2, option->name, strlen(option->name)) == 0)
    rest = word + 2 + strlen(option->name);
  else if (word[1] == option->letter)
    rest = word + 2;
  else
    return false;
  *value = *rest ? rest + (*rest == '=') : NULL;
  if (!*rest || *rest == '=')
    return true;
  /* As in -j4. But "-json" is a slip for --json, and "-output" must not write to "utput". */
  return word[1] != '-' && option->takes == TAKES_COUNT && *rest >= '0' && *rest <= '9';
}

static bool is_operand(const char *word) {
  return word[0] != '-' || word[1] == '\0';
}

static bool takes_formula(const Command *command) {
  return strstr(command->operands, "FORMULA") != NULL;
}

/* In `--explain proof`, the level would be taken for a file. */
static void refuse_detached_level(Region *region, const Option *option, const char *next) {
  for (const char *const *level = option->words; next && *level; level++)
    if (strcmp(*level, next) == 0 && access(next, F_OK) != 0)
      USAGE_ERROR(region, "write --%s=%s, with the =", option->name, next);
}

/* Returns how many of the words it took. */
static size_t take_option(Region *region, char *const *words, Arguments *arguments) {
  const char *value = NULL;
  OptionId id = 0;
  while (id < OPTION_COUNT && !spells(words[0], &options[id], &value))
    id++;
  if (id == OPTION_COUNT)
    fail_for_option(region, arguments->command, words[0]);
  const Option *option = &options[id];
  if (!value && option->takes == TAKES_LEVEL && arguments->command &&
      !takes_formula(arguments->command))
    refuse_detached_level(region, option, words[1]);
  bool takes_next = !value && option->takes != TAKES_NOTHING && option->takes != TAKES_LEVEL;
  if (takes_next && (!words[1] || strncmp(words[1], "--", 2) == 0))
    USAGE_ERROR(region, "%s needs a value: %s %s", words[0], words[0], option->value_name);
  option_read(region, option, takes_next ? words[1] : value, &arguments->settings[id]);
  size_t taken = takes_next ? 2 : 1;
  if (option->takes == TAKES_FILES && arguments->command && words[taken] &&
      is_operand(words[taken])) {
    arguments->followed = &arguments->settings[id];
    arguments->follower = arguments->operands.count;
  }
  return taken;
}

static void take_operand(Region *region, const char *word, Arguments *arguments) {
  if (arguments->command)
    PUSH(region, &arguments->operands, word);
  else if (strcmp(word, "help") == 0)
    arguments->settings[OPTION_HELP].given = true;
  else
    arguments->command = command_named(region, word);
}

static void check_options(Region *region, const Arguments *arguments) {
  const Setting *settings = arguments->settings;
  for (OptionId id = 0; id < OPTION_COUNT; id++)
    if (settings[id].given && !command_takes(arguments->command, id))
      USAGE_ERROR(region, "%s does not take --%s", arguments->command->name, options[id].name);
  if (settings[OPTION_JSON].given && settings[OPTION_CSV].given)
    USAGE_ERROR(region, "choose one of --json and --csv");
  if (settings[OPTION_PROOF_FORMAT].given && !settings[OPTION_PROOF].given)
    USAGE_ERROR(region, "--proof-format needs --proof OUT");
}

static size_t operands_wanted(const Command *command) {
  size_t wanted = *command->operands != '\0';
  for (const char *letter = command->operands; *letter; letter++)
    wanted += *letter == ' ';
  return wanted;
}

/* Only the number of operands tells `--parts A B OLD NEW` from `--parts A OLD NEW`. */
static void take_second_value(Region *region, Arguments *arguments) {
  Strings *operands = &arguments->operands;
  const Command *command = arguments->command;
  size_t place = arguments->follower;
  if (!arguments->followed || strstr(command->operands, "...") ||
      operands->count != operands_wanted(command) + 1 || place >= operands->count)
    return;
  PUSH(region, &arguments->followed->list, operands->items[place]);
  for (operands->count--; place < operands->count; place++)
    operands->items[place] = operands->items[place + 1];
}

static void check_operands(Region *region, const Arguments *arguments) {
  const Command *command = arguments->command;
  const Strings *operands = &arguments->operands;
  size_t wanted = operands_wanted(command);
  if (operands->count < wanted)
    USAGE_ERROR(region, "%s needs %s, as in: autoprove %s %s", command->name, command->operands,
                command->name, command->example);
  if (operands->count > wanted && !strstr(command->operands, "..."))
    USAGE_ERROR(region, "%s takes only %s, so '%s' is one too many%s", command->name,
                command->operands, operands->items[wanted],
                takes_formula(command) ? ". Put the whole formula in quotes" : "");
}

static void gather_inputs(Region *region, Arguments *arguments) {
  Strings *inputs = &arguments->inputs;
  APPEND(region, inputs, arguments->operands.items, arguments->operands.count);
  for (OptionId id = 0; id < OPTION_COUNT; id++) {
    const Strings *values = &arguments->settings[id].list;
    for (size_t i = 0; i < values->count; i++) {
      if (options[id].takes == TAKES_FILES)
        PUSH(region, inputs, values->items[i]);
      else if (options[id].takes == TAKES_NAMES && name_list_path(values->items[i]))
        PUSH(region, inputs, name_list_path(values->items[i]));
    }
  }
  size_t standard_inputs = 0;
  for (size_t i = 0; i < inputs->count; i++)
    standard_inputs += path_is_standard(inputs->items[i]);
  if (standard_inputs > 1)
    USAGE_ERROR(region, "standard input (-) can be read only once");
}

void arguments_parse(Region *region, char *const *words, Arguments *arguments) {
  bool options_ended = false;
  while (*words) {
    const char *word = *words;
    size_t taken = 1;
    if (options_ended || is_operand(word))
      take_operand(region, word, arguments);
    else if (strcmp(word, "--") == 0)
      options_ended = true;
    else
      taken = take_option(region, words, arguments);
    words += taken;
  }
  if (arguments->settings[OPTION_HELP].given || arguments->settings[OPTION_VERSION].given)
    return;
  if (!arguments->command)
    USAGE_ERROR(region, "a command is needed, as in: autoprove %s %s", commands[0]->name,
                commands[0]->example);
  check_options(region, arguments);
  take_second_value(region, arguments);
  check_operands(region, arguments);
  gather_inputs(region, arguments);
}

void arguments_read_names(Region *region, Arguments *arguments) {
  for (OptionId id = 0; id < OPTION_COUNT; id++)
    if (options[id].takes == TAKES_NAMES)
      option_read_names(region, &options[id], &arguments->settings[id]);
}
