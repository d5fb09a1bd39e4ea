/* What the rows of a parts list mean. */
#include "tests/support/formulas.h"
#include "tests/support/handles.h"
#include "tests/support/parts_list.h"

#define HEADER "node,part,constraint,limit,path,description\n"

static const ap_parts *clean_list(Region *region, const char *file) {
  ListReading reading = list_read(region, file);
  ck_assert_str_eq(reading.messages, "");
  return reading.parts;
}

static Formula option(const ap_parts *parts, const char *name) {
  return formula_of_literal(ap_product_find(parts->product, name));
}

TEST(rows_are_gathered_by_node) {
  const ap_parts *parts = clean_list(region, HEADER "N,P,a,,,first\n"
                                                    "M,P,b\n"
                                                    ",Loose,a\n"
                                                    "N,,radio,,Front/Door,needed when\n"
                                                    "N,Q,~a,2\n"
                                                    ",Loose,b\n");
  ck_assert_str_eq(ap_parts_path(parts), "p.csv");
  ck_assert_uint_eq(ap_parts_node_count(parts), 4);
  ck_assert_str_eq(ap_parts_node_constraint(parts, 0), "radio");
  ck_assert_str_eq(ap_parts_node_path(parts, 0), "Front/Door");
  ck_assert_str_eq(ap_parts_node_description(parts, 0), "needed when");
  ck_assert_uint_eq(ap_parts_node_limit(parts, 0), 2);
  ck_assert_uint_eq(ap_parts_node_part_count(parts, 0), 2);
  ck_assert_uint_eq(parts->nodes.items[0].guard, option(parts, "radio"));

  ck_assert_uint_eq(ap_parts_node_line(parts, 1), 3);
  ck_assert_uint_eq(ap_parts_node_limit(parts, 1), 1);
  ck_assert_uint_eq(ap_parts_node_first_part(parts, 1), 2);
  ck_assert_uint_eq(parts->nodes.items[1].guard, AP_TRUE);
  ck_assert_ptr_null(ap_parts_node_constraint(parts, 1));
  ck_assert_ptr_null(ap_parts_node_name(parts, 2));

  const size_t lines[] = {2, 6, 3, 4, 7};
  const size_t nodes[] = {0, 0, 1, 2, 3};
  ck_assert_uint_eq(ap_parts_part_count(parts), LENGTH(lines));
  for (size_t i = 0; i < LENGTH(lines); i++) {
    ck_assert_uint_eq(ap_parts_part_line(parts, i), lines[i]);
    ck_assert_uint_eq(ap_parts_part_node(parts, i), nodes[i]);
  }
  ck_assert_str_eq(ap_parts_part_description(parts, 0), "first");
  ck_assert_uint_eq(parts->parts.items[1].constraint, formula_not(option(parts, "a")));
  ck_assert_ptr_null(ap_parts_part_name(parts, LENGTH(lines)));
  ck_assert_uint_eq(ap_parts_part_node(parts, LENGTH(lines)), AP_NONE);
  ck_assert_uint_eq(ap_parts_node_first_part(parts, 4), AP_NONE);
}

TEST(a_default_is_taken_where_no_other_part_is) {
  const ap_parts *parts = clean_list(region, HEADER "N,P,a\nN,D,\"default\"\nM,D,DEFAULT\nN,Q,b\n");
  ck_assert(ap_parts_part_is_default(parts, 1));
  ck_assert(table_of_formula(parts->store, parts->parts.items[1].constraint) ==
            (table_of_literal(-1) & table_of_literal(-2)));
  ck_assert_uint_eq(parts->parts.items[3].constraint, AP_TRUE);
}

TEST(an_option_may_be_called_default) {
  const ap_parts *parts = clean_list(region, HEADER "N,P,Default\n");
  ck_assert_uint_eq(parts->parts.items[0].constraint, option(parts, "Default"));

  const char *file = HEADER "N,P,\"\"\"default\"\"\"\nN,Q,default\n";
  const ap_product *product = product_of_text(region, "car.rules", "option: default");
  ListReading reading = list_read_for(region, product, file, strlen(file));
  ck_assert(!ap_parts_part_is_default(reading.parts, 0));
  ck_assert(ap_parts_part_is_default(reading.parts, 1));
  EXPECT_IN(reading.messages, "p.csv:3:5: column `constraint`: `default` marks a default here");
}

TEST(a_limit_may_be_written_as_spreadsheets_do) {
  const ap_parts *parts =
      clean_list(region, HEADER "N,P,a,2.0\nN,Q,a,\"2,00\"\nN,,,2\nM,P,a,1000\n");
  ck_assert_uint_eq(ap_parts_node_limit(parts, 0), 2);
  ck_assert_uint_eq(ap_parts_node_limit(parts, 1), PARTS_MAX_LIMIT);
  parts = clean_list(region, HEADER "N,P,a,2E+00\n");
  ck_assert_uint_eq(ap_parts_node_limit(parts, 0), 2);
}

