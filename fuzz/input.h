/* The bytes that the fuzzer made up, read as a file or as a list of decisions, and what must hold
 * for any of them. A broken EXPECT ends the process, which makes the fuzzer keep the input. */
#ifndef FUZZ_INPUT_H
#define FUZZ_INPUT_H

#include "base/vector.h"
#include "tests/support/test.h"

typedef struct Input {
  Region *region;      /* is freed after this input */
  ap_context *context; /* has limits, so any long call may give AP_UNKNOWN */
  const char *bytes;   /* those not taken yet, without a closing 0 */
  size_t size;
} Input;

/* Takes one byte as a number below `bound`, which is at most 256. Gives 0 once all are taken. */
size_t input_below(Input *input, size_t bound);

/* Takes a literal over the variables from 1 to `variable_count`. */
int input_literal(Input *input, int variable_count);

/* Takes up to `most` of them. */
Ints input_literals(Input *input, int variable_count, size_t most);

/* Takes the bytes before the first `separator`, or all, and drops the separator. So one input can
 * hold several lines or files. */
Input input_take_until(Input *input, char separator);

/* Writes the bytes to a file of this name in the working folder, for readers that need a path. */
void input_save(const Input *input, const char *name);

/* Whether a call that was given good arguments came to its end. Only a limit may stop it. */
bool input_finished(const Input *input, ap_status status);

/* Whether a reader took the bytes. If it refused them, its message must name a file and a cause. */
bool input_accepted(const Input *input, ap_status status);

#endif
