/* The help texts, made from the tables of commands and options. */
#ifndef CLI_HELP_H
#define CLI_HELP_H

#include "cli/commands.h"

/* The man page shares these. */
extern const char help_purpose[];
extern const char help_on_operands[];
extern const char help_usual_exit_codes[];

/* Such as "-j, --jobs N". */
const char *help_option_term(Region *region, const Option *option);

void help_for_program(Output *output);
void help_for_command(Output *output, const Command *command);

#endif
