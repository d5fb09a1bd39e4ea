/* Errors, warnings and notes, for standard error. */
#ifndef CLI_MESSAGES_H
#define CLI_MESSAGES_H

#include "base/output.h"

/* Fails for a mistake on the command line or in a request, which has no place in a file. */
#define USAGE_ERROR(region, ...) region_fail(region, AP_ERROR_USAGE, NOWHERE, __VA_ARGS__)

/* Adds the line "file:line:column: cause", with `label` before the cause. A message without a file
 * starts with `subject`, or with the program's name if that is NULL. */
void message_compose(Output *lines, const ap_message *message, const char *subject,
                     const char *label);

/* Prints the lines and empties them. There is nowhere to tell of a failure to do so. */
void messages_print(Output *lines);

/* Prints "autoprove: " and one line. */
void message_note(Region *region, const char *format, ...) PRINTF_LIKE(2, 3);

/* The end of a message: ". Did you mean 'PREFIXWORD'?", or "" if the word is NULL. */
const char *did_you_mean(Region *region, const char *prefix, const char *word);

#endif
