/* Writes the sample files. */
#include "tests/cli/samples.h"

enum {
  HOLES = 29,
  PIGEONS = HOLES + 1
};

static const char *pigeons(Region *region) {
  Output text = {.region = region};
  output_format(&text, "p cnf %d %d\n", PIGEONS * HOLES, PIGEONS + HOLES * PIGEONS * HOLES / 2);
  for (int pigeon = 0; pigeon < PIGEONS; pigeon++) {
    for (int hole = 1; hole <= HOLES; hole++)
      output_format(&text, "%d ", pigeon * HOLES + hole);
    output_text(&text, "0\n");
    for (int other = 0; other < pigeon; other++)
      for (int hole = 1; hole <= HOLES; hole++)
        output_format(&text, "-%d -%d 0\n", pigeon * HOLES + hole, other * HOLES + hole);
  }
  return output_string(&text);
}

Scratch *samples(Region *region) {
  Scratch *scratch = scratch_new(region);
  scratch_write(scratch, "car.cnf",
                "c 1 Engine\nc 2 Pedals\nc 3 Radio\nc 4 Aerial\nc 5$ helper\n"
                "p cnf 5 4\n1 0\n-1 -2 0\n-3 4 0\n5 0\n");
  scratch_write(scratch, "broken.cnf", "p cnf 3 4\n1 0\n2 3 0\n-1 2 0\n-2 0\n");
  scratch_write(scratch, "hard.cnf", pigeons(region));
  return scratch;
}
