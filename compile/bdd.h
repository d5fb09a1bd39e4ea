/* Reduced, ordered binary decision diagrams (Bryant, 1986). Diagrams of one store share their
 * nodes, so two of them are the same function exactly if they are the same number. */
#ifndef COMPILE_BDD_H
#define COMPILE_BDD_H

#include "base/output.h"
#include "cnf/cnf.h"
#include "compile/dnnf.h"

typedef struct BddStore BddStore;
typedef uint32_t Bdd;

enum {
  BDD_FALSE,
  BDD_TRUE,
  BDD_LEAF_COUNT
};

/* `order` lists each of the variables from 1 to its length once, the topmost first. A call that
 * needs more than `node_limit` inner nodes at once fails with AP_UNKNOWN and says so. */
BddStore *bdd_store_new(Region *region, const Ints *order, size_t node_limit);

/* A call that makes nodes may free all diagrams but its own arguments and those that are held. */
Bdd bdd_hold(BddStore *store, Bdd bdd);
void bdd_release(BddStore *store, Bdd bdd);

Bdd bdd_clause(BddStore *store, Literals literals);
Bdd bdd_and(BddStore *store, Bdd left, Bdd right);
Bdd bdd_exists(BddStore *store, Bdd bdd, const Ints *variables);

typedef struct DiagramNode {
  int variable;
  uint32_t low;
  uint32_t high;
} DiagramNode;

/* One diagram, taken out of its store. The first two nodes stand for BDD_FALSE and BDD_TRUE, and
 * every other node comes after its two successors. */
typedef struct Diagram {
  Ints order;
  VECTOR(DiagramNode) nodes;
  uint32_t root;
} Diagram;

Diagram bdd_diagram(Region *region, const BddStore *store, Bdd bdd);

/* The clauses, projected on `kept`, in an order of our choice. `kept` goes by variable, and NULL
 * keeps all. Much faster on clauses that are simplified already, with their backbone as units. */
Diagram compile_bdd(Region *region, const Cnf *cnf, const bool *kept, size_t node_limit);

/* A deterministic DNNF of the same function. */
Dnnf diagram_to_dnnf(Region *region, const Diagram *diagram);

/* A variable's name, fit for a terminal. It need only last until the next call. */
typedef const char *(*VariableNamer)(void *data, int variable);

/* Solid edges are for true and dashed ones for false. The caller flushes the output. */
void diagram_write_dot(Output *output, const Diagram *diagram, VariableNamer name_of, void *data);

#endif
