/* The names in the tables that are public. */
#include "manual/describe.h"
#include "report/kinds.h"

static void write_command(Output *output, const Command *command) {
  output_format(output, "command %s", command->name);
  for (OptionId id = 0; id < OPTION_COUNT; id++)
    if (command_takes(command, id))
      output_format(output, " --%s", options[id].name);
  output_char(output, '\n');
}

static void write_option(Output *output, const Option *option) {
  output_format(output, "option --%s", option->name);
  if (option->letter)
    output_format(output, " -%c", option->letter);
  for (const char *const *word = option->words; word && *word; word++)
    output_format(output, " %s", *word);
  output_char(output, '\n');
}

static void write_kind(Output *output, ap_kind kind) {
  output_format(output, "kind %s", ap_kind_name(kind));
  for (const Field *const *field = kind_of(kind)->fields; *field; field++)
    if ((*field)->name)
      output_format(output, " %s", (*field)->name);
  output_char(output, '\n');
}

void describe_as_names(Output *output) {
  for (const Command *const *command = commands; *command; command++)
    write_command(output, *command);
  for (OptionId id = 0; id < OPTION_COUNT; id++)
    write_option(output, &options[id]);
  for (ap_kind kind = 0; ap_kind_name(kind); kind++)
    write_kind(output, kind);
}
