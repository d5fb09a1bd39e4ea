/* Recursive descent, which JSON_MOST_LEVELS bounds. */
#include "base/json.h"

#include "base/encoding.h"
#include "base/names.h"

#include <ctype.h>
#include <stdlib.h>

typedef struct Reader {
  Region *region;
  const char *start;
  const char *at;
  const char *end;
} Reader;

static Place place_of(const Reader *reader) {
  size_t before = utf8_length(reader->start, (size_t)(reader->at - reader->start));
  return (Place){.line = 1, .column = before + 1};
}

static _Noreturn void fail(const Reader *reader, const char *cause) {
  region_fail(reader->region, AP_ERROR_INPUT, place_of(reader), "%s", cause);
}

/* 0 at the end. */
static unsigned char peek(const Reader *reader) {
  return reader->at < reader->end ? (unsigned char)*reader->at : 0;
}

static bool take(Reader *reader, const char *word) {
  size_t length = strlen(word);
  if ((size_t)(reader->end - reader->at) < length || memcmp(reader->at, word, length) != 0)
    return false;
  reader->at += length;
  return true;
}

static bool take_one_of(Reader *reader, const char *characters) {
  bool matches = peek(reader) && strchr(characters, peek(reader));
  reader->at += matches;
  return matches;
}

static void skip_blanks(Reader *reader) {
  while (take_one_of(reader, " \t\r\n"))
    continue;
}

static void read_digits(Reader *reader) {
  if (!isdigit(peek(reader)))
    fail(reader, "expected a digit");
  while (isdigit(peek(reader)))
    reader->at++;
}

static void read_number(Reader *reader) {
  take(reader, "-");
  if (!take(reader, "0"))
    read_digits(reader);
  if (take(reader, "."))
    read_digits(reader);
  if (take_one_of(reader, "eE")) {
    take_one_of(reader, "+-");
    read_digits(reader);
  }
}

/* Reads a run of \u escapes after its first \u, as UTF-16. */
static void read_code_units(Reader *reader, Chars *text) {
  Chars wide = {0};
  do {
    char digits[5] = "";
    for (size_t i = 0; i < 4; i++) {
      if (!isxdigit(peek(reader)))
        fail(reader, "expected four hexadecimal digits after \\u");
      digits[i] = *reader->at++;
    }
    unsigned long unit = strtoul(digits, NULL, 16);
    if (unit == 0)
      fail(reader, "a string cannot hold \\u0000");
    PUSH(reader->region, &wide, (char)(unit >> 8));
    PUSH(reader->region, &wide, (char)(unit & 0xff));
  } while (take(reader, "\\u"));
  if (!utf16_decode(reader->region, ENCODING_UTF16_BIG, &wide, text) || wide.count > 0)
    fail(reader, "half of a surrogate pair is missing");
  region_release(reader->region, wide.items);
}

static void read_escape(Reader *reader, Chars *text) {
  static const char letters[] = "\"\\/bfnrt";
  static const char meanings[] = "\"\\/\b\f\n\r\t";
  if (take(reader, "u"))
    read_code_units(reader, text);
  else if (take_one_of(reader, letters))
    PUSH(reader->region, text, meanings[strchr(letters, reader->at[-1]) - letters]);
  else
    fail(reader, "unknown escape");
}

/* Starts after the opening quote. */
static const char *read_string(Reader *reader) {
  Chars text = {0};
  while (!take(reader, "\"")) {
    if (reader->at == reader->end)
      fail(reader, "a string is not closed");
    if (peek(reader) < ' ')
      fail(reader, "a control character in a string must be escaped");
    if (take(reader, "\\"))
      read_escape(reader, &text);
    else
      PUSH(reader->region, &text, *reader->at++);
  }
  PUSH(reader->region, &text, '\0');
  return text.items;
}

static const char *read_key(Reader *reader, Names *keys) {
  skip_blanks(reader);
  Reader before = *reader;
  if (!take(reader, "\""))
    fail(reader, "expected a key in double quotes");
  const char *key = read_string(reader);
  size_t known = names_count(keys);
  if (names_add(reader->region, keys, key, strlen(key)) != known)
    fail(&before, "this key is repeated");
  skip_blanks(reader);
  if (!take(reader, ":"))
    fail(reader, "expected `:`");
  return key;
}

static JsonNode read_value(Reader *reader, int level);

/* Starts after the opening bracket. */
static void read_children(Reader *reader, JsonNode *node, int level) {
  if (level > JSON_MOST_LEVELS)
    region_fail(reader->region, AP_ERROR_INPUT, place_of(reader),
                "arrays and objects are nested more than %d levels deep", JSON_MOST_LEVELS);
  bool is_object = node->type == JSON_OBJECT;
  const char *closing = is_object ? "}" : "]";
  skip_blanks(reader);
  if (take(reader, closing))
    return;
  Names keys = {0};
  do {
    const char *key = is_object ? read_key(reader, &keys) : NULL;
    JsonNode child = read_value(reader, level);
    child.key = key;
    PUSH(reader->region, &node->children, child);
  } while (take(reader, ","));
  if (!take(reader, closing))
    fail(reader, is_object ? "expected `,` or `}`" : "expected `,` or `]`");
}

/* Takes the blanks on both sides too. */
static JsonNode read_value(Reader *reader, int level) {
  skip_blanks(reader);
  JsonNode node = {.type = JSON_NULL, .source = reader->at};
  if (take_one_of(reader, "{[")) {
    node.type = *node.source == '{' ? JSON_OBJECT : JSON_ARRAY;
    read_children(reader, &node, level + 1);
  } else if (take(reader, "\"")) {
    node.type = JSON_STRING;
    node.string = read_string(reader);
  } else if (peek(reader) == '-' || isdigit(peek(reader))) {
    node.type = JSON_NUMBER;
    read_number(reader);
  } else if (take(reader, "true") || take(reader, "false")) {
    node.type = JSON_BOOLEAN;
  } else if (!take(reader, "null")) {
    fail(reader, "expected a JSON value");
  }
  node.source_size = (size_t)(reader->at - node.source);
  skip_blanks(reader);
  return node;
}

JsonNode json_parse(Region *region, const char *bytes, size_t size) {
  if (!utf8_is_valid(bytes, size))
    region_fail(region, AP_ERROR_INPUT, NOWHERE, "the text is not UTF-8");
  Reader reader = {.region = region, .start = bytes, .at = bytes, .end = bytes + size};
  JsonNode node = read_value(&reader, 0);
  if (reader.at != reader.end)
    fail(&reader, "expected nothing after the value");
  return node;
}

const JsonNode *json_member(const JsonNode *object, const char *key) {
  for (size_t i = 0; object->type == JSON_OBJECT && i < object->children.count; i++)
    if (strcmp(object->children.items[i].key, key) == 0)
      return &object->children.items[i];
  return NULL;
}
