/* The command line, taken apart by the tables of commands and options. */
#ifndef CLI_ARGUMENTS_H
#define CLI_ARGUMENTS_H

#include "cli/commands.h"

typedef struct Arguments {
  const Command *command; /* NULL only with --help or --version */
  Strings operands;
  Setting settings[OPTION_COUNT];
  Strings inputs; /* all that may be read: the operands, the parts lists and the files of names */

  /* For parsing: the last option with TAKES_FILES that has an operand right after its value, and
   * that operand's index. */
  Setting *followed;
  size_t follower;
} Arguments;

/* Fills zeroed arguments from the words after the program's name, which end in NULL. A mistake
 * fails with AP_ERROR_USAGE, and leaves the command set if it is known. */
void arguments_parse(Region *region, char *const *words, Arguments *arguments);

/* Turns the values of the options with TAKES_NAMES into the names that they list. It is a step of
 * its own because it may read files, which must happen under the limits. */
void arguments_read_names(Region *region, Arguments *arguments);

#endif
