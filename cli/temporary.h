/* The file that a result is written to before it takes its place.
 *
 * Where the system allows it, the file has no name until it is whole, so that even a killed run
 * leaves nothing behind. Elsewhere it has a hidden name from the start. */
#ifndef CLI_TEMPORARY_H
#define CLI_TEMPORARY_H

#include "base/region.h"

typedef struct Temporary Temporary;

/* For a file that is to become `target`. Freeing the region removes it. */
Temporary *temporary_new(Region *region, const char *target);

/* Returns a descriptor for writing, which the caller closes, or -1 with errno set. */
int temporary_open(Temporary *temporary);

/* The two steps to the file's place, of which the first needs the descriptor still open. Both
 * return 0, or the error. */
int temporary_give_name(Temporary *temporary);
int temporary_replace_target(Temporary *temporary);

void temporary_remove(Temporary *temporary);

#endif
