/* How high the variables and groups of a DIMACS or .nnf file may go. Each of them costs memory, so
 * a short file must not be able to ask for many. */
#ifndef CNF_ALLOWANCE_H
#define CNF_ALLOWANCE_H

#include "base/output.h"

/* Any file may go this high, and one higher for each of its bytes. */
enum {
  ALLOWANCE_OF_ANY_FILE = 1 << 20
};

static inline size_t allowance_for(size_t file_size) {
  return ALLOWANCE_OF_ANY_FILE + file_size;
}

/* Writes comment lines if a file of at least `least_size` other bytes might be too short for its
 * highest number. The small core of a huge formula needs them to be read again. */
void allowance_pad(Output *output, size_t highest, size_t least_size);

#endif
