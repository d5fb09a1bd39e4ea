/* Explanations: from a refutation to the fewest rules behind it. */
#ifndef ANALYSIS_EXPLAIN_H
#define ANALYSIS_EXPLAIN_H

#include "analysis/core.h"
#include "analysis/prover.h"

/* Lives in the prover's region. */
typedef struct Explanation {
  const size_t *rules; /* NULL if there is no explanation */
  size_t count;
  const ap_proof *proof; /* if the request asks for it */
  bool has_fixes;        /* likewise */
  const ap_fix *fixes;
  size_t fix_count;
} Explanation;

/* Explains why the traced prover has just found no order with the pushed literals. */
Explanation explain_refutation(Prover *prover);

/* The same, attached to a finding. */
void explain_finding(Prover *prover, ap_finding *finding);

/* The steps of explaining, for a refutation that also rests on clauses of the caller's own. The
 * first starts a core with these rules, the caller adds its groups, and the second adds what was
 * assumed, given and pushed, and minimises. The core stays readable until the next explanation. */
Core *explain_begin(Prover *prover, const Sizes *rules);
Explanation explain_end(Prover *prover);

static inline void explanation_attach(const Explanation *explanation, ap_finding *finding) {
  finding->explained = explanation->rules != NULL;
  finding->because = explanation->rules;
  finding->because_count = explanation->count;
  finding->proof = explanation->proof;
  finding->has_fixes = explanation->has_fixes;
  finding->fixes = explanation->fixes;
  finding->fix_count = explanation->fix_count;
}

/* The ascending rules that the traced prover's refutation used. Valid until the next such call. */
const Sizes *rules_of_refutation(Prover *prover);

#endif
