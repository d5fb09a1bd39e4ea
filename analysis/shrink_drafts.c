/* From a list of clauses to drafts, and back. All drafts share one copy of the literals, and
 * shortening one leaves a hole behind it. */
#include "analysis/shrink_drafts.h"

#include <assert.h>

Draft *drafts_of(Region *region, const Cnf *cnf) {
  int *literals = COPY_ARRAY(region, int, cnf->literals.items, cnf->literals.count);
  Draft *drafts = NEW_ARRAY(region, Draft, cnf_count(cnf));
  for (size_t i = 0; i < cnf_count(cnf); i++) {
    drafts[i] = (Draft){.literals = literals, .count = (uint32_t)cnf_clause(cnf, i).count};
    assert(drafts[i].count > 0);
    literals += drafts[i].count;
  }
  return drafts;
}

Cnf drafts_collect(Region *region, const Draft *drafts, const Cnf *original) {
  Cnf cnf = {.variable_count = original->variable_count};
  for (size_t i = 0; i < cnf_count(original); i++)
    if (!drafts[i].removed)
      cnf_add(region, &cnf, drafts[i].literals, drafts[i].count);
  return cnf;
}

Words drafts_by_length(Region *region, const Draft *drafts, size_t count) {
  size_t longest = 0;
  for (size_t i = 0; i < count; i++)
    longest = MAX(longest, drafts[i].count);
  size_t *ends = NEW_ARRAY(region, size_t, longest + 1);
  for (size_t i = 0; i < count; i++)
    ends[drafts[i].count]++;
  for (size_t length = 1; length <= longest; length++)
    ends[length] += ends[length - 1];
  Words order = {NEW_ARRAY(region, uint32_t, count), count, count};
  for (size_t i = count; i-- > 0;)
    order.items[--ends[drafts[i].count]] = (uint32_t)i;
  region_release(region, ends);
  return order;
}
