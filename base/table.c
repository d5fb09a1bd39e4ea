/* Finding a table's separator and header, and checking that each row fits the header. */
#include "base/table.h"

#include "base/names.h"

#include <strings.h>
#include <unistd.h>

/* A row that may be the header. */
typedef struct Candidate {
  char separator;
  size_t row_number;
  size_t known; /* the columns that it names */
  bool is_complete;
} Candidate;

/* Workbooks are zip archives, or compound files if they are older. */
static void refuse_workbook(const Source *source) {
  char head[4] = {0};
  if (source->size < sizeof head)
    return;
  if (source->descriptor < 0)
    memcpy(head, source->memory, sizeof head);
  else if (pread(source->descriptor, head, sizeof head, 0) < 0)
    return;
  if (memcmp(head, "PK\x03\x04", sizeof head) == 0 ||
      memcmp(head, "\xd0\xcf\x11\xe0", sizeof head) == 0)
    region_fail(source->region, AP_ERROR_INPUT, (Place){.file = source->name},
                "this is a workbook (.xlsx, .xls, .ods) or another binary file; open it in a "
                "spreadsheet program, and save the sheet as CSV");
}

static size_t column_named(const Table *table, const char *name) {
  for (size_t column = 0; column < table->column_count; column++)
    if (strcasecmp(name, table->columns[column].name) == 0)
      return column;
  return AP_NONE;
}

/* Takes the positions of the columns from the current row. */
static Candidate try_as_header(Table *table) {
  const CsvReader *csv = &table->csv;
  for (size_t column = 0; column < table->column_count; column++)
    table->positions[column] = AP_NONE;
  Candidate candidate = {csv->separator, csv->row_number, 0, true};
  for (size_t position = 0; position < csv->cells.count; position++) {
    size_t column = column_named(table, csv->cells.items[position].text);
    if (column != AP_NONE && table->positions[column] == AP_NONE) {
      table->positions[column] = position;
      candidate.known++;
    }
  }
  for (size_t column = 0; column < table->column_count; column++)
    if (table->columns[column].is_required && table->positions[column] == AP_NONE)
      candidate.is_complete = false;
  return candidate;
}

/* Goes to the first row that names all required columns, or else to the one that names most
 * columns. Returns false if no row names any. */
static bool find_header(Table *table, const char *separators) {
  CsvReader *csv = &table->csv;
  Candidate best = {0};
  for (; *separators; separators++) {
    csv->separator = *separators;
    csv_rewind(csv);
    for (size_t titles = 0; titles <= TABLE_MAX_TITLE_ROWS && csv_next_row(csv); titles++) {
      Candidate candidate = try_as_header(table);
      if (candidate.is_complete)
        return true;
      if (candidate.known > best.known)
        best = candidate;
    }
  }
  if (!best.known)
    return false;
  csv->separator = best.separator;
  csv_rewind(csv);
  while (csv->row_number < best.row_number)
    csv_next_row(csv);
  try_as_header(table);
  return true;
}

static _Noreturn void fail_without_header(const Table *table) {
  Region *region = table->csv.region;
  Chars names = {0};
  for (size_t column = 0; column < table->column_count; column++) {
    if (!table->columns[column].is_required)
      continue;
    if (names.count)
      PUSH(region, &names, ',');
    APPEND(region, &names, table->columns[column].name, strlen(table->columns[column].name));
  }
  PUSH(region, &names, '\0');
  const Text *text = &table->csv.text;
  region_fail(region, AP_ERROR_INPUT, (Place){text->name, text->first_line, 0},
              "%s; the table must start with a row such as `%s`, with commas, semicolons or tabs "
              "between the names",
              text->start == text->end ? "the file is empty" : "found no header", names.items);
}

/* The position of the header cell that may stand for a missing column, or AP_NONE. An optional
 * column is missing in most files, so only a slip of one letter counts there. */
