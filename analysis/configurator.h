/* The inside of a configurator.
 *
 * A Selection is all that the user has said. A change builds the next one in scratch memory, works
 * out what follows, and only then overwrites the old one, in steps that cannot fail. The solver is
 * a cache: a call that fails while using it throws it away, and the next call loads a new one. */
#ifndef ANALYSIS_CONFIGURATOR_H
#define ANALYSIS_CONFIGURATOR_H

#include "analysis/backbone.h"
#include "analysis/type_choice.h"

#include <autoprove/configurator.h>

typedef struct Selection {
  size_t type; /* or AP_NONE */
  Ints choices;
  size_t rule_count; /* of the added rules */
} Selection;

typedef struct AddedRule {
  Region *region;
  const char *name;
  const char *text;
  Cnf cnf; /* its helpers come after those of the rule before, or after the types' selectors */
} AddedRule;

struct ap_configurator {
  Region *region;
  Inquiry inquiry;
  TypeChoice type_choice;
  Ints watched; /* the options, and then the types' selectors */

  Selection selection;
  VECTOR(Selection) marks;
  VECTOR(AddedRule) rules; /* during a call, it may have one more than the selection */

  /* What follows from the selection. The arrays have room for the most that they can hold. */
  uint8_t *freedoms; /* by variable, up to the last selector */
  size_t *types;
  int *changed;
  ap_configuration view;

  Region *solver_region; /* NULL while there is no solver */
  Solver *solver;
  size_t loaded_rules; /* each lies behind a mark of its own */

  /* Of the current call, or else of the last. */
  Region *scratch;
  bool uses_solver;
  ap_reason reason;
};

/* The frame of a public call. The work returns its verdict, or fails as regions do. */
typedef ap_status (*ConfiguratorWork)(ap_configurator *configurator, void *data);
ap_status configurator_call(ap_context *context, ap_configurator *configurator,
                            ConfiguratorWork work, void *data);

/* Fails with AP_ERROR_USAGE unless the literal is about a variable of the product. */
void configurator_require_literal(const ap_configurator *configurator, int literal);

/* The literal that picks a type, or 0 if the type is not one of the inquiry's. */
int configurator_selector(const ap_configurator *configurator, size_t type);

/* A prover in scratch memory, with the selection's rules loaded and the rest of it pushed. */
Prover configurator_prover(ap_configurator *configurator, const Selection *selection);

/* How the orders of the next selection compare with those of the present one. */
typedef enum Shift {
  SHIFT_NARROWS,
  SHIFT_WIDENS,
  SHIFT_ANY
} Shift;

/* Moves to the next selection. If that has no order, it sets the reason and returns AP_UNSAT. */
ap_status configurator_move(ap_configurator *configurator, const Selection *next, Shift shift);

/* Sets the reason why the selection's prover has just found no order. `asked` is a further literal
 * that it was given, or 0. */
void configurator_explain(ap_configurator *configurator, Prover *prover, const Selection *selection,
                          int asked);

#endif
