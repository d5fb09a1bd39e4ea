/* A table in a CSV file: its header is found, its cells are taken by column, and a broken cell does
 * not end the reading, so that one run tells of them all. */
#ifndef BASE_TABLE_H
#define BASE_TABLE_H

#include "base/csv.h"

enum {
  TABLE_MAX_TITLE_ROWS = 100,
  TABLE_MAX_ERRORS = 20 /* Further ones are only counted. */
};

typedef struct Column {
  const char *name; /* in lower case */
  bool is_required;
} Column;

/* A place in the file, and the same as a spreadsheet shows it. */
typedef struct Spot {
  Place place;
  size_t row;
  const char *column; /* may be NULL */
} Spot;

/* Set the first two fields, and leave the rest zero. */
typedef struct Table {
  const Column *columns;
  size_t column_count;

  CsvReader csv;
  size_t *positions;  /* of each column among a row's cells, or AP_NONE */
  size_t width;       /* the cells of the header */
  size_t named_width; /* the same without the empty ones at its end */
  bool warned_of_unnamed;

  ap_context *caller; /* gets the messages */
  size_t error_count;
  size_t first_untold_line;
  size_t tried_column; /* during table_try_cell */
  CsvCursor cursor;    /* in that cell; all zeros until a message needs it */
} Table;

/* Runs `work`, which reads the table, under a guard of a root region. Returns AP_ERROR_INPUT if it
 * told of any error. Its context gets the last error, and its warning callback the others. */
ap_status table_run(Table *table, Region *root, RegionWork work, void *data);

/* Reads the text and finds the header. The texts of cells live in `keeper`, and all else in the
 * source's region. Returns false after an error in the header. */
bool table_open(Table *table, Source *source, Region *keeper);

/* Goes to the next row that has text. Rows whose cells cannot be told apart get an error, and are
 * passed over like repeats of the header. Returns false at the end. */
bool table_next_row(Table *table);

/* An empty cell where the table lacks the column, or the row ends before it. */
static inline const CsvCell *table_cell(const Table *table, size_t column) {
  static const CsvCell empty = {.text = ""};
  size_t position = table->positions[column];
  return position < table->csv.cells.count ? &table->csv.cells.items[position] : &empty;
}

/* The start of a cell of the current row: by its column, or by its position in the row. */
Spot table_spot(const Table *table, size_t column);
Spot table_spot_at(const Table *table, size_t position);

/* Both return. A warning is an error if the caller is strict. */
void table_error(Table *table, Spot spot, const char *format, ...) PRINTF_LIKE(3, 4);
void table_warn(Table *table, Spot spot, const char *format, ...) PRINTF_LIKE(3, 4);

/* Runs `work`, which reads the text of a cell as if that were a file. Its warnings, and its failure
 * for bad input, become the table's. Returns false after such a failure. */
bool table_try_cell(Table *table, size_t column, RegionWork work, void *data);

#endif
