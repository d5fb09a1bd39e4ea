/* Within a label, Dot reads backslashes and HTML entities. Control characters become blanks. */
#include "base/dot.h"

void output_dot_string(Output *output, const char *text) {
  output_char(output, '"');
  for (; *text; text++) {
    if (*text == '"' || *text == '\\')
      output_char(output, '\\');
    if (*text == '&')
      output_text(output, "&amp;");
    else if ((unsigned char)*text < ' ' || *text == '\x7f')
      output_char(output, ' ');
    else
      output_char(output, *text);
  }
  output_char(output, '"');
}
