/* Counting on a deterministic DNNF, in time linear in its size (Zengler, section 2.4.2). */
#ifndef COMPILE_DNNF_COUNT_H
#define COMPILE_DNNF_COUNT_H

#include "base/natural.h"
#include "cnf/cnf.h"
#include "compile/dnnf.h"

typedef struct DnnfCounter DnnfCounter;

/* Counts assignments of `counted` variables, which include all that the form mentions and all that
 * are ever assumed. The form must outlive the counter. */
DnnfCounter *dnnf_counter_new(Region *region, const Dnnf *dnnf, size_t counted);

/* The models in which the literals hold. They may repeat or clash. Only the nodes above them are
 * computed again. The result is valid until the next count. */
const Natural *dnnf_count(DnnfCounter *counter, Literals assumed);

/* For each of these counted variables: in how many models of the last count it is true. */
Natural *dnnf_count_each(Region *region, DnnfCounter *counter, const Ints *variables);

#endif
