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
