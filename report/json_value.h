/* The parts of a JSON record. */
#ifndef REPORT_JSON_VALUE_H
#define REPORT_JSON_VALUE_H

#include "report/fields.h"

/* The rules that were cited so far, each composed once. All zeros is none. */
typedef struct JsonRules {
  Output text;
  Sizes ends;      /* 0, and then where each rule ends in `text` */
  uint32_t *slots; /* for each rule of the product, its index in `ends`, or 0 */
} JsonRules;

void json_string(Output *output, const char *text);
void json_comma_unless_first(Output *output, size_t index);

/* These three are for any member of an object but the first. */
void json_key(Output *output, const char *key);
void json_count(Output *output, const char *key, size_t count);
void json_text_unless_null(Output *output, const char *key, const char *text);

/* Both write to the report's output. The report's state must begin with its JsonRules. */
void json_rule(Report *report, size_t rule);
void json_value(Report *report, Shape shape, const Value *value);

#endif
