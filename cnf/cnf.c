/* Building a list of clauses. */
#include "cnf/cnf.h"

#include <autoprove/solver.h>

#include <assert.h>
#include <stdlib.h>

void cnf_add(Region *region, Cnf *cnf, const int *literals, size_t count) {
  if (count > UINT32_MAX - cnf->literals.count)
    region_fail(region, AP_ERROR_INPUT, NOWHERE, "the clauses hold more than %u literals",
                UINT32_MAX);
  for (size_t i = 0; i < count; i++) {
    assert(literals[i] != 0);
    cnf->variable_count = MAX(cnf->variable_count, abs(literals[i]));
  }
  APPEND(region, &cnf->literals, literals, count);
  PUSH(region, &cnf->ends, (uint32_t)cnf->literals.count);
}

int cnf_new_variable(Region *region, Cnf *cnf) {
  if (cnf->variable_count >= AP_MAX_VARIABLE)
    region_fail(region, AP_ERROR_INPUT, NOWHERE, "the clauses need more than %d variables",
                AP_MAX_VARIABLE);
  return ++cnf->variable_count;
}

void cnf_truncate(Cnf *cnf, size_t count) {
  assert(count <= cnf_count(cnf));
  cnf->ends.count = count;
  cnf->literals.count = count ? cnf->ends.items[count - 1] : 0;
}
