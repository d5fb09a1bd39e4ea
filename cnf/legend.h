/* What the variables of a clause list mean: their names, and which are only helpers. */
#ifndef CNF_LEGEND_H
#define CNF_LEGEND_H

#include "base/vector.h"

/* All zeros is a legend without names or helpers. The arrays go by variable, from 1. Names are not
 * hashed, since most runs never look one up. */
typedef struct Legend {
  Chars text;    /* the names, each with a closing 0 */
  Words names;   /* what legend_store returned, or 0 for no name; may end early */
  Chars helpers; /* 1 for a helper; may end early */
} Legend;

/* Keeps a name's text, and returns the number, never 0, to enter in `names`. */
uint32_t legend_store(Region *region, Legend *legend, const char *name, size_t length);

/* NULL for a variable without a name. Valid until the next name is stored. */
static inline const char *legend_name(const Legend *legend, int variable) {
  uint32_t entry = (size_t)variable < legend->names.count ? legend->names.items[variable] : 0;
  return entry ? legend->text.items + entry - 1 : NULL;
}

static inline bool legend_is_helper(const Legend *legend, int variable) {
  return (size_t)variable < legend->helpers.count && legend->helpers.items[variable];
}

/* Whether so many variables have names that, in a DIMACS file, the unnamed ones are helpers. */
bool legend_hides_unnamed(const Legend *legend, int variable_count);

#endif
