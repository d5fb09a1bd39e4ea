/* Looking up commands. */
#include "cli/commands.h"

#include "base/names.h"
#include "cli/messages.h"

#include <unistd.h>

#define COMMAND_ADDRESS(command) &(command),
const Command *const commands[] = {COMMANDS(COMMAND_ADDRESS) NULL};

const Command *command_named(Region *region, const char *name) {
  for (const Command *const *command = commands; *command; command++)
    if (strcmp((*command)->name, name) == 0)
      return *command;
  Suggestion suggestion = {.word = name};
  for (const Command *const *command = commands; *command; command++)
    suggestion_consider(&suggestion, (*command)->name);
  suggestion_consider(&suggestion, "help");
  if (strcmp(name, "version") == 0)
    suggestion.best = "--version";
  bool is_file = !suggestion.best && access(name, F_OK) == 0;
  USAGE_ERROR(region, "unknown command '%s'%s", name,
              is_file ? did_you_mean(region, "check ", name)
                      : did_you_mean(region, "", suggestion.best));
}

bool command_takes(const Command *command, OptionId option) {
  return ((command->options | OPTIONS_ALWAYS) & OPTION_BIT(option)) != 0;
}
