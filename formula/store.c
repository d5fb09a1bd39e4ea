/* Keeping each node once: a hash table over nodes that lie in blocks which never move. */
#include "formula/store.h"

#include "base/random.h"

#include <stdalign.h>

enum {
  FIRST_SLOT_COUNT = 64,
  SMALLEST_BLOCK = 1 << 10,
  LARGEST_BLOCK = 1 << 18,
  MAX_NODES = (1 << 30) - 1,
  NODES_BETWEEN_POLLS = 1 << 12
};

FormulaStore *formula_store_new(Region *region, const FormulaStore *base) {
  FormulaStore *store = NEW(region, FormulaStore);
  store->region = region;
  store->base = base;
  store->first_index = base ? formula_node_count(base) : 0;
  store->slots = NEW_ARRAY(region, NodeSlot, FIRST_SLOT_COUNT);
  store->slot_count = FIRST_SLOT_COUNT;
  store->positions.region = region;
  store->walk.region = region;
  return store;
}

/* A node that is looked for. */
typedef struct Content {
  NodeKind kind;
  const Formula *operands;
  size_t count;
  const Sum *sum;
  uint32_t hash;
} Content;

static size_t sum_bytes(size_t count) {
  return sizeof(Sum) + count * sizeof(int64_t);
}

static uint32_t hash_content(const Content *content) {
  const uint64_t multiplier = 0x9e3779b97f4a7c15U;
  uint64_t hash = content->kind;
  for (size_t i = 0; i < content->count; i++)
    hash = hash * multiplier + content->operands[i];
  if (content->sum) {
    hash = hash * multiplier + (uint64_t)content->sum->low;
    hash = hash * multiplier + (uint64_t)content->sum->high;
    for (size_t i = 0; i < content->count; i++)
      hash = hash * multiplier + (uint64_t)content->sum->weights[i];
  }
  return (uint32_t)hash_mix(hash);
}

static bool has_content(const Node *node, const Content *content) {
  return node->kind == content->kind && node->count == content->count &&
         memcmp(node->operands, content->operands, content->count * sizeof(Formula)) == 0 &&
         (!content->sum || memcmp(node->sum, content->sum, sum_bytes(content->count)) == 0);
}

/* The slot of the node among the store's own, or the free one where it belongs. */
static NodeSlot *slot_for(const FormulaStore *store, const Content *content) {
  size_t mask = store->slot_count - 1;
  for (size_t index = content->hash & mask;; index = (index + 1) & mask) {
    NodeSlot *slot = &store->slots[index];
    if (slot->formula == AP_FALSE ||
        (slot->hash == content->hash && has_content(formula_node(store, slot->formula), content)))
      return slot;
  }
}

static void grow_slots(FormulaStore *store) {
  size_t slot_count = 2 * store->slot_count;
  NodeSlot *slots = NEW_ARRAY(store->region, NodeSlot, slot_count);
  for (size_t i = 0; i < store->slot_count; i++) {
    if (store->slots[i].formula == AP_FALSE)
      continue;
    size_t index = store->slots[i].hash & (slot_count - 1);
    while (slots[index].formula != AP_FALSE)
      index = (index + 1) & (slot_count - 1);
    slots[index] = store->slots[i];
  }
  region_release(store->region, store->slots);
  store->slots = slots;
  store->slot_count = slot_count;
}

static void *take_space(FormulaStore *store, size_t bytes) {
  bytes = (bytes + alignof(int64_t) - 1) & ~(alignof(int64_t) - 1);
  if (bytes > store->free_bytes) {
    size_t block = MIN(SMALLEST_BLOCK + store->nodes.count * sizeof(Node), LARGEST_BLOCK);
    block = MAX(block, bytes);
    store->free_space = region_alloc(store->region, block, 1);
    store->free_bytes = block;
  }
  void *space = store->free_space;
  store->free_space += bytes;
  store->free_bytes -= bytes;
  return space;
}

static const Node *new_node(FormulaStore *store, const Content *content) {
  unsigned deepest = 0;
  for (size_t i = 0; i < content->count; i++) {
    unsigned depth = formula_depth(store, content->operands[i]);
    deepest = MAX(deepest, depth);
  }
  if (deepest >= FORMULA_MAX_DEPTH)
    region_fail(store->region, AP_ERROR_INPUT, store->place,
                "the formula is nested more than %d levels deep; split it into several",
                FORMULA_MAX_DEPTH);
  if (formula_node_count(store) >= MAX_NODES)
    region_fail(store->region, AP_ERROR_INPUT, store->place,
                "the formulas have more than %d operators", MAX_NODES);

  Node *node = take_space(store, sizeof(Node) + content->count * sizeof(Formula));
  node->sum = NULL;
  node->count = (uint32_t)content->count;
  node->depth = (uint16_t)(deepest + 1);
  node->kind = (uint8_t)content->kind;
  memcpy(node->operands, content->operands, content->count * sizeof(Formula));
  if (content->sum) {
    size_t bytes = sum_bytes(content->count);
    node->sum = memcpy(take_space(store, bytes), content->sum, bytes);
  }
  return node;
}

Formula formula_intern(FormulaStore *store, NodeKind kind, const Formula *operands, size_t count,
                       const Sum *sum) {
  assert(count >= 2 && (kind == NODE_SUM) == (sum != NULL));
  Content content = {kind, operands, count, sum, 0};
  content.hash = hash_content(&content);
  for (const FormulaStore *base = store->base; base; base = base->base) {
    Formula known = slot_for(base, &content)->formula;
    if (known != AP_FALSE)
      return known;
  }
  if (2 * store->nodes.count >= store->slot_count)
    grow_slots(store);
  NodeSlot *slot = slot_for(store, &content);
  if (slot->formula != AP_FALSE)
    return slot->formula;

  if ((store->nodes.count + 1) % NODES_BETWEEN_POLLS == 0)
    region_poll(store->region);
  Formula formula = (Formula)formula_node_count(store) << 2 | 2U;
  const Node *node = new_node(store, &content);
  PUSH(store->region, &store->nodes, node);
  *slot = (NodeSlot){content.hash, formula};
  return formula;
}