typedef struct Case {
  const char *rows;
  const char *message;
} Case;

static void expect_one_message(Region *region, Case wanted, ap_status status) {
  Output file = {.region = region};
  output_format(&file, HEADER "%s", wanted.rows);
  ListReading reading = list_read(region, output_string(&file));
  EXPECT_IN(reading.messages, wanted.message);
  ck_assert_uint_eq(count_in(reading.messages, "\n"), 1);
  ck_assert_int_eq(reading.status, status);
}

TEST(rows_without_a_clear_meaning_are_errors) {
  static const Case cases[] = {
      {"N,P,", "2:5: column `constraint`: part `P` has no constraint"},
      {"N,,a\nN,P,a\nN,,b", "4:3: column `part`: a row without a part holds its node's constraint"},
      {"N,P,default\nN,Q,default", "already has a default, on line 2"},
      {"N,,default", "a default needs a part"},
      {",P,default", "a default needs a node"},
      {",,a", "neither a node nor a part"},
      {"N,P,a,2\nN,Q,b,3", "3:7: column `limit`: node `N` has the limit 3 here, but 2 on line 2"},
      {"N,P,a,0", "found `0`"},
      {"N,P,a,-1", "found `-1`"},
      {"N,P,a,1001", "found `1001`"},
      {"N,P,a,1.5", "found `1.5`"},
      {"N,P,a,1.000", "found `1.000`"},
      {"N,P,a,18446744073709551617", "from 1 to 1000"},
  };
  for (size_t i = 0; i < LENGTH(cases); i++)
    expect_one_message(region, cases[i], AP_ERROR_INPUT);
}

TEST(doubtful_rows_get_a_warning) {
  static const Case cases[] = {
      {"N,P,a\nM,P,a\nN,P,b", "4:3: column `part`: node `N` has part `P` on line 2 too"},
      {"N,P,a\nM,,a\nM,,a", "3:1: column `node`: node `M` has no parts"},
      {"N,P,a,,Front\nN,Q,b,,Rear", "keeps its path `Front` of line 2"},
      {"N,P,raido\nN,Q,~raido", "did you mean `radio`?"},
      {"", "the list has no rows"},
  };
  for (size_t i = 0; i < LENGTH(cases); i++)
    expect_one_message(region, cases[i], AP_OK);
}

TEST(a_dimacs_product_gives_its_names_and_numbers) {
  const char *file = HEADER "N,P,radio\nN,Q,~2\n";
  const ap_product *product = product_of_text(region, "car.cnf", "c 1 radio\np cnf 2 0\n");
  const ap_parts *parts = list_read_for(region, product, file, strlen(file)).parts;
  ck_assert_uint_eq(parts->parts.items[0].constraint, formula_of_literal(1));
  ck_assert_uint_eq(parts->parts.items[1].constraint, formula_of_literal(-2));
}

TEST(thousands_of_unknown_names_get_one_warning_each_and_the_first_a_suggestion) {
  enum {
    COUNT = 3000
  };
  Output rules = {.region = region};
  Output file = {.region = region};
  output_text(&file, HEADER "N,P,$false");
  for (int i = 0; i < COUNT; i++) {
    output_format(&rules, "option: o%d\n", i);
    output_format(&file, " | p%d", i);
  }
  const ap_product *product = product_of_text(region, "car.rules", output_string(&rules));
  const char *text = output_string(&file);
  const char *messages = list_read_for(region, product, text, strlen(text)).messages;
  ck_assert_uint_eq(count_in(messages, "unknown name"), COUNT);
  EXPECT_IN(messages, "`p99` counts as false; did you mean `o99`?");
  EXPECT_IN(messages, "`p2999` counts as false\n");
}

TEST(what_another_product_knows_is_false_without_a_warning) {
  const ap_product *products[] = {product_of_text(region, "car.rules", "option: a"),
                                  product_of_text(region, "van.rules", "option: ramp")};
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "p.csv", HEADER "N,P,ramp | any(\"r*\")\n");
  const char *path = scratch_path(scratch, "p.csv");
  ap_context *context = region_context(region);
  ap_context_set_strict(context, true);
  ap_parts *parts = NULL;
  ck_assert_int_eq(ap_parts_read_among(context, products[0], products, 1, path, &parts),
                   AP_ERROR_INPUT);
  ck_assert_int_eq(ap_parts_read_among(context, products[0], products, 2, path, &parts), AP_OK);
  ck_assert_uint_eq(parts->parts.items[0].constraint, AP_FALSE);
  ap_parts_free(parts);
}
