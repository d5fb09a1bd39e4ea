/* The help texts, made from the tables of commands and options. */
#ifndef CLI_HELP_H
#define CLI_HELP_H

#include "cli/commands.h"

void help_for_program(Output *output);
void help_for_command(Output *output, const Command *command);

#endif
