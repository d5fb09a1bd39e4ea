/* A hidden leaf follows from its origin, so citing that origin keeps each shown step valid. */
#include "report/fold.h"

#include <stdlib.h>

static bool has_helper(const Report *report, const ap_step *step) {
  for (size_t i = 0; i < step->literal_count; i++)
    if (abs(step->literals[i]) > report->variable_count)
      return true;
  return false;
}

Fold fold_proof(const Report *report, const ap_proof *proof) {
  Region *region = region_child(report->region);
  size_t length = ap_proof_length(proof);
  Fold fold = {.region = region,
               .proof = proof,
               .numbers = NEW_ARRAY(region, size_t, length),
               .visits = NEW_ARRAY(region, size_t, length)};
  size_t shown = 0;
  for (size_t i = 0; i < length; i++) {
    const ap_step *step = ap_proof_step(proof, i);
    if (!has_helper(report, step))
      fold.numbers[i] = ++shown;
    /* A proof always ends in a derived step, which may only repeat a given contradiction. */
    if (step->literal_count == 0)
      break;
  }
  return fold;
}

static void open_step(Fold *fold, const ap_step *step) {
  APPEND(fold->region, &fold->pending, step->premises, step->premise_count);
  if (step->origin == AP_ORIGIN_RULE)
    PUSH(fold->region, &fold->rules, step->source);
  fold->uses_given |= step->origin == AP_ORIGIN_GIVEN;
  fold->uses_assumption |= step->origin == AP_ORIGIN_ASSUMPTION;
}

bool fold_find_grounds(Fold *fold, size_t step) {
  fold->steps.count = 0;
  fold->rules.count = 0;
  fold->uses_given = false;
  fold->uses_assumption = false;
  open_step(fold, ap_proof_step(fold->proof, step));
  bool is_folded = false;
  while (fold->pending.count > 0) {
    size_t premise = POP(&fold->pending);
    if (fold->visits[premise] == fold->numbers[step])
      continue;
    fold->visits[premise] = fold->numbers[step];
    if (fold->numbers[premise]) {
      PUSH(fold->region, &fold->steps, fold->numbers[premise]);
    } else {
      is_folded = true;
      open_step(fold, ap_proof_step(fold->proof, premise));
    }
  }
  sizes_sort_unique(&fold->steps);
  sizes_sort_unique(&fold->rules);
  return is_folded;
}
