/* A strict reader of JSON (RFC 8259), for small texts such as one request. */
#ifndef BASE_JSON_H
#define BASE_JSON_H

#include "base/vector.h"

enum {
  JSON_MOST_LEVELS = 32
};

typedef enum JsonType {
  JSON_NULL,
  JSON_BOOLEAN,
  JSON_NUMBER,
  JSON_STRING,
  JSON_ARRAY,
  JSON_OBJECT
} JsonType;

typedef struct JsonNode {
  JsonType type;
  const char *key;    /* in an object */
  const char *string; /* of a string: valid UTF-8, with its escapes resolved */
  const char *source; /* the value as it was written, within the bytes that were read */
  size_t source_size;
  VECTOR(struct JsonNode) children;
} JsonNode;

/* The one value in these bytes, which need no closing 0. Beyond the standard, it refuses a repeated
 * key, \u0000, half a surrogate pair and deep nesting. It fails with AP_ERROR_INPUT, at a place in
 * line 1 whose column counts all characters before it. */
JsonNode json_parse(Region *region, const char *bytes, size_t size);

/* NULL if the node is no object, or has no such member. */
const JsonNode *json_member(const JsonNode *object, const char *key);

#endif
