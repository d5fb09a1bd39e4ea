/* Cutting CSV text into rows and cells, as spreadsheets write it and as people type it. */
#ifndef BASE_CSV_H
#define BASE_CSV_H

#include "base/text.h"
#include "base/vector.h"

enum {
  CSV_MAX_COLUMNS = 20000
};

typedef struct CsvCell {
  const char *text; /* with a closing 0; without quotes and the blanks around it */
  size_t length;
  const char *source; /* where that text begins in the file */
  bool is_quoted;
  bool is_unclosed; /* It opens a quote that nothing closes, and was read as if it had none. */
} CsvCell;

typedef struct CsvReader {
  Region *region;
  Text text;
  char separator;
  char *values; /* as long as the text; each cell's text lies at the offset of its source */

  /* The current row. */
  VECTOR(CsvCell) cells;
  Text row;          /* its source */
  size_t row_number; /* as a spreadsheet counts, from 1 */

  size_t next_line;
} CsvReader;

/* Goes to before the first row. Set the first four fields before. */
void csv_rewind(CsvReader *reader);

/* Reads the next row that has any text. Returns false at the end. */
bool csv_next_row(CsvReader *reader);

/* If the text opens with a line such as `sep=;`, takes that off and returns its separator, and
 * else returns 0. */
char csv_take_separator_line(Text *text);

/* The value of a cell such as `20`, `20.0`, `20,00` or `2.0E+01`. AP_NONE for any other text, for a
 * number above 2^31 - 1, and for `2.000` and `2,000`, which could also be two thousand. */
size_t csv_whole_number(const char *text);

/* Finds the characters of a cell in the file. It only moves forward, so that many messages about
 * one long cell cost one pass. */
typedef struct CsvCursor {
  const char *at;
  bool is_quoted;
  Place in_cell;
  Place in_file;
} CsvCursor;

CsvCursor csv_cursor_at(const CsvReader *reader, const CsvCell *cell);

/* Moves to a line and column of the cell's text, unless it is past them. */
void csv_cursor_move(CsvCursor *cursor, Place in_cell);

#endif
