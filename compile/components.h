/* Splitting what is left of the clauses, under a partial assignment, into independent parts. */
#ifndef COMPILE_COMPONENTS_H
#define COMPILE_COMPONENTS_H

#include "cnf/cnf.h"
#include "compile/cache.h"

/* Its ascending variables, and then its long clauses, lie in the splitter's stack. Binary clauses
 * are not listed: one counts exactly while both its variables are open. */
typedef struct Component {
  size_t start;
  uint32_t variable_count;
  uint32_t clause_count;
  int branch; /* the kept variable to decide next, or 0 if it has none */
} Component;

typedef VECTOR(Component) Components;

typedef struct Splitter Splitter;

/* No clause may repeat a variable. `kept` goes by variable. Both must outlive the splitter. */
Splitter *splitter_new(Region *region, const Cnf *cnf, const bool *kept);

/* All variables and clauses, which need not be connected. */
Component splitter_whole(Splitter *splitter);

/* What became of a component's variables. */
typedef struct Split {
  Ints assigned; /* as true literals */
  Ints free;     /* those in no clause that is left */
} Split;

/* Appends the parts to `components`, whose memory is the splitter's region. `values` go by
 * literal_index, and are closed under unit propagation. The result is valid until the next call. */
const Split *splitter_split(Splitter *splitter, Component whole, const int8_t *values,
                            Components *components);

/* Cutting back to an earlier height forgets the components that were made since. */
size_t splitter_height(const Splitter *splitter);
void splitter_cut(Splitter *splitter, size_t height);

/* Equal for two components only if their clauses are equal. Valid until the next call. */
CacheKey splitter_key(Splitter *splitter, Component component);

#endif
