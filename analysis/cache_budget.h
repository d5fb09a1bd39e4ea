/* How much memory a counter's cache may take. */
#ifndef ANALYSIS_CACHE_BUDGET_H
#define ANALYSIS_CACHE_BUDGET_H

#include "analysis/inquiry.h"

/* The bytes for each of so many threads that count at once. */
size_t cache_share(const Region *region, size_t threads);

/* The same for one of the inquiry's types. */
size_t cache_budget(const Inquiry *inquiry);

#endif
