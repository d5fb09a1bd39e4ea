/* Nodes are selected by name first and sliced afterwards, so that shards get equal shares. */
#include "analysis/bom_nodes.h"

#include "base/names.h"

static _Noreturn void fail_for_pattern(Region *region, const ap_parts *parts, const char *pattern) {
  Suggestion suggestion = {.word = pattern};
  for (size_t node = 0; node < parts->nodes.count; node++)
    if (parts->nodes.items[node].name)
      suggestion_consider(&suggestion, parts->nodes.items[node].name);
  fail_for_no_match(region, parts->path, "node", &suggestion);
}

Sizes select_nodes(Inquiry *inquiry, const ap_parts *parts) {
  const Strings *patterns = &inquiry->request->node_patterns;
  Sizes nodes = {0};
  for (size_t node = 0; patterns->count == 0 && node < parts->nodes.count; node++)
    PUSH(inquiry->region, &nodes, node);
  for (size_t i = 0; i < patterns->count; i++) {
    size_t before = nodes.count;
    for (size_t node = 0; node < parts->nodes.count; node++) {
      const char *name = parts->nodes.items[node].name;
      if (name && name_matches(patterns->items[i], name))
        PUSH(inquiry->region, &nodes, node);
    }
    if (nodes.count == before)
      fail_for_pattern(inquiry->region, parts, patterns->items[i]);
    region_poll(inquiry->region);
  }
  sizes_sort_unique(&nodes);
  inquiry->shards_within_types = true;
  request_slice(inquiry->request, &nodes);
  return nodes;
}
