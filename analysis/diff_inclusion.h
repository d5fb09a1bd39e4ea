/* Is every order of one side's type an order of its twin on the other side? */
#ifndef ANALYSIS_DIFF_INCLUSION_H
#define ANALYSIS_DIFF_INCLUSION_H

#include "analysis/diff_pairing.h"
#include "analysis/inquiry.h"

#include <autoprove/diff.h>

typedef struct Inclusion Inclusion;

typedef struct Included {
  const ap_refusal *refusal; /* an order that is not, or NULL; valid until the next question */
  bool is_unsure;            /* None was found, but helpers may hide one. */
} Included;

/* The inquiry is about the side's product. */
Inclusion *inclusion_new(Region *region, const Side *side, const Inquiry *inquiry);

/* The type must have a twin. */
Included inclusion_ask(Inclusion *inclusion, size_t type);

#endif
