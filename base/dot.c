/* Within a label, Dot reads backslashes and HTML entities. Control characters become blanks. */
#include "base/dot.h"

#include "base/character.h"

void output_dot_string(Output *output, const char *text) {
  output_char(output, '"');
  while (*text) {
    Character character = character_at(text);
    if (*text == '"' || *text == '\\')
      output_char(output, '\\');
    if (*text == '&')
      output_text(output, "&amp;");
    else if (character_is_harmless(character))
      output_bytes(output, text, character.size);
    else
      output_char(output, ' ');
    text += character.size;
  }
  output_char(output, '"');
}
