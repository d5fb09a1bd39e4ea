/* A counting sort of the clauses by their literals. */
#include "cnf/occurrences.h"

Occurrences occurrences_of(Region *region, const Cnf *cnf) {
  size_t places = literal_index(-cnf->variable_count) + 2;
  uint32_t *starts = NEW_ARRAY(region, uint32_t, places + 1);
  uint32_t *clauses = region_alloc(region, cnf->literals.count, sizeof *clauses);
  for (size_t i = 0; i < cnf->literals.count; i++)
    starts[literal_index(cnf->literals.items[i])]++;
  for (size_t place = 0; place < places; place++)
    starts[place + 1] += starts[place];
  for (size_t index = cnf_count(cnf); index-- > 0;) {
    Literals clause = cnf_clause(cnf, index);
    for (size_t i = 0; i < clause.count; i++)
      clauses[--starts[literal_index(clause.items[i])]] = (uint32_t)index;
  }
  return (Occurrences){starts, clauses};
}
