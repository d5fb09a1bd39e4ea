/* The operations on binary decision diagrams. Each splits on its topmost variable and joins the
 * results of the two halves. Open calls lie in the store's frames, in sight of the collector. */
#include "compile/bdd_store.h"

#include <stdlib.h>

enum {
  STEPS_PER_POLL = 1 << 14
};

static uint32_t level_of(const BddStore *store, Bdd bdd) {
  return store->nodes.items[bdd].level;
}

static BddMemo *memo_of(const BddStore *store, BddCall call) {
  return &store->memos[bdd_slot(store, call.operation, call.left, call.right)];
}

/* Both operations commute, so one order of the arguments serves for the cache. */
static BddCall binary_call(BddOperation operation, Bdd left, Bdd right) {
  return (BddCall){operation, MIN(left, right), MAX(left, right)};
}

static bool is_known(const BddStore *store, BddCall call, Bdd *result) {
  *result = call.left;
  if (call.operation == BDD_EXISTS) {
    if (level_of(store, call.left) >= store->quantified_end)
      return true;
  } else if (call.left <= BDD_TRUE || call.left == call.right) {
    if (call.left == (call.operation == BDD_AND ? BDD_TRUE : BDD_FALSE))
      *result = call.right;
    return true;
  }
  const BddMemo *memo = memo_of(store, call);
  *result = memo->result;
  return memo->call.operation == call.operation && memo->call.left == call.left &&
         memo->call.right == call.right;
}

static Bdd cofactor(const BddStore *store, Bdd bdd, uint32_t level, bool value) {
  const BddNode *node = &store->nodes.items[bdd];
  if (node->level != level)
    return bdd;
  return value ? node->high : node->low;
}

static BddCall half_of(const BddStore *store, const BddFrame *frame, bool value) {
  BddCall call = frame->call;
  Bdd left = cofactor(store, call.left, frame->level, value);
  if (call.operation == BDD_EXISTS)
    return (BddCall){BDD_EXISTS, left, call.right};
  return binary_call(call.operation, left, cofactor(store, call.right, frame->level, value));
}

/* Opens frames along the low halves, down to a call whose result is known. */
static Bdd descend(BddStore *store, BddCall call) {
  Bdd result;
  while (!is_known(store, call, &result)) {
    if (++store->steps % STEPS_PER_POLL == 0)
      region_poll(store->region);
    BddFrame frame = {.call = call, .level = level_of(store, call.left)};
    if (call.operation != BDD_EXISTS)
      frame.level = MIN(frame.level, level_of(store, call.right));
    PUSH(store->region, &store->frames, frame);
    call = half_of(store, &frame, false);
  }
  return result;
}

static Bdd run(BddStore *store, BddCall call) {
  Bdd result = descend(store, call);
  while (store->frames.count > 0) {
    BddFrame *frame = &LAST(&store->frames);
    if (frame->awaited == BDD_AWAITS_LOW) {
      frame->low = result;
      frame->awaited = BDD_AWAITS_HIGH;
      result = descend(store, half_of(store, frame, true));
    } else if (frame->awaited == BDD_AWAITS_HIGH && frame->call.operation == BDD_EXISTS &&
               store->is_quantified[frame->level]) {
      frame->awaited = BDD_AWAITS_UNION;
      result = descend(store, binary_call(BDD_OR, frame->low, result));
    } else {
      if (frame->awaited == BDD_AWAITS_HIGH)
        result = bdd_node(store, frame->level, frame->low, result);
      *memo_of(store, frame->call) = (BddMemo){frame->call, result};
      store->frames.count--;
    }
  }
  return result;
}

Bdd bdd_and(BddStore *store, Bdd left, Bdd right) {
  return run(store, binary_call(BDD_AND, left, right));
}

Bdd bdd_clause(BddStore *store, Literals literals) {
  Ints places = {0}; /* twice the level, and one more if the literal is negative */
  for (size_t i = 0; i < literals.count; i++) {
    int literal = literals.items[i];
    PUSH(store->region, &places, 2 * (int)store->levels[abs(literal)] + (literal < 0));
  }
  ints_sort_unique(&places);
  Bdd clause = BDD_FALSE;
  while (places.count > 0 && clause != BDD_TRUE) {
    int place = POP(&places);
    uint32_t level = (uint32_t)place / 2;
    if (level == level_of(store, clause))
      clause = BDD_TRUE;
    else if (place % 2)
      clause = bdd_node(store, level, BDD_TRUE, clause);
    else
      clause = bdd_node(store, level, clause, BDD_TRUE);
  }
  region_release(store->region, places.items);
  region_spend(store->region, literals.count);
  return clause;
}

Bdd bdd_exists(BddStore *store, Bdd bdd, const Ints *variables) {
  bdd_hold(store, bdd);
  Bdd set = bdd_clause(store, LITERALS_OF(variables));
  bdd_release(store, bdd);
  store->quantified_end = 0;
  for (size_t i = 0; i < variables->count; i++) {
    uint32_t level = store->levels[variables->items[i]];
    store->is_quantified[level] = true;
    store->quantified_end = MAX(store->quantified_end, level + 1);
  }
  Bdd result = run(store, (BddCall){BDD_EXISTS, bdd, set});
  for (size_t i = 0; i < variables->count; i++)
    store->is_quantified[store->levels[variables->items[i]]] = false;
  return result;
}
