/* Rows, cells and numbers of CSV text. */
#include "base/csv.h"
#include "base/output.h"
#include "base/random.h"
#include "tests/support/test.h"

enum {
  ROWS = 4,
  COLUMNS = 3,
  LONGEST_CELL = 8
};

static CsvReader open_csv(Region *region, const char *file, char separator) {
  Text text = text_whole(text_open(source_of_memory(region, "t.csv", file, strlen(file))));
  CsvReader reader = {.region = region,
                      .text = text,
                      .separator = separator,
                      .values = region_alloc(region, (size_t)(text.end - text.start), 1)};
  csv_rewind(&reader);
  return reader;
}

/* Each row as its number, its line, and its cells in brackets. `?` marks an unclosed quote. */
static const char *rows_of(Region *region, const char *file) {
  CsvReader reader = open_csv(region, file, ',');
  Output rows = {.region = region};
  while (csv_next_row(&reader)) {
    output_format(&rows, "%zu@%zu", reader.row_number, reader.row.first_line);
    for (size_t i = 0; i < reader.cells.count; i++)
      output_format(&rows, "[%s]%s", reader.cells.items[i].text,
                    reader.cells.items[i].is_unclosed ? "?" : "");
    output_char(&rows, ' ');
  }
  return output_string(&rows);
}

TEST(empty_rows_count_but_are_not_given) {
  ck_assert_str_eq(rows_of(region, "\n, ,\"\"\n\"a\nb\",c\n\nd,"), "3@3[a\nb][c] 5@6[d][] ");
}

TEST(blanks_around_cells_are_dropped) {
  ck_assert_str_eq(rows_of(region, " a b\t, \" c \" ,\xc2\xa0g\xc2\xa0"), "1@1[a b][c][g] ");
}

TEST(a_typed_cell_keeps_its_quotes) {
  ck_assert_str_eq(rows_of(region, "\"tow bar\" & a,17\" wheel"),
                   "1@1[\"tow bar\" & a][17\" wheel] ");
}

TEST(an_unclosed_quote_spoils_only_its_row) {
  ck_assert_str_eq(rows_of(region, "\"a,b\n\"c\",d\n\"e"), "1@1[\"a]?[b] 2@2[c][d] 3@3[\"e]? ");
}

TEST(protection_from_spreadsheets_is_taken_off) {
  ck_assert_str_eq(
      rows_of(region, "'=a,'+b,\"'-c,d\",' @e,'f,',=\"007\",\"=\"\"08\"\"\",=\"a\"&\"b\""),
      "1@1[=a][+b][-c,d][@e]['f]['][007][08][=\"a\"&\"b\"] ");
}

TEST(a_whole_number_may_have_zeros_after_its_mark_or_an_exponent) {
  static const struct {
    const char *text;
    size_t value;
  } numbers[] = {{"0", 0},
                 {"007", 7},
                 {"2.", 2},
                 {"2,0", 2},
                 {"2.0000", 2},
                 {"1E+00", 1},
                 {"1,50E+01", 15},
                 {"1.000E+00", 1},
                 {"1e3", 1000},
                 {"0.25E+02", 25},
                 {"2147483647", INT32_MAX}};
  for (size_t i = 0; i < LENGTH(numbers); i++)
    EXPECT(csv_whole_number(numbers[i].text) == numbers[i].value, "%s", numbers[i].text);
  static const char *const others[] = {"",         "-1",    ".0",    "1.5",       "1.000",
                                       "1,000",    "1 000", "1E",    "1E+",       "1E-01",
                                       "1.55E+01", "3E+09", "0E+99", "2147483648"};
  for (size_t i = 0; i < LENGTH(others); i++)
    EXPECT(csv_whole_number(others[i]) == AP_NONE, "%s", others[i]);
}

TEST(a_line_names_the_separator_only_if_nothing_else_follows) {
  const char *files[] = {"SEP=|\nx", "sep=\nx", "sep=;x\n"};
  for (size_t i = 0; i < LENGTH(files); i++) {
    Text text = open_csv(region, files[i], ',').text;
    ck_assert_int_eq(csv_take_separator_line(&text), i == 0 ? '|' : '\0');
    ck_assert_uint_eq(text.first_line, i == 0 ? 2 : 1);
  }
}

/* It neither starts nor ends with a blank. */
static const char *random_cell(Region *region, Random *random) {
  static const char *const pieces[] = {"a", "\"", ",", ";", "é", "x y", "x\ty", "x\ny"};
  Output cell = {.region = region};
  for (size_t i = random_below(random, LONGEST_CELL); i > 0; i--)
    output_text(&cell, pieces[random_below(random, LENGTH(pieces))]);
  return output_string(&cell);
}

static void write_cell(Output *file, const char *cell, bool is_quoted) {
  output_text(file, is_quoted ? "\"" : "");
  for (; *cell; cell++) {
    if (*cell == '"')
      output_char(file, '"');
    output_char(file, *cell);
  }
  output_text(file, is_quoted ? "\"" : "");
}

TEST(random_tables_are_read_as_they_were_written) {
  Random random = {1};
  for (int round = test_rounds(500); round > 0; round--) {
    char separator = ",;\t"[round % 3];
    const char special[] = {separator, '"', '\n', '\0'};
    const char *cells[ROWS][COLUMNS];
    Output file = {.region = region};
    for (size_t row = 0; row < ROWS; row++) {
      for (size_t column = 0; column < COLUMNS; column++) {
        const char *cell = cells[row][column] = random_cell(region, &random);
        write_cell(&file, cell, strpbrk(cell, special) || random_below(&random, 2));
        output_char(&file, separator);
      }
      output_text(&file, round % 2 ? "end\r\n" : "end\n");
    }
    CsvReader reader = open_csv(region, output_string(&file), separator);
    for (size_t row = 0; row < ROWS; row++) {
      EXPECT(csv_next_row(&reader) && reader.cells.count == COLUMNS + 1, "round %d", round);
      for (size_t column = 0; column < COLUMNS; column++)
        EXPECT(strcmp(reader.cells.items[column].text, cells[row][column]) == 0, "round %d", round);
    }
    EXPECT(!csv_next_row(&reader), "round %d", round);
  }
}
