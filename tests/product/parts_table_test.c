/* Parts lists as files: their forms, their headers, and where messages point. */
#include "base/table.h"
#include "tests/support/handles.h"
#include "tests/support/parts_list.h"

#define HEADER "node,part,constraint\n"

static void expect_one_part(ListReading reading) {
  ck_assert_str_eq(reading.messages, "");
  ck_assert_uint_eq(ap_parts_node_count(reading.parts), 1);
  ck_assert_uint_eq(ap_parts_part_count(reading.parts), 1);
  ck_assert_str_eq(ap_parts_node_name(reading.parts, 0), "Tür");
  ck_assert_str_eq(ap_parts_part_name(reading.parts, 0), "007");
  ck_assert_str_eq(ap_parts_part_constraint(reading.parts, 0), "a | b");
}

static const char *errors_of(Region *region, const char *file) {
  ListReading reading = list_read(region, file);
  ck_assert_int_eq(reading.status, AP_ERROR_INPUT);
  return reading.messages;
}

TEST(every_way_to_save_a_list_gives_the_same) {
  static const char *const files[] = {
      "node,part,constraint\nTür,007,a | b",
      "\xef\xbb\xbfnode;part;constraint;note\r\nTür;007;a | b;x,y,z\r\n",
      "node\tpart\tnote\tconstraint\rT\xfcr\t007\t\ta | b\r",
      "sep=;\nnode;part;constraint\nTür;007;a | b\n",
      "\"sep=:\"\nnode:part:constraint\nTür:007:a | b\n",
      "sep=;,,\nnode,part,constraint\nTür,007,a | b\n",
      " Constraint , PART ,\"Node\"\n\"a | b\",\"007\",\"Tür\"\n",
      "\"Doors, by node; part\n\npart\n;;\nnode;part;constraint\n;;\nTür;007;a | b\n\n;;\n",
      ",node,part,constraint,limit,,\n1,Tür,007,a | b\n",
      "node,part,constraint\nTür,007,a | b,,, \nNode,Part,Constraint\n",
      "node,part,constraint,\"two\nlines\",date\nTür,007,a | b\n,,,a remark\n",
  };
  for (size_t i = 0; i < LENGTH(files); i++)
    expect_one_part(list_read(region, files[i]));
}

TEST(a_list_may_be_in_utf16) {
  Chars wide = {0};
  APPEND(region, &wide, "\xff\xfe", 2);
  for (const char *at = "node\tpart\tconstraint\r\nT\xfcr\t007\ta | b\r\n"; *at; at++) {
    PUSH(region, &wide, *at);
    PUSH(region, &wide, '\0');
  }
  const ap_product *product = product_of_text(region, "car.rules", "option: a, b");
  expect_one_part(list_read_for(region, product, wide.items, wide.count));
}

TEST(a_workbook_is_to_be_saved_as_csv) {
  EXPECT_IN(errors_of(region, "PK\x03\x04 and more"), "save the sheet as CSV");
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "old.xls", "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1");
  const ap_product *product = product_of_text(region, "car.rules", "option: a");
  ap_context *context = region_context(region);
  ap_parts *parts = NULL;
  ck_assert_int_eq(ap_parts_read(context, product, scratch_path(scratch, "old.xls"), &parts),
                   AP_ERROR_INPUT);
  EXPECT_IN(ap_context_error(context)->cause, "save the sheet as CSV");
}

TEST(faults_of_the_header_are_named) {
  EXPECT_IN(errors_of(region, ""), "the file is empty");
  EXPECT_IN(errors_of(region, "N,P,a\n"), "found no header");
  ck_assert_str_eq(errors_of(region, "Title\nnode;part\nN;P\n"),
                   "p.csv:2: the header has no column `constraint`\n");
  ck_assert_str_eq(
      errors_of(region, "node,Part number,contsraint\n"),
      "p.csv:1:6: the header has no column `part`; if `Part number` is meant, rename it\n"
      "p.csv:1:18: the header has no column `constraint`; if `contsraint` is meant, rename it\n");
  EXPECT_IN(errors_of(region, "node,part,constraint,Part\n"),
            "p.csv:1:22: the header has the column `part` twice");
  ck_assert_str_eq(list_read(region, "node,part,constraint,limits\nN,P,a,2\n").messages,
                   "warning: p.csv:1:22: the column `limits` is ignored; did you mean `limit`?\n");
}

