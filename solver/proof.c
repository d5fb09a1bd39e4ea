/* Reading and writing a finished proof. */
#include "solver/proof.h"

#include "solver/proof_text.h"

size_t ap_proof_length(const ap_proof *proof) {
  return proof->steps.count;
}

const ap_step *ap_proof_step(const ap_proof *proof, size_t index) {
  return index < proof->steps.count ? &proof->steps.items[index] : NULL;
}

void proof_write(Region *region, const ap_proof *proof, size_t clause_count,
                 size_t assumption_count, FILE *file, ap_proof_format format) {
  Output output = {.region = region, .file = file};
  uint64_t *numbers = NEW_ARRAY(region, uint64_t, proof->steps.count);
  uint64_t last_number = clause_count + assumption_count;
  VECTOR(uint64_t) premises = {0};
  for (size_t i = 0; i < proof->steps.count; i++) {
    const ap_step *step = &proof->steps.items[i];
    if (step->origin == AP_ORIGIN_CLAUSE)
      numbers[i] = step->source;
    else if (step->origin == AP_ORIGIN_ASSUMPTION)
      numbers[i] = clause_count + step->source + 1;
    else
      numbers[i] = ++last_number;
    premises.count = 0;
    for (size_t j = 0; j < step->premise_count; j++)
      PUSH(region, &premises, numbers[step->premises[j]]);
    ProofLine line = {numbers[i],     step->literals, step->literal_count,
                      premises.items, step->pivots,   premises.count};
    proof_write_line(&output, format, &line);
  }
  output_flush(&output);
}
