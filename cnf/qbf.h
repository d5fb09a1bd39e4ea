/* A quantified Boolean formula in prenex form: a list of clauses with quantifiers in front. */
#ifndef CNF_QBF_H
#define CNF_QBF_H

#include "cnf/cnf.h"

/* A variable is quantified within those of lower depths: universally if its depth is odd, and
 * existentially if it is even. Depths may be left out. */
typedef struct Qbf {
  Cnf matrix;
  Words depths; /* by variable, for all of the matrix */
  Ints outer;   /* the variables whose values are asked for; all have the lowest depth in use */
} Qbf;

static inline bool depth_is_universal(uint32_t depth) {
  return depth % 2 == 1;
}

/* The first depth from this one on that has the quantifier. */
static inline uint32_t depth_for(uint32_t depth, bool is_universal) {
  return depth + (depth_is_universal(depth) != is_universal);
}

#endif
