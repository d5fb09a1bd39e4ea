/* What the counting search adds up: a component is the sum of its branches, and a branch the
 * product of its parts. A result is a Natural or, when compiling, one word that is a node of the
 * DNNF. */
#ifndef COMPILE_TALLY_H
#define COMPILE_TALLY_H

#include "compile/dnnf.h"

typedef struct Tally Tally;

/* The search sees representatives only, and the nodes speak of all kept variables again. Nodes are
 * made if there is a `dnnf`, which lies in `dnnf_region`. `kept` and `representatives` may be NULL.
 */
Tally *tally_new(Region *region, int variable_count, const bool *kept, const int *representatives,
                 Region *dnnf_region, Dnnf *dnnf);

/* By variable: whether it is a kept representative. */
const bool *tally_counted(const Tally *tally);

/* Components nest, each within an open branch of the one before. */
void tally_open_component(Tally *tally);
void tally_open_branch(Tally *tally, const Ints *assigned, const Ints *free);
void tally_add_part(Tally *tally, const Words *result);
void tally_close_branch(Tally *tally);

/* The result is valid until the next component is opened. */
const Words *tally_close_component(Tally *tally, int branch_variable);

#endif
