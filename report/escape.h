/* Users' text stays text, whatever bytes it holds. */
#ifndef REPORT_ESCAPE_H
#define REPORT_ESCAPE_H

#include "base/output.h"

/* For people. Control characters, those that turn the direction of writing, and bytes that are not
 * UTF-8 become \x1b or \u202e. */
void escape_for_terminal(Output *output, const char *text);

/* The same for a text of many lines, whose tabs and line breaks stay. */
void escape_lines_for_terminal(Output *output, const char *text);

/* The inside of a JSON string. Bytes that are not UTF-8 become U+FFFD. */
void escape_for_json(Output *output, const char *text);

/* A whole CSV cell, from text that is fit for a terminal but for line breaks. A leading apostrophe
 * keeps a spreadsheet from taking it for a formula. */
void escape_for_csv(Output *output, const char *text);

/* A whole cell from any text, for a row of the user's own list. Reading it gives the text back,
 * unless that has control characters other than tabs and line breaks. */
void escape_for_parts_list(Output *output, const char *text);

#endif
