/* Texts that follow from the program's tables of commands, options and kinds, as --help does. */
#ifndef MANUAL_DESCRIBE_H
#define MANUAL_DESCRIBE_H

#include "cli/commands.h"

void describe_as_man_page(Output *output);
void describe_as_completion(Output *output);

/* A line for each name that scripts can depend on, for tests/project/names_test.sh. */
void describe_as_names(Output *output);

#endif
