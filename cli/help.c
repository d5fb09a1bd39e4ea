/* Help in two columns that fit a terminal of the classic width. */
#include "cli/help.h"

#include "report/kinds.h"
#include "report/layout.h"

enum {
  WIDTH = 80,
  COMMAND_COLUMN = 13,
  OPTION_COLUMN = 25
};

const char help_purpose[] = "AutoProve answers questions about the rules of a configurable "
                            "product, and names the rules behind each answer.";

const char help_on_operands[] = "Options may stand before or after files, and - is standard input.";

const char help_usual_exit_codes[] =
    "0 answered; 1 answered, with a finding of a kind in --fail-on; 2 bad usage or input; "
    "3 stopped by a limit or a signal.";

static void write_paragraph(Output *output, size_t indent, const char *text) {
  Paragraph paragraph = {output, WIDTH, .indent = indent};
  paragraph_text(&paragraph, text);
  paragraph_end(&paragraph);
}

static void write_row(Output *output, const char *term, size_t column, const char *text) {
  Paragraph paragraph = {output, WIDTH, .indent = 2};
  paragraph_word(&paragraph, term, "");
  paragraph.indent = column;
  paragraph_text(&paragraph, text);
  paragraph_end(&paragraph);
}

const char *help_option_term(Region *region, const Option *option) {
  Output term = {.region = region};
  if (option->letter)
    output_format(&term, "-%c, ", option->letter);
  output_format(&term, "--%s", option->name);
  if (option->value_name)
    output_format(&term, option->takes == TAKES_LEVEL ? "[=%s]" : " %s", option->value_name);
  return output_string(&term);
}

void help_for_program(Output *output) {
  output_text(output, "Usage: autoprove COMMAND [options] FILE...\n\n");
  write_paragraph(output, 0, help_purpose);
  output_text(output, "\nCommands:\n");
  for (const Command *const *command = commands; *command; command++)
    write_row(output, (*command)->name, COMMAND_COLUMN, (*command)->summary);
  output_text(output, "\nExamples:\n");
  for (const Command *const *command = commands; *command; command++)
    output_format(output, "  autoprove %s %s\n", (*command)->name, (*command)->example);
  output_format(output, "\n%s\n", help_on_operands);
  output_text(output, "'autoprove help COMMAND' describes a command and its options.\n"
                      "'autoprove --version' prints the version.\n");
}

void help_for_command(Output *output, const Command *command) {
  output_format(output, "Usage: autoprove %s [options] %s\n\n", command->name, command->operands);
  write_paragraph(output, 0, command->description);
  output_format(output, "\nExample:\n  autoprove %s %s\n", command->name, command->example);
  if (command_takes(command, OPTION_FAIL_ON)) {
    output_text(output, "\nKinds of finding:\n");
    for (KindSet kinds = command->kinds; kinds;) {
      ap_kind kind = kinds_pop(&kinds);
      write_row(output, ap_kind_name(kind), OPTION_COLUMN, kind_of(kind)->heading);
    }
  }
  output_text(output, "\nOptions:\n");
  for (OptionId id = 0; id < OPTION_COUNT; id++)
    if (command_takes(command, id))
      write_row(output, help_option_term(output->region, &options[id]), OPTION_COLUMN,
                options[id].help);
  output_text(output, "\nExit codes:\n");
  write_paragraph(output, 2, command->exit_codes ? command->exit_codes : help_usual_exit_codes);
}
