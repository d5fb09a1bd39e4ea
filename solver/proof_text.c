/* A line gets its room first, so that the numbers are written without a check each. */
#include "solver/proof_text.h"

enum {
  PUNCTUATION_NUMBERS = 4
};

static char *room_for(Output *output, size_t numbers) {
  return output_room(output, (numbers + PUNCTUATION_NUMBERS) * NUMBER_SIZE);
}

static inline char *put_number(char *at, uint64_t number) {
  at = format_unsigned(at, number);
  *at++ = ' ';
  return at;
}

static char *put_letter(char *at, char letter) {
  *at++ = letter;
  *at++ = ' ';
  return at;
}

static char *put_literals(char *at, const int *literals, size_t size) {
  for (size_t i = 0; i < size; i++) {
    at = format_signed(at, literals[i]);
    *at++ = ' ';
  }
  return put_letter(at, '0');
}

static char *put_numbers(char *at, const uint64_t *numbers, size_t count) {
  for (size_t i = 0; i < count; i++)
    at = put_number(at, numbers[i]);
  return put_letter(at, '0');
}

static void end_line(Output *output, char *end) {
  end[-1] = '\n';
  output_commit(output, end);
}

void proof_write_line(Output *output, ap_proof_format format, const ProofLine *line) {
  size_t count = line->premise_count;
  if (count == 0 && format != AP_PROOF_TRACE)
    return;
  char *at = room_for(output, line->size + 2 * count);
  if (format != AP_PROOF_DRAT)
    at = put_number(at, line->number);
  at = put_literals(at, line->literals, line->size);
  if (format == AP_PROOF_LRAT) {
    /* Hints come in the order of propagation. */
    while (count)
      at = put_number(at, line->premises[--count]);
    at = put_letter(at, '0');
  } else if (format == AP_PROOF_TRACE) {
    at = put_numbers(at, line->premises, count);
    at = count ? put_literals(at, line->pivots + 1, count - 1) : put_letter(at, '0');
  }
  end_line(output, at);
}

void proof_write_deletions(Output *output, uint64_t last_number, const uint64_t *numbers,
                           size_t count) {
  char *at = put_letter(put_number(room_for(output, count), last_number), 'd');
  end_line(output, put_numbers(at, numbers, count));
}

void proof_write_deleted_clause(Output *output, const int *literals, size_t size) {
  end_line(output, put_literals(put_letter(room_for(output, size), 'd'), literals, size));
}
