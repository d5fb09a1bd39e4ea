/* The nodes of binary decision diagrams: the unique table, and garbage collection by marking and
 * sweeping. Nodes never move, so a collection can happen in the middle of an operation. */
#include "compile/bdd_store.h"

#include <assert.h>

enum {
  FIRST_TABLE_SIZE = 256,
  MOST_NODES = 1 << 30,
  LEAST_FREE_FRACTION = 16
};

static void reach(Region *region, bool *is_live, Words *pending, Bdd bdd) {
  if (!is_live[bdd]) {
    is_live[bdd] = true;
    PUSH(region, pending, bdd);
  }
}

/* Returns the number of live nodes, with the leaves. */
static size_t mark_live(Region *scratch, const BddStore *store, Bdd low, Bdd high, bool *is_live) {
  Words pending = {0};
  is_live[BDD_FALSE] = is_live[BDD_TRUE] = true;
  reach(scratch, is_live, &pending, low);
  reach(scratch, is_live, &pending, high);
  for (size_t i = 0; i < store->held.count; i++)
    reach(scratch, is_live, &pending, store->held.items[i]);
  for (size_t i = 0; i < store->frames.count; i++) {
    const BddFrame *frame = &store->frames.items[i];
    reach(scratch, is_live, &pending, frame->call.left);
    reach(scratch, is_live, &pending, frame->call.right);
    reach(scratch, is_live, &pending, frame->low);
  }
  size_t live_count = BDD_LEAF_COUNT;
  for (; pending.count > 0; live_count++) {
    region_poll_step(scratch, live_count);
    BddNode node = store->nodes.items[POP(&pending)];
    reach(scratch, is_live, &pending, node.low);
    reach(scratch, is_live, &pending, node.high);
  }
  return live_count;
}

/* Leaves the unique table and the cache empty. */
static void size_tables(BddStore *store, size_t size) {
  Region *region = store->region;
  store->chains = region_resize(region, store->chains, size, sizeof *store->chains);
  store->memos = region_resize(region, store->memos, size, sizeof *store->memos);
  memset(store->chains, 0, size * sizeof *store->chains);
  memset(store->memos, 0, size * sizeof *store->memos);
  store->table_size = size;
  EXTEND(region, &store->nodes, MIN(size, store->node_limit + BDD_LEAF_COUNT));
}

/* Puts the live nodes into the unique table, and all others into the free list. */
static void sweep(BddStore *store, const bool *is_live, size_t marked_count) {
  store->first_free = 0;
  size_t relisted = 0;
  for (Bdd bdd = (Bdd)store->nodes.count; bdd-- > BDD_LEAF_COUNT;) {
    BddNode *node = &store->nodes.items[bdd];
    Bdd *list = &store->first_free;
    if (bdd < marked_count && is_live[bdd]) {
      list = &store->chains[bdd_slot(store, node->level, node->low, node->high)];
      region_poll_step(store->region, ++relisted);
    }
    node->next = *list;
    *list = bdd;
  }
}

/* The limit counts as met a little early, since collecting for a few nodes at a time never ends. */
static void make_room(BddStore *store, Bdd low, Bdd high) {
  Region *scratch = region_child(store->region);
  size_t count = store->nodes.count;
  bool *is_live = NEW_ARRAY(scratch, bool, count);
  size_t live_count = mark_live(scratch, store, low, high, is_live);
  if (live_count - BDD_LEAF_COUNT >= store->node_limit - store->node_limit / LEAST_FREE_FRACTION)
    region_fail(store->region, AP_UNKNOWN, NOWHERE,
                "the BDD does not fit in the limit of %zu nodes", store->node_limit);
  bool grows = live_count > count / 4 && count < store->node_limit + BDD_LEAF_COUNT;
  size_tables(store, grows ? 2 * store->table_size : store->table_size);
  sweep(store, is_live, count);
  region_free(scratch);
}

BddStore *bdd_store_new(Region *region, const Ints *order, size_t node_limit) {
  BddStore *store = NEW(region, BddStore);
  store->region = region;
  store->node_limit = MIN(node_limit, (size_t)MOST_NODES);
  APPEND(region, &store->order, order->items, order->count);
  store->levels = NEW_ARRAY(region, uint32_t, order->count + 1);
  store->is_quantified = NEW_ARRAY(region, bool, order->count + 1);
  for (uint32_t level = 0; level < order->count; level++)
    store->levels[order->items[level]] = level;
  size_tables(store, FIRST_TABLE_SIZE);
  for (Bdd leaf = BDD_FALSE; leaf <= BDD_TRUE; leaf++)
    store->nodes.items[leaf] = (BddNode){(uint32_t)order->count, leaf, leaf, 0};
  sweep(store, NULL, 0);
  return store;
}

Bdd bdd_hold(BddStore *store, Bdd bdd) {
  PUSH(store->region, &store->held, bdd);
  return bdd;
}

void bdd_release(BddStore *store, Bdd bdd) {
  size_t place = store->held.count;
  do {
    assert(place > 0);
  } while (store->held.items[--place] != bdd);
  store->held.items[place] = LAST(&store->held);
  store->held.count--;
}

Bdd bdd_node(BddStore *store, uint32_t level, Bdd low, Bdd high) {
  if (low == high)
    return low;
  for (Bdd bdd = store->chains[bdd_slot(store, level, low, high)]; bdd;) {
    const BddNode *node = &store->nodes.items[bdd];
    if (node->level == level && node->low == low && node->high == high)
      return bdd;
    bdd = node->next;
  }
  if (!store->first_free)
    make_room(store, low, high);
  Bdd bdd = store->first_free;
  Bdd *chain = &store->chains[bdd_slot(store, level, low, high)];
  store->first_free = store->nodes.items[bdd].next;
  store->nodes.items[bdd] = (BddNode){level, low, high, *chain};
  *chain = bdd;
  return bdd;
}

Diagram bdd_diagram(Region *region, const BddStore *store, Bdd bdd) {
  Region *scratch = region_child(region);
  Diagram diagram = {0};
  APPEND(region, &diagram.order, store->order.items, store->order.count);
  EXTEND(region, &diagram.nodes, BDD_LEAF_COUNT);
  uint32_t *places = NEW_ARRAY(scratch, uint32_t, store->nodes.count);
  places[BDD_TRUE] = BDD_TRUE;
  Words path = {0};
  if (bdd > BDD_TRUE)
    PUSH(scratch, &path, bdd);
  while (path.count > 0) {
    BddNode node = store->nodes.items[LAST(&path)];
    if (node.low != BDD_FALSE && !places[node.low]) {
      PUSH(scratch, &path, node.low);
    } else if (node.high != BDD_FALSE && !places[node.high]) {
      PUSH(scratch, &path, node.high);
    } else {
      region_poll_step(region, diagram.nodes.count);
      places[POP(&path)] = (uint32_t)diagram.nodes.count;
      PUSH(region, &diagram.nodes,
           (DiagramNode){store->order.items[node.level], places[node.low], places[node.high]});
    }
  }
  diagram.root = places[bdd];
  region_free(scratch);
  return diagram;
}
