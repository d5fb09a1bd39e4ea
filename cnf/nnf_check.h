/* Whether a circuit that somebody else made is a d-DNNF. Both calls give a node, or AP_NONE. */
#ifndef CNF_NNF_CHECK_H
#define CNF_NNF_CHECK_H

#include "cnf/nnf.h"

/* An `and` with two parts that mention one variable. */
size_t nnf_find_shared_variable(Region *region, const Dnnf *dnnf, int *variable);

/* An `or` whose parts do not evidently exclude each other. They do if one is false, or has a
 * literal among its conjuncts, however nested, and the other has its negation. The circuit must be
 * decomposable. */
size_t nnf_find_doubtful_or(Region *region, const Dnnf *dnnf);

#endif
