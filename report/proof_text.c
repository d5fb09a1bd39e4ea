/* A line for each step that the fold shows: its number, its clause, and where that comes from. */
#include "report/proof_text.h"

#include "report/fold.h"
#include "report/phrases.h"

#include <stdlib.h>

static void phrase_resolution(const Report *report, Output *output, const Fold *fold,
                              const ap_step *step) {
  output_text(output, "step ");
  output_unsigned(output, fold->numbers[step->premises[0]]);
  for (size_t i = 1; i < step->premise_count; i++) {
    output_text(output, i == 1 ? " with " : ", then ");
    output_unsigned(output, fold->numbers[step->premises[i]]);
    output_text(output, " on ");
    phrase_choice(report, output, abs(step->pivots[i]), phrase_name);
  }
}

static void begin_ground(Output *output, size_t *count, const char *words) {
  output_text(output, (*count)++ > 0 ? "; " : "from ");
  output_text(output, words);
}

static void phrase_grounds(const Report *report, Output *output, const Fold *fold) {
  size_t count = 0;
  for (size_t i = 0; i < fold->steps.count; i++) {
    begin_ground(output, &count, "step ");
    output_unsigned(output, fold->steps.items[i]);
  }
  for (size_t i = 0; i < fold->rules.count; i++) {
    begin_ground(output, &count, "");
    phrase_rule_place(report, output, fold->rules.items[i]);
  }
  if (fold->uses_assumption)
    begin_ground(output, &count, "the opposite of the finding");
  if (fold->uses_given)
    begin_ground(output, &count, "what is given");
}

static bool is_fact_of_type(const Report *report, size_t type, const ap_step *step) {
  if (step->literal_count != 1)
    return false;
  int literal = step->literals[0];
  if (literal < 0)
    return !ap_product_type_has(report->product, type, -literal);
  return ap_product_role(report->product, literal) == AP_ROLE_TYPE_VALUE &&
         ap_product_type_has(report->product, type, literal);
}

static void phrase_origin(const Report *report, Output *output, Fold *fold, size_t index) {
  const ap_step *step = ap_proof_step(fold->proof, index);
  if (fold_find_grounds(fold, index))
    phrase_grounds(report, output, fold);
  else if (step->origin == AP_ORIGIN_RESOLUTION)
    phrase_resolution(report, output, fold, step);
  else if (step->origin == AP_ORIGIN_RULE)
    phrase_rule_place(report, output, step->source);
  else if (step->origin == AP_ORIGIN_ASSUMPTION)
    output_text(output, step->literal_count ? "suppose so" : "what is supposed can never hold");
  else
    output_text(output, is_fact_of_type(report, report->type, step) ? "in this type" : "given");
}

void phrase_proof(const Report *report, Output *output, const ap_proof *proof,
                  const char *line_break) {
  Fold fold = fold_proof(report, proof);
  for (size_t i = 0; i < ap_proof_length(proof); i++) {
    if (!fold.numbers[i])
      continue;
    const ap_step *step = ap_proof_step(proof, i);
    output_text(output, fold.numbers[i] > 1 ? line_break : "");
    output_unsigned(output, fold.numbers[i]);
    output_text(output, step->literal_count ? ". " : ". contradiction");
    phrase_choices(report, output, step->literals, step->literal_count, " | ");
    output_text(output, "   (");
    phrase_origin(report, output, &fold, i);
    output_char(output, ')');
  }
  region_free(fold.region);
}
