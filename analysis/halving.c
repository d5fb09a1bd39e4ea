/* Whenever a range is entered, the solver holds exactly the items outside it. The recursion is as
 * deep as the logarithm of the number of items. */
#include "analysis/halving.h"

typedef struct Range {
  size_t first;
  size_t end;
} Range;

static bool visit_range(const Halving *halving, Range range);

static bool visit_beside(const Halving *halving, Range visited, Range others) {
  solver_mark(halving->solver);
  halving->add(halving->data, others.first, others.end);
  if (!visit_range(halving, visited))
    return false;
  solver_undo(halving->solver);
  return true;
}

static bool visit_range(const Halving *halving, Range range) {
  if (range.end - range.first == 1)
    return halving->visit(halving->data, range.first);
  Range lower = {range.first, range.first + (range.end - range.first) / 2};
  Range upper = {lower.end, range.end};
  if (halving->from_the_end)
    return visit_beside(halving, upper, lower) && visit_beside(halving, lower, upper);
  return visit_beside(halving, lower, upper) && visit_beside(halving, upper, lower);
}

bool halving_run(const Halving *halving, size_t count) {
  return count == 0 || visit_range(halving, (Range){0, count});
}
