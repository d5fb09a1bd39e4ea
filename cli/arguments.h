/* The command line, taken apart by the tables of commands and options. */
#ifndef CLI_ARGUMENTS_H
#define CLI_ARGUMENTS_H

#include "cli/commands.h"

typedef struct Arguments {
  const Command *command; /* NULL only with --help or --version */
  Strings operands;
  Setting settings[OPTION_COUNT];

  /* The last option with TAKES_FILES whose value an operand follows, and that operand's index. */
  Setting *followed;
  size_t follower;
} Arguments;

/* Fills zeroed arguments from the words after the program's name, which end in NULL. A mistake
 * fails with AP_ERROR_USAGE, and leaves the command set if it is known. */
void arguments_parse(Region *region, char *const *words, Arguments *arguments);

#endif