static size_t near_miss(const Table *table, const Column *column) {
  Suggestion suggestion = {.word = column->name};
  size_t nearest = AP_NONE;
  size_t longer = AP_NONE; /* as in "Part number" */
  for (size_t position = 0; position < table->csv.cells.count; position++) {
    const char *name = table->csv.cells.items[position].text;
    if (column_named(table, name) != AP_NONE)
      continue;
    suggestion_consider(&suggestion, name);
    if (suggestion.best == name)
      nearest = position;
    if (longer == AP_NONE && strncasecmp(name, column->name, strlen(column->name)) == 0)
      longer = position;
  }
  if (nearest != AP_NONE && suggestion.distance <= 1)
    return nearest;
  if (!column->is_required)
    return AP_NONE;
  return longer != AP_NONE ? longer : nearest;
}

static void tell_of_missing(Table *table, const Column *column) {
  size_t position = near_miss(table, column);
  if (position == AP_NONE) {
    if (column->is_required)
      table_error(table, table_spot_at(table, AP_NONE), "the header has no column `%s`",
                  column->name);
    return;
  }
  Spot spot = table_spot_at(table, position);
  const char *found = table->csv.cells.items[position].text;
  if (column->is_required)
    table_error(table, spot, "the header has no column `%s`; if `%s` is meant, rename it",
                column->name, found);
  else
    table_warn(table, spot, "the column `%s` is ignored; did you mean `%s`?", found, column->name);
}

/* Returns false if a column is doubled, or a required one missing. */
static bool check_header(Table *table) {
  bool is_usable = true;
  table->width = table->csv.cells.count;
  for (size_t position = 0; position < table->width; position++) {
    const CsvCell *cell = &table->csv.cells.items[position];
    size_t column = column_named(table, cell->text);
    if (cell->length)
      table->named_width = position + 1;
    if (column != AP_NONE && table->positions[column] != position) {
      table_error(table, table_spot_at(table, position),
                  "the header has the column `%s` twice; rename or remove one",
                  table->columns[column].name);
      is_usable = false;
    }
  }
  for (size_t column = 0; column < table->column_count; column++) {
    if (table->positions[column] != AP_NONE)
      continue;
    tell_of_missing(table, &table->columns[column]);
    is_usable &= !table->columns[column].is_required;
  }
  return is_usable;
}

static bool quotes_are_closed(Table *table) {
  for (size_t position = 0; position < table->csv.cells.count; position++) {
    if (table->csv.cells.items[position].is_unclosed) {
      table_error(table, table_spot_at(table, position),
                  "the quote that opens here is not closed at the end of a cell; add a `\"` there, "
                  "and double each `\"` within the cell");
      return false;
    }
  }
  return true;
}

bool table_open(Table *table, Source *source, Region *keeper) {
  refuse_workbook(source);
  Text text = text_whole(text_open(source));
  const char stated[] = {csv_take_separator_line(&text), '\0'};
  table->csv = (CsvReader){.region = source->region,
                           .text = text,
                           .values = region_alloc(keeper, (size_t)(text.end - text.start), 1)};
  table->positions = NEW_ARRAY(source->region, size_t, table->column_count);
  /* A `sep=` line can outlive its truth when the file is saved again, so the header decides. */
  if (!find_header(table, stated) && !find_header(table, ",;\t"))
    fail_without_header(table);
  return quotes_are_closed(table) && check_header(table);
}

/* A value beyond the header is most often the rest of a cell that a bare separator has split. */
static bool row_fits_header(Table *table) {
  for (size_t position = table->named_width; position < table->csv.cells.count; position++) {
    if (table->csv.cells.items[position].length == 0)
      continue;
    if (position >= table->width) {
      table_error(table, table_spot_at(table, position),
                  "this value lies beyond the header's %zu columns; put a cell that holds the "
                  "separator in double quotes, or give the column a name",
                  table->width);
      return false;
    }
    if (!table->warned_of_unnamed)
      table_warn(table, table_spot_at(table, position),
                 "values in the columns after the last named one are ignored");
    table->warned_of_unnamed = true;
  }
  return true;
}

static bool row_repeats_header(const Table *table) {
  for (size_t column = 0; column < table->column_count; column++)
    if (table->positions[column] != AP_NONE &&
        strcasecmp(table_cell(table, column)->text, table->columns[column].name) != 0)
      return false;
  return true;
}

bool table_next_row(Table *table) {
  while (csv_next_row(&table->csv))
    if (quotes_are_closed(table) && row_fits_header(table) && !row_repeats_header(table))
      return true;
  return false;
}
