/* The man page, in roff. */
#include "cli/help.h"
#include "manual/describe.h"
#include "report/kinds.h"

/* A line of text. The `\&` keeps a first dot or apostrophe from starting a request. */
static void write_line(Output *output, const char *text) {
  output_text(output, "\\&");
  for (; *text; text++) {
    static const char special[] = "\\-'~^`";
    static const char *const escapes[] = {"\\e", "\\-", "\\(aq", "\\(ti", "\\(ha", "\\(ga"};
    const char *found = strchr(special, *text);
    if (found)
      output_text(output, escapes[found - special]);
    else
      output_char(output, *text);
  }
  output_char(output, '\n');
}

static void write_entry(Output *output, const char *term, const char *text) {
  output_text(output, ".TP\n.B\n");
  write_line(output, term);
  write_line(output, text);
}

static void write_detail(Output *output, const char *label, const char *text) {
  if (!text || !*text)
    return;
  output_format(output, ".br\n.I \"%s:\"\n", label);
  write_line(output, text);
}

static const char *own_options(Region *region, const Command *command) {
  Output list = {.region = region};
  for (OptionId id = 0; id < OPTION_COUNT; id++)
    if (command->options & OPTION_BIT(id))
      output_format(&list, "%s--%s", list.buffer.count ? ", " : "", options[id].name);
  return output_string(&list);
}

static void write_command(Output *output, const Command *command) {
  Output usage = {.region = output->region};
  output_format(&usage, "%s %s", command->name, command->operands);
  write_entry(output, output_string(&usage), command->description);
  Output example = {.region = output->region};
  output_format(&example, "autoprove %s %s", command->name, command->example);
  write_detail(output, "Example", output_string(&example));
  write_detail(output, "Options", own_options(output->region, command));
  write_detail(output, "Exit codes", command->exit_codes);
}

static void write_options(Output *output, OptionSet set) {
  for (OptionId id = 0; id < OPTION_COUNT; id++)
    if (set & OPTION_BIT(id))
      write_entry(output, help_option_term(output->region, &options[id]), options[id].help);
}

static void write_kinds(Output *output) {
  KindSet kinds = 0;
  for (const Command *const *command = commands; *command; command++)
    if (command_takes(*command, OPTION_FAIL_ON))
      kinds |= (*command)->kinds;
  while (kinds) {
    ap_kind kind = kinds_pop(&kinds);
    write_entry(output, ap_kind_name(kind), kind_of(kind)->heading);
  }
}

void describe_as_man_page(Output *output) {
  output_format(output, ".TH AUTOPROVE 1 \"\" \"AutoProve %s\"\n.nh\n.ad l\n", ap_version());
  output_text(output, ".SH NAME\nautoprove \\- prove things about configurable products\n"
                      ".SH SYNOPSIS\n.B autoprove\nCOMMAND [options] FILE...\n.SH DESCRIPTION\n");
  write_line(output, help_purpose);
  write_line(output, help_on_operands);
  output_text(output, ".SH COMMANDS\n");
  for (const Command *const *command = commands; *command; command++)
    write_command(output, *command);
  output_text(output, ".SH OPTIONS\n.SS For the commands that list them\n");
  write_options(output, ~OPTIONS_ALWAYS);
  output_text(output, ".SS For every command\n");
  write_options(output, OPTIONS_ALWAYS);
  output_text(output, ".SH KINDS OF FINDING\n");
  write_kinds(output);
  output_text(output, ".SH EXIT STATUS\nUnless a command lists its own:\n");
  write_line(output, help_usual_exit_codes);
  output_text(output, ".SH ENVIRONMENT\n");
  write_entry(output, "NO_COLOR", "Turns colour off.");
}
