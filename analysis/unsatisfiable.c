/* The verdict is noted before its explanation is sought, so that a limit in between loses only the
 * explanation. */
#include "analysis/unsatisfiable.h"

bool unsatisfiable_find(Prover *prover, bool explains, Unsatisfiable *result) {
  prover_load(prover, explains);
  if (prover_has_order(prover))
    return false;
  result->is_found = inquiry_takes_whole_type(prover->inquiry);
  if (result->is_found && explains)
    result->why = explain_refutation(prover);
  return true;
}

void unsatisfiable_report(Inquiry *inquiry, size_t type, const Unsatisfiable *result) {
  if (!result->is_found)
    return;
  ap_finding finding = {.kind = AP_KIND_UNSATISFIABLE, .type = type};
  explanation_attach(&result->why, &finding);
  inquiry_report(inquiry, &finding);
}
