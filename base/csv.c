/* A quote counts only at the start of a cell, and only if the cell ends with its partner. So a
 * typed cell such as `"tow bar" & roof` keeps its quotes, and a stray quote spoils one row. */
#include "base/csv.h"

#include "base/encoding.h"
#include "base/scan.h"

#include <strings.h>

enum {
  ROWS_BETWEEN_POLLS = 256,
  DIGITS_OF_A_THOUSAND = 3,
  LARGEST_EXPONENT = 9
};

/* Takes blanks, line ends and no-break spaces off both ends. */
static void trim(const char **start, const char **end) {
  while (*start < *end) {
    if (ends_word(**start))
      *start += 1;
    else if (utf8_is_no_break_space((*start)[0], (*start)[1]))
      *start += 2;
    else
      break;
  }
  while (*start < *end) {
    if (ends_word((*end)[-1]))
      *end -= 1;
    else if (*end - *start >= 2 && utf8_is_no_break_space((*end)[-2], (*end)[-1]))
      *end -= 2;
    else
      break;
  }
}

/* Takes off what keeps a spreadsheet from computing a cell: the apostrophe in `'=a`, or the
 * formula around the text in `="007"`. `quote_size` is 2 where quotes are doubled. */
static void unprotect(const char **start, const char **end, size_t quote_size) {
  const char *text = *start;
  size_t length = (size_t)(*end - text);
  if (text[0] == '\'') {
    const char *first = text + 1 + strspn(text + 1, " ");
    if (first < *end && strchr("=+-@", *first))
      *start = first;
  } else if (text[0] == '=' && length > 2 * quote_size && text[1] == '"' &&
             strchr(text + 1 + quote_size, '"') == *end - quote_size) {
    *start += 1 + quote_size;
    *end -= quote_size;
    trim(start, end);
  }
}

static void set_text(const CsvReader *reader, CsvCell *cell, const char *start, const char *end) {
  trim(&start, &end);
  if (start < end && (*start == '\'' || (*start == '=' && end[-1] == '"')))
    unprotect(&start, &end, cell->is_quoted ? 2 : 1);
  char *target = reader->values + (start - reader->text.start);
  cell->source = start;
  cell->text = target;
  while (cell->is_quoted) {
    const char *doubled_quote = memchr(start, '"', (size_t)(end - start));
    if (!doubled_quote)
      break;
    size_t kept = (size_t)(doubled_quote + 1 - start);
    memcpy(target, start, kept);
    target += kept;
    start = doubled_quote + 2;
  }
  memcpy(target, start, (size_t)(end - start));
  target += end - start;
  *target = '\0';
  cell->length = (size_t)(target - cell->text);
}

static const char *skip_padding(const CsvReader *reader, const char *at) {
  while (is_blank(*at) && *at != reader->separator)
    at++;
  return at;
}

/* NULL if there is none. */
static const char *closing_quote(const char *opening) {
  const char *quote = strchr(opening + 1, '"');
  while (quote && quote[1] == '"')
    quote = strchr(quote + 2, '"');
  return quote;
}

/* Returns the end of the cell, or NULL if it is no quoted cell after all. */
static const char *read_quoted_cell(CsvReader *reader, CsvCell *cell, const char *opening) {
  const char *closing = closing_quote(opening);
  const char *end = closing ? skip_padding(reader, closing + 1) : NULL;
  if (!end || (*end != reader->separator && *end != '\n')) {
    const char ends[] = {reader->separator, '\n', '\0'};
    cell->is_unclosed = !closing || opening + strcspn(opening, ends) < closing;
    return NULL;
  }
  for (const char *at = opening; (at = memchr(at, '\n', (size_t)(closing - at))); at++)
    reader->next_line++;
  cell->is_quoted = true;
  set_text(reader, cell, opening + 1, closing);
  return end;
}

static CsvCell *add_cell(CsvReader *reader) {
  if (reader->cells.count == CSV_MAX_COLUMNS)
    region_fail(reader->region, AP_ERROR_INPUT,
                (Place){reader->text.name, reader->row.first_line, 0},
                "this row has more than the limit of %d columns", CSV_MAX_COLUMNS);
  PUSH(reader->region, &reader->cells, (CsvCell){0});
  return &LAST(&reader->cells);
}

