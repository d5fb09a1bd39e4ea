/* A row for each ap_kind. Fields are public: a row may gain one, and never loses one. */
#include "report/kinds.h"

#include <assert.h>

static const Kind kinds[] = {
    [AP_KIND_UNSATISFIABLE] =
        {
            .heading = "Types that cannot be built",
            .fields = {&failed_field, &because_field, &proof_field},
        },
    [AP_KIND_INADMISSIBLE] =
        {
            .heading = "Options that can never be chosen",
            .fields = {&option_field, &variable_field, &because_field, &proof_field},
        },
    [AP_KIND_NECESSARY] =
        {
            .heading = "Options that can never be left out",
            .fields = {&option_field, &variable_field, &because_field, &proof_field},
        },
    [AP_KIND_SATISFIABLE] =
        {
            .heading = "Types that can be built",
            .fields = {&order_field, &order_variables_field},
        },
};

static_assert(LENGTH(kinds) <= MOST_KINDS, "a KindSet has a bit for each kind");

const Kind *kind_of(ap_kind kind) {
  assert((size_t)kind < LENGTH(kinds) && kinds[kind].heading);
  return &kinds[kind];
}
