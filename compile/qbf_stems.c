/* Finding the stems that clauses share, through a hash table. */
#include "compile/qbf_stems.h"

#include "base/random.h"
#include "cnf/occurrences.h"

Stems stems_of(Region *region, const Cnf *cnf, Words *wholes) {
  Region *scratch = region_child(region);
  size_t slot_count = 2 * cnf->literals.count + 1;
  uint32_t *slots = NEW_ARRAY(scratch, uint32_t, slot_count);
  Stems stems = {0};
  EXTEND(region, &stems, 1);
  Ints sorted = {0};
  for (size_t index = 0; index < cnf_count(cnf); index++) {
    region_poll_step(region, index);
    Literals clause = cnf_clause(cnf, index);
    sorted.count = 0;
    for (size_t i = 0; i < clause.count; i++)
      PUSH(scratch, &sorted, (int)literal_index(clause.items[i]));
    ints_sort_unique(&sorted);
    uint32_t stem = 0;
    for (size_t i = 0; i < sorted.count; i++) {
      int code = sorted.items[i];
      Stem longer = {stem, code % 2 ? -(code / 2) : code / 2};
      size_t slot = hash_mix((uint64_t)stem << 32 | (uint32_t)code) % slot_count;
      while (slots[slot] && memcmp(&stems.items[slots[slot]], &longer, sizeof longer) != 0)
        slot = (slot + 1) % slot_count;
      if (!slots[slot]) {
        slots[slot] = (uint32_t)stems.count;
        PUSH(region, &stems, longer);
      }
      stem = slots[slot];
    }
    PUSH(region, wholes, stem);
  }
  region_free(scratch);
  return stems;
}
