/* Users' text in Graphviz's Dot language. */
#ifndef BASE_DOT_H
#define BASE_DOT_H

#include "base/output.h"

/* The text in double quotes, such that a drawing shows it as it is. */
void output_dot_string(Output *output, const char *text);

#endif
