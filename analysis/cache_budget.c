/* The caches share half of the memory limit, and leave the other half for all else. */
#include "analysis/cache_budget.h"

#include "base/jobs.h"

static const size_t bytes_without_a_limit = (size_t)1 << 31;

size_t cache_share(const Region *region, size_t threads) {
  size_t limit = context_memory_limit(region_context(region));
  return (limit ? limit / 2 : bytes_without_a_limit) / threads;
}

size_t cache_budget(const Inquiry *inquiry) {
  size_t threads = MIN(jobs_thread_count(inquiry->request->jobs), MAX(inquiry->types.count, 1));
  return cache_share(inquiry->region, threads);
}
