/* What follows from the types of a draft: the types of each scope, and what each type gives. */
#ifndef PRODUCT_DRAFT_TYPES_H
#define PRODUCT_DRAFT_TYPES_H

#include "product/draft.h"

/* Needs the final roles. Gives the rules their final scopes. */
void draft_settle_types(Draft *draft);

#endif
