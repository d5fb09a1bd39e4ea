/* Making a file long enough for its numbers. */
#include "cnf/allowance.h"

void allowance_pad(Output *output, size_t highest, size_t least_size) {
  static const char line[] =
      "c -- padding: AutoProve refuses a short file with this many variables\n";
  for (size_t size = least_size; allowance_for(size) < highest; size += strlen(line))
    output_text(output, line);
}
