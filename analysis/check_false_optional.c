/* One question for each feature that is still suspect: is there an order with its parent and
 * without it? The backbone answers many beforehand, and each order clears all that it shows so. */
#include "analysis/check_false_optional.h"

#include "analysis/backbone.h"

/* The arrays are by variable. */
typedef struct Suspects {
  Prover *prover;
  const ap_product *product;
  bool *is_suspect;
  int *first_child; /* Each parent's suspects form a list, which may still hold cleared ones. */
  int *next_sibling;
} Suspects;

static void gather_suspects(Suspects *suspects, const Ints *options, const uint8_t *freedoms) {
  for (size_t i = 0; i < options->count; i++) {
    int option = options->items[i];
    Feature feature = suspects->product->features.items[option];
    if (!feature.parent || feature.is_mandatory || freedoms[option] == FREEDOM_NEVER)
      continue;
    if (freedoms[option] == FREEDOM_FREE && freedoms[feature.parent] == FREEDOM_ALWAYS)
      continue;
    suspects->is_suspect[option] = true;
    suspects->next_sibling[option] = suspects->first_child[feature.parent];
    suspects->first_child[feature.parent] = option;
  }
}

/* Clears the features that the last order shows to be optional through one of its literals. */
static void clear_by(Suspects *suspects, int literal) {
  const Solver *solver = suspects->prover->solver;
  if (abs(literal) > suspects->product->variable_count)
    return;
  if (literal < 0) {
    if (suspects->is_suspect[-literal] &&
        solver_holds(solver, ap_product_parent(suspects->product, -literal)))
      suspects->is_suspect[-literal] = false;
    return;
  }
  for (int *link = &suspects->first_child[literal]; *link;) {
    int child = *link;
    if (solver_holds(solver, child)) {
      link = &suspects->next_sibling[child];
    } else {
      suspects->is_suspect[child] = false;
      *link = suspects->next_sibling[child];
    }
  }
}

static bool can_be_left_out(Suspects *suspects, int feature) {
  Prover *prover = suspects->prover;
  prover_push(prover, ap_product_parent(suspects->product, feature));
  bool has_order = prover_allows(prover, -feature);
  prover_pop(prover);
  if (!has_order)
    return false;
  const Ints *changes = solver_changes(prover->solver);
  for (size_t i = 0; i < changes->count; i++)
    clear_by(suspects, changes->items[i]);
  return true;
}

void false_optionals_find(Prover *prover, const Ints *options, const uint8_t *freedoms,
                          FalseOptionals *found) {
  const ap_product *product = prover->inquiry->product;
  size_t size = product->features.count;
  if (size == 0)
    return;
  Region *scratch = region_child(prover->region);
  Suspects suspects = {.prover = prover,
                       .product = product,
                       .is_suspect = NEW_ARRAY(scratch, bool, size),
                       .first_child = NEW_ARRAY(scratch, int, size),
                       .next_sibling = NEW_ARRAY(scratch, int, size)};
  gather_suspects(&suspects, options, freedoms);
  prover_find_order(prover);
  for (int variable = 1; variable <= product->variable_count; variable++)
    if (solver_holds(prover->solver, variable))
      clear_by(&suspects, variable);

  for (size_t i = 0; i < options->count; i++) {
    int option = options->items[i];
    if (suspects.is_suspect[option] &&
        (freedoms[option] == FREEDOM_ALWAYS || !can_be_left_out(&suspects, option)))
      PUSH(prover->region, found, (FalseOptional){.feature = option});
  }
  region_free(scratch);
}

void false_optionals_explain(Prover *prover, FalseOptionals *found) {
  for (size_t i = 0; i < found->count; i++) {
    FalseOptional *finding = &found->items[i];
    prover_push(prover, ap_product_parent(prover->inquiry->product, finding->feature));
    prover_push(prover, -finding->feature);
    prover_refute(prover);
    finding->explanation = explain_refutation(prover);
    prover_pop(prover);
    prover_pop(prover);
  }
}
