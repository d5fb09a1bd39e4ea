/* Clauses as rules that a person can read: the negative literals are the condition, and the
 * positive ones what follows from it. Explanations print thousands, so there is no printf here. */
#include "formula/syntax.h"
#include "product/product.h"

#include <stdlib.h>

/* Takes the bytes that fit, and counts all. */
typedef struct Sink {
  char *buffer;
  size_t room;
  size_t length;
} Sink;

static inline void put_bytes(Sink *sink, const char *bytes, size_t size) {
  if (sink->length + size < sink->room)
    memcpy(sink->buffer + sink->length, bytes, size);
  else if (sink->length < sink->room)
    memcpy(sink->buffer + sink->length, bytes, sink->room - sink->length);
  sink->length += size;
}

static inline void put(Sink *sink, const char *text) {
  put_bytes(sink, text, strlen(text));
}

static void put_quoted(Sink *sink, const char *name) {
  put(sink, "\"");
  for (; *name; name++) {
    if (*name == '"' || *name == '\\')
      put(sink, "\\");
    put_bytes(sink, name, 1);
  }
  put(sink, "\"");
}

static void put_variable(Sink *sink, const Legend *legend, int variable) {
  const char *name = legend_name(legend, variable);
  if (!name) {
    char digits[NUMBER_SIZE];
    put_bytes(sink, digits, (size_t)(format_unsigned(digits, (uint64_t)variable) - digits));
  } else if (name_needs_quotes(name)) {
    put_quoted(sink, name);
  } else {
    put(sink, name);
  }
}

static void put_side(Sink *sink, const Legend *legend, Literals clause, bool negative) {
  bool is_first = true;
  for (size_t i = 0; i < clause.count; i++) {
    if ((clause.items[i] < 0) != negative)
      continue;
    if (!is_first)
      put_bytes(sink, negative ? " & " : " | ", strlen(" & "));
    put_variable(sink, legend, abs(clause.items[i]));
    is_first = false;
  }
}

static void put_clause(Sink *sink, const Legend *legend, Literals clause, bool is_conjunct) {
  if (clause.count == 0) {
    put(sink, "$false");
    return;
  }
  size_t negatives = 0;
  for (size_t i = 0; i < clause.count; i++)
    negatives += clause.items[i] < 0;
  bool forbids = negatives == clause.count;
  bool has_brackets = clause.count > 1 && (forbids || is_conjunct);
  if (forbids)
    put(sink, "~");
  if (has_brackets)
    put(sink, "(");
  put_side(sink, legend, clause, true);
  if (negatives > 0 && !forbids)
    put(sink, " => ");
  put_side(sink, legend, clause, false);
  if (has_brackets)
    put(sink, ")");
}

static void put_rule(Sink *sink, const ap_product *product, size_t rule) {
  size_t first = product_first_clause(product, rule);
  size_t end = product_first_clause(product, rule + 1);
  if (first == end)
    put(sink, "$true");
  for (size_t i = first; i < end; i++) {
    if (i > first)
      put(sink, " & ");
    put_clause(sink, &product->legend, cnf_clause(&product->cnf, i), end - first > 1);
  }
}

size_t ap_product_rule_text(const ap_product *product, size_t rule, char *buffer, size_t size) {
  Sink sink = {.buffer = buffer, .room = size};
  if (rule < product->rules.count)
    put_bytes(&sink, product->rules.items[rule].text, product->rules.items[rule].text_length);
  else if (rule < product->rule_count)
    put_rule(&sink, product, rule);
  if (size > 0)
    buffer[MIN(sink.length, size - 1)] = '\0';
  return sink.length;
}
