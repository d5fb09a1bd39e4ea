/* A hash table from 32-bit keys to 64-bit values that is emptied in constant time. A walk over a
 * formula keeps its results here, so it costs what it touches and never writes to the formula. */
#ifndef FORMULA_MEMO_H
#define FORMULA_MEMO_H

#include "base/vector.h"

typedef struct MemoSlot {
  uint32_t key;
  uint32_t generation; /* the slot is in use if this is one more than the memo's `clearings` */
  uint64_t value;
} MemoSlot;

/* Make one as `(Memo){.region = region}`. */
typedef struct Memo {
  Region *region;
  MemoSlot *slots;
  size_t slot_count; /* 0 or a power of two */
  size_t count;
  uint32_t clearings;
} Memo;

void memo_grow(Memo *memo);
void memo_clear(Memo *memo);

static inline bool memo_slot_is_used(const Memo *memo, const MemoSlot *slot) {
  return slot->generation == memo->clearings + 1;
}

/* The key's slot, or the free one where it belongs. */
static inline MemoSlot *memo_slot(const Memo *memo, uint32_t key) {
  size_t mask = memo->slot_count - 1;
  size_t index = (size_t)((key * UINT64_C(0x9e3779b97f4a7c15)) >> 32) & mask;
  while (memo_slot_is_used(memo, &memo->slots[index]) && memo->slots[index].key != key)
    index = (index + 1) & mask;
  return &memo->slots[index];
}

/* The key's value, valid until the next key is added, or NULL. */
static inline const uint64_t *memo_find(const Memo *memo, uint32_t key) {
  if (memo->count == 0)
    return NULL;
  const MemoSlot *slot = memo_slot(memo, key);
  return memo_slot_is_used(memo, slot) ? &slot->value : NULL;
}

/* Adds a new key and returns NULL. For a known key, changes nothing and returns its value. */
static inline const uint64_t *memo_add(Memo *memo, uint32_t key, uint64_t value) {
  if (2 * memo->count >= memo->slot_count)
    memo_grow(memo);
  MemoSlot *slot = memo_slot(memo, key);
  if (memo_slot_is_used(memo, slot))
    return &slot->value;
  *slot = (MemoSlot){key, memo->clearings + 1, value};
  memo->count++;
  return NULL;
}

#endif
