/* The readers of QDIMACS and of formulas with quantifiers. */
#include "fuzz/targets.h"

#include "base/output.h"
#include "fuzz/subject.h"

static ap_status decide(const Input *input, const char *text, size_t size, ap_qbf_answer **answer) {
  return ap_qbf_decide_text(input->context, "input", text, size, answer);
}

/* Whatever the free names are, the formula or its negation is true, and a closed formula is one of
 * the two only. The negation has the quantifiers swapped, so it is decided in another way. */
static void compare_with_negation(Input *input, ap_status verdict, bool is_closed) {
  Output negation = {.region = input->region};
  output_text(&negation, "~(");
  output_bytes(&negation, input->bytes, input->size);
  output_text(&negation, "\n)");
  ap_qbf_answer *answer = NULL;
  ap_status status = decide(input, negation.buffer.items, negation.buffer.count, &answer);
  /* Brackets cannot go around every encoding, or around the deepest nesting. */
  if (input_accepted(input, status) && (is_closed || verdict == AP_UNSAT))
    EXPECT(status != verdict, "a formula and its negation have one verdict");
  ap_qbf_answer_free(answer);
}

void fuzz_qbf(Input *input) {
  ap_qbf_answer *answer = NULL;
  ap_status verdict = decide(input, input->bytes, input->size, &answer);
  if (!input_accepted(input, verdict))
    return;
  for (size_t i = 0; i < answer->value_count; i++)
    EXPECT(*answer->names[i], "a value has no name");
  if (answer->equivalent)
    EXPECT(ap_formula_parse(input_new_store(input), answer->equivalent) != AP_NO_FORMULA,
           "cannot read '%s'", answer->equivalent);
  if (!answer->is_qdimacs)
    compare_with_negation(input, verdict, !answer->equivalent);
  ap_qbf_answer_free(answer);
}