TEST(a_value_outside_the_named_columns_is_never_lost_in_silence) {
  EXPECT_IN(errors_of(region, HEADER "N,P,a,b\n"), "p.csv:2:7: this value lies beyond");
  ck_assert_str_eq(
      list_read(region, "node,part,constraint,\nN,P,a,b\nN,Q,b,a\n").messages,
      "warning: p.csv:2:7: values in the columns after the last named one are ignored\n");
}

TEST(an_unclosed_quote_is_named_where_it_opens) {
  const char *errors = errors_of(region, HEADER "N,\"P,a\nN,Q,\"b\"\nN,R,\"a\n");
  EXPECT_IN(errors, "p.csv:2:3: column `part`: the quote that opens here");
  EXPECT_IN(errors, "p.csv:4:5: column `constraint`: the quote that opens here");
  ck_assert_uint_eq(count_in(errors, "\n"), 2);
}

TEST(messages_point_into_the_file_and_name_the_row) {
  const char *errors = errors_of(region, HEADER "Tür,P,\"\"\"tow bar\"\" & raido &\n"
                                                " \"\"ü\"\" & & a\"\n"
                                                "N,Q,(b | nope\n"
                                                "N,R\n");
  EXPECT_IN(errors, "warning: p.csv:2:22: column `constraint`: unknown name `raido` counts as "
                    "false; did you mean `radio`?\n");
  EXPECT_IN(errors, "\np.csv:3:10: row 2, column `constraint`: expected a name");
  EXPECT_IN(errors, "\np.csv:4:5: row 3, column `constraint`: this `(` is never closed");
  EXPECT_IN(errors, "\np.csv:5:4: row 4, column `constraint`: part `R` has no constraint");
}

TEST(errors_beyond_the_limit_are_counted) {
  for (size_t count = TABLE_MAX_ERRORS; count <= TABLE_MAX_ERRORS + 7; count += 7) {
    Output file = {.region = region};
    output_text(&file, HEADER);
    for (size_t i = 0; i < count; i++)
      output_format(&file, "N,P%zu,a &\n", i);
    const char *errors = errors_of(region, output_string(&file));
    ck_assert_uint_eq(count_in(errors, "expected a name"), TABLE_MAX_ERRORS);
    ck_assert_uint_eq(count_in(errors, "p.csv:22: 7 more errors"), count > TABLE_MAX_ERRORS);
    EXPECT_NOT_IN(errors, "warning");
  }
}

TEST(a_row_beyond_the_limit_of_columns_ends_the_reading) {
  Output file = {.region = region};
  output_text(&file, HEADER "N,P,\n");
  for (size_t i = 0; i < CSV_MAX_COLUMNS; i++)
    output_char(&file, ',');
  const char *errors = errors_of(region, output_string(&file));
  EXPECT_IN(errors, "has no constraint");
  EXPECT_IN(errors, "p.csv:3: this row has more than the limit");
}

TEST(strictness_makes_an_error_of_each_unknown_name) {
  ap_context_set_strict(region_context(region), true);
  const char *errors = errors_of(region, HEADER "N,P,xx & yy\nN,Q,xx | zz\n");
  ck_assert_uint_eq(count_in(errors, "unknown name"), 3);
  EXPECT_NOT_IN(errors, "counts as false");
  EXPECT_NOT_IN(errors, "warning");
}

TEST(reading_needs_no_context_and_stops_when_cancelled) {
  const ap_product *product = product_of_text(region, "car.rules", "option: a");
  const char *file = HEADER "N,P,\nN,Q,(x\n";
  ap_parts *parts = NULL;
  ck_assert_int_eq(ap_parts_parse(NULL, product, "p", file, strlen(file), &parts), AP_ERROR_INPUT);
  ck_assert_int_eq(ap_parts_read(NULL, NULL, "p", &parts), AP_ERROR_USAGE);
  ap_context_cancel(region_context(region));
  ck_assert_int_eq(list_read_for(region, product, file, strlen(file)).status, AP_UNKNOWN);
}
