/* Merging facts over types, and writing them. */
#include "report/page_facts.h"

#include "report/escape.h"
#include "report/json_value.h"

enum {
  TYPES_PER_DIGIT = 6
};

static size_t row_width(const FactStore *store) {
  return store->type_count / TYPES_PER_DIGIT + 1;
}

void facts_add(FactStore *store, Facts *facts, size_t type) {
  Region *region = store->draft.region;
  Chars *draft = &store->draft.buffer;
  size_t fact = names_add(region, &facts->texts, draft->items, draft->count);
  draft->count = 0;
  EXTEND(region, &facts->types, (fact + 1) * row_width(store));
  if (type == AP_NONE)
    return;
  char *digit = &facts->types.items[fact * row_width(store) + type / TYPES_PER_DIGIT];
  *digit = (char)(*digit | 1 << (type % TYPES_PER_DIGIT));
}

/* A set is spelt as its leading zeros, counted, then a blank, and its digits up to the last that is
 * not zero. */
static size_t set_of(FactStore *store, const char *row) {
  static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  size_t start = 0;
  size_t end = row_width(store);
  while (end > 0 && row[end - 1] == 0)
    end--;
  while (start < end && row[start] == 0)
    start++;
  Output *draft = &store->draft;
  draft->buffer.count = 0;
  output_unsigned(draft, start);
  output_char(draft, ' ');
  for (size_t i = start; i < end; i++)
    output_char(draft, digits[(size_t)row[i]]);
  return names_add(draft->region, &store->sets, draft->buffer.items, draft->buffer.count);
}

void facts_write(FactStore *store, Output *output, const char *key, const Facts *facts) {
  json_key(output, key);
  output_char(output, '[');
  for (size_t fact = 0; fact < names_count(&facts->texts); fact++) {
    json_comma_unless_first(output, fact);
    output_char(output, '[');
    output_unsigned(output, set_of(store, &facts->types.items[fact * row_width(store)]));
    output_char(output, ',');
    output_text(output, names_at(&facts->texts, fact));
    output_char(output, ']');
  }
  output_text(output, "]\n");
}

void facts_write_sets(const FactStore *store, Output *output) {
  json_key(output, "sets");
  output_char(output, '[');
  for (size_t set = 0; set < names_count(&store->sets); set++) {
    json_comma_unless_first(output, set);
    json_string(output, names_at(&store->sets, set));
  }
  output_char(output, ']');
}

void page_string(Output *output, const char *text) {
  Region *scratch = region_child(output->region);
  char *line = region_string(scratch, text ? text : "", text ? strlen(text) : 0);
  for (char *blank = line; (blank = strpbrk(blank, "\t\r\n"));)
    *blank = ' ';
  Output visible = {.region = scratch};
  escape_for_terminal(&visible, line);
  Output json = {.region = scratch};
  json_string(&json, output_string(&visible));

  /* Without a < there is no way to end the element, or to start a comment in it. */
  for (const char *at = output_string(&json); *at; at++) {
    if (*at == '<')
      output_text(output, "\\u003c");
    else
      output_char(output, *at);
  }
  region_free(scratch);
}
