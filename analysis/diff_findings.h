/* The findings of an analysis that only one of two sides has. */
#ifndef ANALYSIS_DIFF_FINDINGS_H
#define ANALYSIS_DIFF_FINDINGS_H

#include "analysis/diff_pairing.h"

#include <autoprove/parts.h>

typedef struct Changed {
  Region *region;
  const Pairing *pairing;
  const ap_parts *old_parts; /* With lists the analysis is ap_bom, and without them ap_check. */
  const ap_parts *new_parts;
  ap_finding_callback callback;
  void *data;
} Changed;

/* Reports the new findings, and then those that are gone. */
void changed_report(const Changed *changed);

#endif
