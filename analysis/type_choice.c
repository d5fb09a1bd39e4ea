/* A selector implies its type's given literals. Those that all types share are units instead. */
#include "analysis/type_choice.h"

#include "cnf/occurrences.h"

static const Ints *given_at(const Inquiry *inquiry, size_t place) {
  return &inquiry->product->types.items[inquiry->types.items[place]].given;
}

TypeChoice type_choice_of(const Inquiry *inquiry) {
  Region *region = inquiry->region;
  size_t type_count = inquiry->types.count;
  int variable_count = inquiry->assumed.variable_count;
  size_t *sharers = NEW_ARRAY(region, size_t, literal_index(-variable_count) + 1);
  for (size_t place = 0; place < type_count; place++)
    for (size_t i = 0; i < given_at(inquiry, place)->count; i++)
      sharers[literal_index(given_at(inquiry, place)->items[i])]++;

  TypeChoice choice = {.cnf.variable_count = variable_count, .first_selector = variable_count + 1};
  Ints selectors = {0};
  for (size_t place = 0; place < type_count; place++) {
    int selector = cnf_new_variable(region, &choice.cnf);
    PUSH(region, &selectors, selector);
    const Ints *given = given_at(inquiry, place);
    for (size_t i = 0; i < given->count; i++) {
      int implication[] = {given->items[i], -selector};
      bool is_shared = sharers[literal_index(given->items[i])] == type_count;
      if (!is_shared || place == 0)
        cnf_add(region, &choice.cnf, implication, is_shared ? 1 : 2);
    }
    region_poll(region);
  }
  cnf_add(region, &choice.cnf, selectors.items, selectors.count);
  region_release(region, selectors.items);
  region_release(region, sharers);
  return choice;
}
