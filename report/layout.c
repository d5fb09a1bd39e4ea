/* Greedy line wrapping. A character counts as one column, however many bytes it has. */
#include "report/layout.h"

#include "base/encoding.h"

static size_t columns_of(const char *text, size_t size) {
  size_t columns = 0;
  for (size_t i = 0; i < size; i++)
    columns += !utf8_is_continuation(text[i]);
  return columns;
}

static void place(Paragraph *paragraph, const char *word, size_t size, const char *ending) {
  size_t columns = columns_of(word, size) + strlen(ending);
  if (paragraph->has_word && paragraph->column + 1 + columns > paragraph->width)
    paragraph_end(paragraph);
  size_t start = MAX(paragraph->indent, paragraph->column + paragraph->has_word);
  for (; paragraph->column < start; paragraph->column++)
    output_char(paragraph->output, ' ');
  output_bytes(paragraph->output, word, size);
  output_text(paragraph->output, ending);
  paragraph->column += columns;
  paragraph->has_word = true;
  paragraph->indent += paragraph->hanging;
  paragraph->hanging = 0;
}

void paragraph_word(Paragraph *paragraph, const char *word, const char *ending) {
  place(paragraph, word, strlen(word), ending);
}

void paragraph_text(Paragraph *paragraph, const char *text) {
  while (*text) {
    size_t size = strcspn(text, " ");
    place(paragraph, text, size, "");
    text += size + strspn(text + size, " ");
  }
}

void paragraph_end(Paragraph *paragraph) {
  output_char(paragraph->output, '\n');
  paragraph->column = 0;
  paragraph->has_word = false;
}
