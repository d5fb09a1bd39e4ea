/* The inside of a store of binary decision diagrams, for bdd_store.c and bdd.c. */
#ifndef COMPILE_BDD_STORE_H
#define COMPILE_BDD_STORE_H

#include "compile/bdd.h"

/* Levels count from the top, and the two leaves lie below all variables. */
typedef struct BddNode {
  uint32_t level;
  Bdd low;
  Bdd high;
  Bdd next; /* in its chain of the unique table, or in the free list; 0 ends both */
} BddNode;

typedef enum BddOperation {
  BDD_NO_OPERATION,
  BDD_AND,
  BDD_OR,
  BDD_EXISTS /* of `left`, with `right` as the clause of the quantified variables */
} BddOperation;

typedef struct BddCall {
  BddOperation operation;
  Bdd left;
  Bdd right;
} BddCall;

typedef struct BddMemo {
  BddCall call;
  Bdd result;
} BddMemo;

typedef enum BddAwaited {
  BDD_AWAITS_LOW,
  BDD_AWAITS_HIGH,
  BDD_AWAITS_UNION
} BddAwaited;

/* A call under way. */
typedef struct BddFrame {
  BddCall call;
  uint32_t level;
  BddAwaited awaited;
  Bdd low;
} BddFrame;

struct BddStore {
  Region *region;
  Ints order;
  uint32_t *levels; /* by variable */
  size_t node_limit;

  VECTOR(BddNode) nodes;
  Bdd first_free;
  Words held;
  size_t table_size; /* of `chains` and of `memos`; a power of two */
  Bdd *chains;
  BddMemo *memos; /* the computed cache: a new entry overwrites an old one */

  VECTOR(BddFrame) frames;
  bool *is_quantified;     /* by level */
  uint32_t quantified_end; /* no level from here on is quantified */
  uint32_t steps;
};

static inline size_t bdd_slot(const BddStore *store, uint32_t first, Bdd second, Bdd third) {
  uint64_t mixed = (first * 0x9e3779b97f4a7c15U + second) * 0xbf58476d1ce4e5b9U + third;
  return (size_t)(mixed * 0x94d049bb133111ebU >> 32) & (store->table_size - 1);
}

/* The one node with these parts, or `low` if the two successors are the same. */
Bdd bdd_node(BddStore *store, uint32_t level, Bdd low, Bdd high);

#endif
