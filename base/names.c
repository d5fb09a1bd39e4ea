/* Names in an open-addressing hash table. */
#include "base/names.h"

#include "base/random.h"

enum {
  FEWEST_SLOTS = 64
};

static uint64_t hash_name(const char *name, size_t length) {
  uint64_t hash = length;
  for (; length >= sizeof hash; length -= sizeof hash, name += sizeof hash) {
    uint64_t word;
    memcpy(&word, name, sizeof word);
    hash = hash_mix(hash ^ word);
  }
  uint64_t rest = 0;
  for (size_t i = 0; i < length; i++)
    rest = rest << 8 | (unsigned char)name[i];
  return hash_mix(hash ^ rest << 8);
}

static size_t length_at(const Names *names, size_t index) {
  size_t end = index + 1 < names_count(names) ? names->starts.items[index + 1] : names->text.count;
  return end - names->starts.items[index] - 1;
}

/* The slot that holds the name's index plus 1, or the empty slot where that belongs. */
static uint32_t *slot_for(const Names *names, const char *name, size_t length) {
  size_t mask = names->slot_count - 1;
  for (size_t at = hash_name(name, length) & mask;; at = (at + 1) & mask) {
    uint32_t entry = names->slots[at];
    if (!entry || (length_at(names, entry - 1) == length &&
                   memcmp(names_at(names, entry - 1), name, length) == 0))
      return &names->slots[at];
  }
}

static void double_slots(Region *region, Names *names) {
  size_t count = MAX(FEWEST_SLOTS, 2 * names->slot_count);
  uint32_t *slots = NEW_ARRAY(region, uint32_t, count);
  region_release(region, names->slots);
  names->slots = slots;
  names->slot_count = count;
  for (size_t i = 0; i < names_count(names); i++)
    *slot_for(names, names_at(names, i), length_at(names, i)) = (uint32_t)i + 1;
}

size_t names_add(Region *region, Names *names, const char *name, size_t length) {
  if (2 * names_count(names) >= names->slot_count)
    double_slots(region, names);
  uint32_t *slot = slot_for(names, name, length);
  if (*slot)
    return *slot - 1;
  if (length >= UINT32_MAX - names->text.count)
    region_fail(region, AP_ERROR_INPUT, NOWHERE, "the names take more than 4 GiB");
  RESERVE(region, &names->text, names->text.count + length + 1);
  PUSH(region, &names->starts, (uint32_t)names->text.count);
  APPEND(region, &names->text, name, length);
  PUSH(region, &names->text, '\0');
  *slot = (uint32_t)names_count(names);
  return *slot - 1;
}

size_t names_find(const Names *names, const char *name, size_t length) {
  uint32_t entry = names->slot_count ? *slot_for(names, name, length) : 0;
  return entry ? entry - 1 : AP_NONE;
}
