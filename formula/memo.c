/* Growing and emptying a memo. */
#include "formula/memo.h"

enum {
  FIRST_SLOT_COUNT = 64
};

void memo_grow(Memo *memo) {
  Memo old = *memo;
  size_t slot_count = MAX(2 * old.slot_count, FIRST_SLOT_COUNT);
  memo->slots = NEW_ARRAY(memo->region, MemoSlot, slot_count);
  memo->slot_count = slot_count;
  for (size_t i = 0; i < old.slot_count; i++)
    if (memo_slot_is_used(&old, &old.slots[i]))
      *memo_slot(memo, old.slots[i].key) = old.slots[i];
  region_release(memo->region, old.slots);
}

void memo_clear(Memo *memo) {
  if (memo->count == 0)
    return;
  memo->count = 0;
  if (++memo->clearings == UINT32_MAX) {
    memset(memo->slots, 0, memo->slot_count * sizeof *memo->slots);
    memo->clearings = 0;
  }
}
