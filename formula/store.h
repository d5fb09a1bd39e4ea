/* Formulas as handles into a store of immutable nodes, in which equal nodes exist once.
 *
 * Constants, literals and negations live in the handle and need no node. No node is deeper than
 * FORMULA_MAX_DEPTH, which is what allows every walk to recurse.
 *
 * Calls that take a const store only read it, so threads may share a store that is finished. To
 * build further, each thread lays a store of its own over that base. */
#ifndef FORMULA_STORE_H
#define FORMULA_STORE_H

#include "formula/memo.h"

#include <autoprove/formula.h>

#include <assert.h>
#include <stdlib.h>

/* Bit 0 negates. With bit 1, the other bits are a node's index, and without it a variable.
 * Variable 0 is the constant false. AP_FALSE, AP_TRUE and AP_NO_FORMULA serve here too. */
typedef ap_formula Formula;
typedef Words Formulas;

enum {
  FORMULA_MAX_DEPTH = 1000
};

/* The limit for a sum's bound, and for all its weights together, without their signs. */
#define FORMULA_MAX_WEIGHT INT64_C(1000000000000000000)

typedef enum NodeKind {
  NODE_AND,
  NODE_OR,
  NODE_IMPLIES,
  NODE_IFF,
  NODE_SUM
} NodeKind;

/* What a sum has beside its operands. It holds if the weights of the true operands add up to
 * between `low` and `high`. Either the two are equal, or `low` is 0, or `high` is `total`. */
typedef struct Sum {
  int64_t low;
  int64_t high;
  int64_t total;
  int64_t weights[]; /* all above 0 */
} Sum;

/* A node never moves. Its two or more operands are in the order written. None is a constant, and
 * none is another one or its negation. */
typedef struct Node {
  const Sum *sum; /* NULL for the other kinds */
  uint32_t count;
  uint16_t depth; /* 1 if all operands are literals */
  uint8_t kind;
  Formula operands[];
} Node;

typedef struct Term {
  Formula formula;
  int64_t weight;
} Term;

typedef VECTOR(Term) Terms;

typedef struct NodeSlot {
  uint32_t hash;
  Formula formula; /* AP_FALSE in a free slot */
} NodeSlot;

typedef struct FormulaStore {
  Region *region;
  const struct FormulaStore *base;
  size_t first_index; /* the nodes below it are the base's */
  VECTOR(const Node *) nodes;
  NodeSlot *slots;
  size_t slot_count;
  char *free_space; /* in the newest block of nodes */
  size_t free_bytes;
  Place place; /* what a formula beyond a limit is blamed on */

  /* Callers gather operands on top of these two, and take them off again. */
  Formulas stack;
  Terms term_stack;

  /* Work space of one building call, and of one walk. */
  Formulas operands;
  Terms terms;
  Memo positions;
  Memo walk;
} FormulaStore;

/* The base may be NULL. Its formulas are valid in the new store, and it must not change any more
 * while that is in use. */
FormulaStore *formula_store_new(Region *region, const FormulaStore *base);

static inline size_t formula_node_count(const FormulaStore *store) {
  return store->first_index + store->nodes.count;
}

/* The one node with this content, which must be simplified already. See formula/build.h. */
Formula formula_intern(FormulaStore *store, NodeKind kind, const Formula *operands, size_t count,
                       const Sum *sum);

static inline Formula formula_not(Formula formula) {
  return formula ^ 1U;
}

static inline bool formula_is_negated(Formula formula) {
  return formula & 1U;
}

static inline Formula formula_negate_if(Formula formula, bool negate) {
  return formula ^ (Formula)negate;
}

static inline Formula formula_positive(Formula formula) {
  return formula & ~1U;
}

static inline bool formula_is_constant(Formula formula) {
  return formula <= AP_TRUE;
}

static inline bool formula_has_node(Formula formula) {
  return formula & 2U;
}

static inline bool formula_is_literal(Formula formula) {
  return !formula_has_node(formula) && !formula_is_constant(formula);
}

/* The variable of a literal, or the index of a node. */
static inline size_t formula_index(Formula formula) {
  return formula >> 2;
}

static inline Formula formula_of_literal(int literal) {
  assert(literal != 0 && abs(literal) <= AP_MAX_VARIABLE);
  return formula_negate_if((Formula)abs(literal) << 2, literal < 0);
}

static inline int formula_literal(Formula formula) {
  assert(formula_is_literal(formula));
  int variable = (int)formula_index(formula);
  return formula_is_negated(formula) ? -variable : variable;
}

/* The same for a formula and its negation. */
static inline const Node *formula_node(const FormulaStore *store, Formula formula) {
  assert(formula_has_node(formula));
  size_t index = formula_index(formula);
  while (index < store->first_index) {
    assert(store->base);
    store = store->base;
  }
  return store->nodes.items[index - store->first_index];
}

static inline unsigned formula_depth(const FormulaStore *store, Formula formula) {
  return formula_has_node(formula) ? formula_node(store, formula)->depth : 0;
}

/* An `&`, `|` or `=>`, negated or not, is a conjunction or a disjunction of its parts. */
static inline bool node_is_junction(const Node *node) {
  return node->kind <= NODE_IMPLIES;
}

static inline bool junction_is_conjunction(const Node *node, Formula formula) {
  return (node->kind == NODE_AND) != formula_is_negated(formula);
}

static inline Formula junction_part(const Node *node, Formula formula, size_t index) {
  bool is_premise = node->kind == NODE_IMPLIES && index == 0;
  return formula_negate_if(node->operands[index], is_premise != formula_is_negated(formula));
}

#endif
