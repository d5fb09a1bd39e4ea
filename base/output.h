/* Fast text output, to a file or into memory. */
#ifndef BASE_OUTPUT_H
#define BASE_OUTPUT_H

#include "base/vector.h"

#include <stdio.h>

/* Make one as `(Output){.region = region, .file = file}`. Without a file, the text piles up in
 * `buffer`. A write that the system refuses fails with AP_ERROR_IO. */
typedef struct Output {
  Region *region;
  FILE *file;
  const char *name; /* of the file, for messages; may be NULL */
  Chars buffer;
} Output;

/* The most bytes that format_unsigned and format_signed touch. */
enum {
  NUMBER_SIZE = 24
};

/* Write the number in decimal, without a closing 0, and return its end. */
char *format_unsigned(char *target, uint64_t number);
char *format_signed(char *target, int64_t number);

void output_make_room(Output *output, size_t size);

/* Where to put up to `size` bytes. output_commit then takes those before `end`. */
static inline char *output_room(Output *output, size_t size) {
  if (output->buffer.capacity - output->buffer.count <= size)
    output_make_room(output, size);
  return output->buffer.items + output->buffer.count;
}

static inline void output_commit(Output *output, const char *end) {
  output->buffer.count = (size_t)(end - output->buffer.items);
}

static inline void output_bytes(Output *output, const char *bytes, size_t size) {
  memcpy(output_room(output, size), bytes, size);
  output->buffer.count += size;
}

static inline void output_text(Output *output, const char *text) {
  output_bytes(output, text, strlen(text));
}

static inline void output_char(Output *output, char character) {
  output_bytes(output, &character, 1);
}

static inline void output_unsigned(Output *output, uint64_t number) {
  output_commit(output, format_unsigned(output_room(output, NUMBER_SIZE), number));
}

static inline void output_signed(Output *output, int64_t number) {
  output_commit(output, format_signed(output_room(output, NUMBER_SIZE), number));
}

void output_format(Output *output, const char *format, ...) PRINTF_LIKE(2, 3);

/* Hands all text to the system. Needs a file. */
void output_flush(Output *output);

/* The text so far, with a closing 0. Valid until the next write. Needs an output without a file. */
const char *output_string(Output *output);

/* Fails with "name: action: the system's words for `error`". */
_Noreturn void fail_with_errno(Region *region, const char *name, const char *action, int error);

#endif
