/* The spelling of names in formulas. */
#include "formula/syntax.h"

bool name_needs_quotes(const char *name) {
  const char *end = name;
  while (is_name_character(*end))
    end++;
  return end == name || *end != '\0';
}

void name_print(Output *output, const char *name) {
  if (!name_needs_quotes(name)) {
    output_text(output, name);
    return;
  }
  output_char(output, '"');
  for (const char *next = name; *next; next++) {
    if (*next == '"' || *next == '\\')
      output_char(output, '\\');
    output_char(output, *next);
  }
  output_char(output, '"');
}