/* Returns whether any cell has text. */
static bool read_row(CsvReader *reader) {
  const char *at = reader->row.end;
  reader->row.start = at;
  reader->row.first_line = reader->next_line++;
  reader->cells.count = 0;
  bool has_text = false;
  const char *line_end = strchr(at, '\n');
  do {
    CsvCell *cell = add_cell(reader);
    at = skip_padding(reader, at);
    const char *end = *at == '"' ? read_quoted_cell(reader, cell, at) : NULL;
    if (!end) {
      end = memchr(at, reader->separator, (size_t)(line_end - at));
      end = end ? end : line_end;
      set_text(reader, cell, at, end);
    } else if (end > line_end) {
      line_end = strchr(end, '\n');
    }
    has_text |= cell->length > 0;
    at = end + 1;
  } while (at <= line_end);
  reader->row.end = at;
  return has_text;
}

void csv_rewind(CsvReader *reader) {
  reader->row = (Text){.name = reader->text.name, .end = reader->text.start};
  reader->row_number = 0;
  reader->next_line = reader->text.first_line;
}

bool csv_next_row(CsvReader *reader) {
  while (reader->row.end < reader->text.end) {
    if (reader->row_number++ % ROWS_BETWEEN_POLLS == 0)
      region_poll(reader->region);
    if (read_row(reader))
      return true;
  }
  return false;
}

char csv_take_separator_line(Text *text) {
  static const char key[] = "sep=";
  const char *at = text->start + (*text->start == '"');
  if (strncasecmp(at, key, strlen(key)) != 0)
    return '\0';
  at += strlen(key);
  const char *end = at + 1 + strspn(at + 1, "\",; \t");
  if (*at == '\n' || *at == '"' || *end != '\n')
    return '\0';
  text->start = end + 1;
  text->first_line++;
  return *at;
}

size_t csv_whole_number(const char *text) {
  if (!is_digit(*text))
    return AP_NONE;
  Scanner scanner = {.at = text};
  int64_t number = scan_digits(&scanner);
  scanner.at += *scanner.at == '.' || *scanner.at == ',';
  const char *fraction = scanner.at;
  scan_digits(&scanner);
  int64_t exponent = 0;
  if (*scanner.at == 'E' || *scanner.at == 'e') {
    scanner.at += scanner.at[1] == '+' ? 2 : 1;
    exponent = is_digit(*scanner.at) ? scan_digits(&scanner) : INT64_MAX;
  } else if (scanner.at - fraction == DIGITS_OF_A_THOUSAND) {
    return AP_NONE;
  }
  if (*scanner.at || exponent > LARGEST_EXPONENT)
    return AP_NONE;
  for (; exponent > 0 && number <= INT32_MAX; exponent--)
    number = 10 * number + (is_digit(*fraction) ? *fraction++ - '0' : 0);
  bool is_whole = !is_digit(fraction[strspn(fraction, "0")]);
  return is_whole && number <= INT32_MAX ? (size_t)number : AP_NONE;
}

CsvCursor csv_cursor_at(const CsvReader *reader, const CsvCell *cell) {
  return (CsvCursor){.at = cell->source,
                     .is_quoted = cell->is_quoted,
                     .in_cell = {.line = 1, .column = 1},
                     .in_file = text_place(&reader->row, cell->source)};
}

static void pass_byte(Place *place, char byte) {
  if (byte == '\n')
    *place = (Place){place->file, place->line + 1, 1};
  else if (!utf8_is_continuation(byte))
    place->column++;
}

void csv_cursor_move(CsvCursor *cursor, Place in_cell) {
  while (cursor->in_cell.line < in_cell.line ||
         (cursor->in_cell.line == in_cell.line && cursor->in_cell.column < in_cell.column)) {
    pass_byte(&cursor->in_cell, *cursor->at);
    if (cursor->is_quoted && *cursor->at == '"')
      pass_byte(&cursor->in_file, *cursor->at++);
    pass_byte(&cursor->in_file, *cursor->at++);
  }
}
