/* The grammar is that of RFC 8259. */
#include "base/json.h"
#include "tests/support/test.h"

static void parse(Region *region, void *data) {
  const Chars *text = data;
  json_parse(region, text->items, text->count);
}

/* The copy has no closing 0, so that a sanitiser sees any read past the end. */
static bool accepts(Region *region, const char *text, size_t size) {
  Region *scratch = region_child(region);
  Chars copy = {.items = COPY_ARRAY(scratch, char, text, size), .count = size};
  ap_status status = region_try(scratch, parse, &copy);
  EXPECT(status == AP_OK || status == AP_ERROR_INPUT, "status %d", status);
  region_free(scratch);
  return status == AP_OK;
}

static const char sample[] =
    "{\"a\" : [1, -0.5e+3, true, null, {}],\"s\":\"\\u00e4\\ud83d\\ude00\\n\\/\\\\\\\"\xc3\xa4\"}";

TEST(values_keep_their_source_and_strings_lose_their_escapes) {
  JsonNode root = json_parse(region, sample, strlen(sample));
  ck_assert_str_eq(json_member(&root, "s")->string, "\xc3\xa4\xf0\x9f\x98\x80\n/\\\"\xc3\xa4");
  ck_assert_ptr_null(json_member(&root, "b"));
  const JsonNode *list = json_member(&root, "a");
  const JsonType types[] = {JSON_NUMBER, JSON_NUMBER, JSON_BOOLEAN, JSON_NULL, JSON_OBJECT};
  ck_assert_uint_eq(list->children.count, LENGTH(types));
  for (size_t i = 0; i < LENGTH(types); i++)
    ck_assert_int_eq(list->children.items[i].type, types[i]);
  const JsonNode *number = &list->children.items[1];
  ck_assert_str_eq(region_string(region, number->source, number->source_size), "-0.5e+3");
}

TEST(what_is_not_json_is_refused) {
  static const char *const texts[] = {"",
                                      "01",
                                      "1.",
                                      "-",
                                      "+1",
                                      ".5",
                                      "1e",
                                      "[1,]",
                                      "[1 2]",
                                      "{a:1}",
                                      "{\"a\"}",
                                      "{\"a\":1,}",
                                      "'a'",
                                      "\"\\x\"",
                                      "\"\\u12\"",
                                      "\"\t\"",
                                      "\"\xff\"",
                                      "\"\\ud83d\"",
                                      "\"\\ude00\"",
                                      "\"\\u0000\"",
                                      "True",
                                      "NaN",
                                      "{} {}",
                                      "\"\\ud83d\\u0041\"",
                                      "{\"a\":1,\"\\u0061\":2}"};
  for (size_t i = 0; i < LENGTH(texts); i++)
    EXPECT(!accepts(region, texts[i], strlen(texts[i])), "%s is accepted", texts[i]);
  ck_assert(!accepts(region, "1\0", 2));
  for (size_t size = 0; size < strlen(sample); size++)
    EXPECT(!accepts(region, sample, size), "the first %zu bytes are accepted", size);
}

TEST(nesting_is_limited) {
  for (size_t levels = JSON_MOST_LEVELS; levels <= JSON_MOST_LEVELS + 1; levels++) {
    char *text = region_alloc(region, 2, levels);
    memset(text, '[', levels);
    memset(text + levels, ']', levels);
    ck_assert(accepts(region, text, 2 * levels) == (levels == JSON_MOST_LEVELS));
  }
}

TEST(an_error_names_its_column_in_characters) {
  const char *text = "[\"\xc3\xa4\",?]";
  ck_assert(!accepts(region, text, strlen(text)));
  ck_assert_uint_eq(ap_context_error(region_context(region))->column, 6);
}
