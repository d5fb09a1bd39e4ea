/* Wrapped lines and colour, for all text that people read. */
#ifndef REPORT_LAYOUT_H
#define REPORT_LAYOUT_H

#include "report/report.h"

#define COLOUR_BOLD "\033[1m"
#define COLOUR_ALARM "\033[1;31m"
#define COLOUR_FAINT "\033[2m"
#define COLOUR_OFF "\033[0m"

/* Words with blanks between them, in lines of at most `width` unless one word is longer. */
typedef struct Paragraph {
  Output *output;
  size_t width;
  size_t indent;  /* of the lines that the paragraph starts */
  size_t column;  /* how much the first line holds already */
  size_t hanging; /* is added to the indent after the first word */
  bool has_word;
} Paragraph;

/* In the report's output. */
static inline Paragraph paragraph_at(Report *report, size_t indent) {
  return (Paragraph){&report->output, report->style->width, .indent = indent};
}

/* Switches to the colour, if the report has any. */
static inline void paint(Report *report, const char *colour) {
  if (report->style->colour)
    output_text(&report->output, colour);
}

/* Adds a word that is never split, and directly after it `ending`, such as a comma. */
void paragraph_word(Paragraph *paragraph, const char *word, const char *ending);

/* Adds text that may be split at its blanks. */
void paragraph_text(Paragraph *paragraph, const char *text);

void paragraph_end(Paragraph *paragraph);

#endif
