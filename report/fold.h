/* A proof as users see it. Steps that speak of helper variables are hidden, and a step that rests
 * on them cites the rules and the shown steps behind them instead. */
#ifndef REPORT_FOLD_H
#define REPORT_FOLD_H

#include "report/report.h"

typedef struct Fold {
  Region *region; /* free it when the proof is written */
  const ap_proof *proof;
  size_t *numbers; /* by step: from 1, or 0 if it is hidden */
  size_t *visits;  /* by step: the number of the last shown step that came by */
  Sizes pending;

  /* What fold_find_grounds found. */
  Sizes steps; /* by their numbers */
  Sizes rules;
  bool uses_given;
  bool uses_assumption;
} Fold;

Fold fold_proof(const Report *report, const ap_proof *proof);

/* Finds what a shown step follows from. Returns false if no hidden step is among its premises, so
 * that it can be shown as it is. */
bool fold_find_grounds(Fold *fold, size_t step);

#endif
