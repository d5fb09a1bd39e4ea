/* Taking an input apart, and judging a status. */
#include "fuzz/input.h"

#include <stdio.h>

size_t input_below(Input *input, size_t bound) {
  if (input->size == 0)
    return 0;
  input->size--;
  return (unsigned char)*input->bytes++ % bound;
}

int input_literal(Input *input, int variable_count) {
  int code = (int)input_below(input, 2 * (size_t)variable_count);
  int variable = 1 + code / 2;
  return code % 2 ? -variable : variable;
}

Ints input_literals(Input *input, int variable_count, size_t most) {
  Ints literals = {0};
  for (size_t count = input_below(input, most + 1); count > 0; count--)
    PUSH(input->region, &literals, input_literal(input, variable_count));
  return literals;
}

Input input_take_until(Input *input, char separator) {
  const char *end = memchr(input->bytes, separator, input->size);
  Input part = *input;
  part.size = end ? (size_t)(end - input->bytes) : input->size;
  /* In a copy of its own, a read past the part's end is one that the sanitizer sees. */
  part.bytes = COPY_ARRAY(input->region, char, input->bytes, part.size);
  size_t taken = part.size + (end != NULL);
  input->bytes += taken;
  input->size -= taken;
  return part;
}

void input_save(const Input *input, const char *name) {
  FILE *file = fopen(name, "wb");
  EXPECT(file, "cannot create %s", name);
  size_t written = fwrite(input->bytes, 1, input->size, file);
  EXPECT(fclose(file) == 0 && written == input->size, "cannot write %s", name);
}

bool input_finished(const Input *input, ap_status status) {
  EXPECT(status >= AP_OK, "%s: %s", ap_status_text(status), ap_context_error(input->context)->text);
  EXPECT(status != AP_UNKNOWN || ap_context_stop(input->context) != AP_STOP_NONE,
         "a call gave up, and no limit was met");
  return status != AP_UNKNOWN;
}

bool input_accepted(const Input *input, ap_status status) {
  /* A missing import or decompressor is the system's error. */
  if (status != AP_ERROR_INPUT && status != AP_ERROR_PROOF && status != AP_ERROR_IO)
    return input_finished(input, status);
  const ap_message *error = ap_context_error(input->context);
  EXPECT(*error->file && *error->cause, "a refusal lacks its file or cause: '%s'", error->text);
  return false;
}
