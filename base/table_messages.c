/* A table's errors and warnings.
 *
 * The reading runs under a fork of the caller's context, which catches what inner code says of a
 * cell's text, so that it can be placed in the file. The caller's context always holds the latest
 * error, and passes it on to its callback when another follows. */
#include "base/table.h"

#include <stdio.h>

enum {
  LONGEST_CAUSE = 1024,
  LONGEST_LABEL = 128
};

Spot table_spot_at(const Table *table, size_t position) {
  const CsvReader *csv = &table->csv;
  Spot spot = {.place = {csv->row.name, csv->row.first_line, 0}, .row = csv->row_number};
  if (position >= csv->cells.count)
    return spot;
  spot.place = text_place(&csv->row, csv->cells.items[position].source);
  for (size_t column = 0; column < table->column_count; column++)
    if (table->positions[column] == position)
      spot.column = table->columns[column].name;
  return spot;
}

Spot table_spot(const Table *table, size_t column) {
  Spot spot = table_spot_at(table, table->positions[column]);
  if (!spot.place.column) /* The row ends before the cell. */
    spot.place = text_place(&table->csv.row, table->csv.row.end - 1);
  spot.column = table->columns[column].name;
  return spot;
}

PRINTF_LIKE(4, 5)
static void send(const Table *table, bool is_error, Place place, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  if (is_error) {
    if (table->error_count > 1)
      context_pass_on_error(table->caller);
    context_record_error(table->caller, place, format, arguments);
  } else {
    context_warn(table->caller, place, format, arguments);
  }
  va_end(arguments);
}

static void tell(Table *table, bool is_error, Spot spot, const char *cause) {
  is_error |= context_is_strict(table->caller);
  if (is_error && ++table->error_count > TABLE_MAX_ERRORS) {
    if (!table->first_untold_line)
      table->first_untold_line = spot.place.line;
    return;
  }
  char row[LONGEST_LABEL] = "";
  if (spot.row && spot.row != spot.place.line)
    (void)snprintf(row, sizeof row, "row %zu%s ", spot.row, spot.column ? "," : ":");
  if (spot.column)
    send(table, is_error, spot.place, "%scolumn `%s`: %s", row, spot.column, cause);
  else
    send(table, is_error, spot.place, "%s%s", row, cause);
}

PRINTF_LIKE(4, 0)
static void tell_formatted(Table *table, bool is_error, Spot spot, const char *format,
                           va_list arguments) {
  char cause[LONGEST_CAUSE];
  (void)vsnprintf(cause, sizeof cause, format, arguments);
  tell(table, is_error, spot, cause);
}

void table_error(Table *table, Spot spot, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  tell_formatted(table, true, spot, format, arguments);
  va_end(arguments);
}

void table_warn(Table *table, Spot spot, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  tell_formatted(table, false, spot, format, arguments);
  va_end(arguments);
}

static void tell_of_tried_cell(const ap_message *message, void *data) {
  Table *table = data;
  /* Warnings come in the order of the text, but an error may point back at an open bracket. */
  if (!table->cursor.at || message->is_error)
    table->cursor = csv_cursor_at(&table->csv, table_cell(table, table->tried_column));
  csv_cursor_move(&table->cursor, (Place){.line = message->line, .column = message->column});
  Spot spot = {table->cursor.in_file, table->csv.row_number,
               table->columns[table->tried_column].name};
  tell(table, message->is_error, spot, message->cause);
}

bool table_try_cell(Table *table, size_t column, RegionWork work, void *data) {
  Region *region = table->csv.region;
  table->tried_column = column;
  table->cursor.at = NULL;
  ap_status status = region_try(region, work, data);
  if (status == AP_ERROR_INPUT)
    tell_of_tried_cell(ap_context_error(region_context(region)), table);
  else if (status != AP_OK)
    region_raise(region, status);
  return status == AP_OK;
}

ap_status table_run(Table *table, Region *root, RegionWork work, void *data) {
  table->caller = region_context(root);
  ap_context *fork = ap_context_fork(table->caller);
  if (!fork)
    return context_error(table->caller, AP_ERROR_MEMORY, "out of memory");
  ap_context_set_strict(fork, false);
  ap_context_on_warning(fork, tell_of_tried_cell, table);
  region_set_context(root, fork);
  ap_status status = region_try(root, work, data);
  region_set_context(root, table->caller);

  if (table->error_count > TABLE_MAX_ERRORS) {
    size_t untold = table->error_count - TABLE_MAX_ERRORS;
    send(table, true, (Place){table->csv.text.name, table->first_untold_line, 0},
         "%zu more %s not shown, starting here", untold, untold == 1 ? "error is" : "errors are");
  }
  if (status != AP_OK && table->error_count)
    context_pass_on_error(table->caller);
  if (status < 0)
    context_copy_error(table->caller, fork);
  ap_context_free(fork);
  return status == AP_OK && table->error_count ? AP_ERROR_INPUT : status;
}
