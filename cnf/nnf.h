/* A formula in decomposable negation normal form: the parts of each `and` share no variable. It is
 * deterministic if no two parts of an `or` share a model. It need not be smooth. */
#ifndef CNF_NNF_H
#define CNF_NNF_H

#include "base/vector.h"

typedef enum DnnfKind {
  DNNF_LITERAL,
  DNNF_AND,
  DNNF_OR
} DnnfKind;

/* An `and` without parts is true, and an `or` without parts is false. */
typedef struct DnnfNode {
  DnnfKind kind;
  int label;      /* the literal; for an `or`, the variable that its two parts differ in, or 0 */
  uint32_t first; /* of its parts, in `parts` */
  uint32_t count;
} DnnfNode;

/* A node comes after its parts. */
typedef struct Dnnf {
  int variable_count;
  VECTOR(DnnfNode) nodes;
  Words parts;
  uint32_t root;
} Dnnf;

static inline uint32_t dnnf_part(const Dnnf *dnnf, DnnfNode node, size_t index) {
  return dnnf->parts.items[node.first + index];
}

/* Appends a node as it is, and returns its index. The parts must not lie in the Dnnf. */
uint32_t dnnf_add(Region *region, Dnnf *dnnf, DnnfKind kind, int label, const uint32_t *parts,
                  size_t count);

#endif
